package dev.checkgrid.table.guess;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.Mark.Meaning;
import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.read.Table;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the row that names the columns, from the first lines of a table. */
final class HeaderGuess {
    static final int SAMPLE = 200;

    private final Table table;
    private final Marks marks;
    private final int sample;
    /** The columns that hold marks. */
    private final BitSet marked = new BitSet();

    /** The columns that have a sure mark for on. */
    private final BitSet granting = new BitSet();

    /** For each row, the last column that is passed over as its label. */
    private final int[] labels;

    private boolean hasPlainMarks;

    HeaderGuess(Table table, Marks marks) {
        this.table = table;
        this.marks = marks;
        sample = Math.min(table.height(), SAMPLE);
        BitSet onlyMarks = new BitSet();
        IntStream.range(0, table.width()).filter(this::holdsOnlyMarks).forEach(onlyMarks::set);
        int firstFull = IntStream.range(0, sample)
                .filter(row -> table.filled(row).count() > 1)
                .findFirst()
                .orElse(sample);
        labels = IntStream.range(0, sample)
                .map(row -> (row > firstFull && onlyMarks.get(start(row))) ? -1 : start(row))
                .toArray();
        BitSet loose = new BitSet();
        for (int column = 0; column < table.width(); column++) {
            Census all = new Census();
            Census cells = new Census();
            for (int row = 0; row < sample; row++) {
                Mark mark = mark(row, column);
                if (column > labels[row]) {
                    all.add(table.raw(row, column), mark);
                    // Text above the first mark may be a header, but numbers there are seldom one.
                    if (cells.marks() > 0 || mark.meaning() != Meaning.TEXT) {
                        cells.add(table.raw(row, column), mark);
                    }
                }
            }
            boolean numbers = cells.isNumbers() && cells.unknown() > cells.marks();
            marked.set(column, cells.sure().marks() > 0 && cells.hasManyMarks() && !numbers);
            loose.set(column, all.granting() > 0 && all.marks() >= all.unknown() && !numbers);
            granting.set(column, cells.sure().granting() > 0);
            hasPlainMarks |= cells.marks() > cells.unknown();
        }
        if (marked.isEmpty()) {
            marked.or(loose);
        }
    }

    /** Such a column holds no labels, even where a row starts in it. */
    private boolean holdsOnlyMarks(int column) {
        List<Mark> cells = IntStream.range(1, sample)
                .mapToObj(row -> mark(row, column))
                .filter(mark -> !mark.isBlank())
                .toList();
        List<Mark> rest = cells.stream().dropWhile(Mark::isUnknown).toList();
        return rest.size() > Math.max(1, cells.size() / 2) && rest.stream().allMatch(Mark::isSure);
    }

    /** Returns true if some column is mostly marks. */
    boolean hasPlainMarks() {
        return hasPlainMarks;
    }

    Header find(Choices choices, Findings findings) {
        if (!choices.hasHeader) {
            return new Header(table, Header.NONE);
        } else if (choices.headerRow != null) {
            int row = table.rowNumbered(choices.headerRow);
            if (row < 0) {
                throw new Refusal("Row " + choices.headerRow
                        + " is blank or missing. Give --header-row the number of the row that names the columns.");
            }
            return new Header(table, row);
        }
        return new Header(table, table.startsWithHeader() || ExportNames.headsExport(table, 0) ? 0 : guess(findings));
    }

    /** Of the rows above the first marks, the header names the most columns that hold marks, and is the lowest such. */
    private int guess(Findings findings) {
        int firstMarked =
                IntStream.range(0, sample).filter(this::hasMarks).findFirst().orElse(-1);
        if (firstMarked < 0) {
            return withoutMarks();
        }
        int best = IntStream.range(0, firstMarked)
                .filter(row -> named(row).count() > 0)
                .boxed()
                .max(Comparator.<Integer>comparingLong(row -> named(row).count())
                        .thenComparing(this::namesPairs)
                        .thenComparing(Comparator.naturalOrder()))
                .orElse(-1);
        if (best >= 0) {
            doubt(IntStream.range(0, best).filter(row -> isRival(row, best)).toArray(), best, findings);
            return best;
        }
        int unmarked = withoutMarks();
        return unmarked < firstMarked ? unmarked : amongMarks(firstMarked, findings);
    }

    /** A loose mark is one only under a row that could name its column, and not over surer ones. */
    private boolean hasMarks(int row) {
        return named(row)
                .filter(column -> column > labels[row])
                .anyMatch(column -> mark(row, column).isSure()
                        || (mark(row, column).loose()
                                && !granting.get(column)
                                && IntStream.range(0, row).anyMatch(above -> covers(above, row))));
    }

    private boolean namesPairs(int row) {
        return table.filled(row)
                        .filter(column -> ColumnName.of(table.text(row, column)).isAxis())
                        .count()
                >= 2;
    }

    /** A band has gaps or repeats, or stands over a row with no label. Any other full row may as well be the header. */
    private boolean isRival(int above, int row) {
        List<String> names =
                named(row).mapToObj(column -> table.text(above, column)).toList();
        return covers(above, row)
                && start(row) < marked.nextSetBit(0)
                && names.stream().distinct().count() == names.size()
                && !new Header(table, row).isRepeatedAt(above);
    }

    /** A blank line between makes it likely that the upper row belongs to something else. */
    private void doubt(int[] rivals, int row, Findings findings) {
        if (rivals.length == 0) {
            return;
        }
        int above = rivals[0];
        int nearest = rivals[rivals.length - 1];
        String flags = " --header-row " + table.number(row) + " takes " + table.place(row) + ", and --skip-row "
                + table.number(row) + " leaves it out. If it is data, say --header-row " + table.number(above)
                + " and map its texts with --on and --off.";
        String doubt = "Either " + table.place(above) + " or " + table.place(row) + " may name the columns";
        if (table.number(row) - table.number(nearest) == row - nearest) {
            throw new Refusal(doubt + "." + flags);
        }
        findings.warnings.add(doubt + ", and the lower is taken." + flags);
    }

    /** The first row with marks has no names above it. It is data if its marks come again below. */
    private int amongMarks(int row, Findings findings) {
        boolean isData = named(row).allMatch(column -> looksLikeData(row, column));
        if (isData && row > 0) {
            throw new Refusal(
                    "No line above the first marks, in " + table.place(row)
                            + ", names their columns. Say --no-header, with --skip-row N for each line that is no data, or name the header with --header-row N.");
        }
        findings.warnings.add(
                isData
                        ? "There seems to be no header, so " + table.place(row)
                                + " is read as data, as with --no-header. If it names the columns, say --header-row "
                                + table.number(row) + "."
                        : "The header, " + table.place(row)
                                + ", has names that look like marks. If it is data, say --no-header.");
        return isData ? Header.NONE : row;
    }

    /** Columns are often called 0 and 1, so digits prove nothing. */
    private boolean looksLikeData(int row, int column) {
        String text = table.text(row, column);
        return mark(row, column).isWritten()
                && text.chars().noneMatch(Character::isDigit)
                && IntStream.range(row + 1, sample)
                        .anyMatch(below -> named(below)
                                .anyMatch(other -> table.text(below, other).equals(text)));
    }

    /** The header is the first row without gaps that is as long as most rows and not set apart, or else the fullest row. */
    private int withoutMarks() {
        int fullest = IntStream.range(0, sample)
                .boxed()
                .max(Comparator.comparingLong(
                        row -> table.filled(row).filter(column -> column > 0).count()))
                .orElseThrow();
        int usualEnd = IntStream.range(0, sample)
                .filter(row -> table.filled(row).count() > 1)
                .boxed()
                .collect(groupingBy(this::end, TreeMap::new, counting()))
                .entrySet()
                .stream()
                .filter(ends -> ends.getValue() > 1)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(table.width());
        return IntStream.range(0, fullest)
                .filter(row -> namesPairs(row)
                        || (table.number(row + 1) == table.number(row) + 1
                                && end(row) >= usualEnd
                                && table.filled(row).count() == end(row) + 1L - start(fullest)))
                .findFirst()
                .orElse(fullest);
    }

    /** Returns true if one row has text over each cell of another, its label aside. */
    private boolean covers(int above, int row) {
        return table.filled(row).skip(1).allMatch(column -> table.isFilled(above, column));
    }

    private IntStream named(int row) {
        return table.filled(row).filter(marked::get);
    }

    private int start(int row) {
        return table.filled(row).findFirst().orElseThrow();
    }

    private int end(int row) {
        return table.filled(row).max().orElseThrow();
    }

    private Mark mark(int row, int column) {
        return marks.of(table.raw(row, column));
    }
}
