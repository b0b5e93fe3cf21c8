package dev.checkgrid.table.guess;

import static dev.checkgrid.table.guess.PairLayout.NONE;

import dev.checkgrid.table.mark.Mark.Meaning;
import dev.checkgrid.table.mark.Marks;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Tells the user what became of each column of a join table, and of its odd lines. */
final class PairAccount {
    private final Body body;
    private final Header header;
    private final PairLayout layout;
    private final Findings findings;

    PairAccount(Body body, PairLayout layout, Findings findings) {
        this.body = body;
        this.layout = layout;
        this.findings = findings;
        header = body.header;
    }

    void write(BitSet repeats, BitSet halves, BitSet qualified) {
        layout.texts().forEach(column -> findings.textColumns.add(header.nameOrLetter(column)));
        findings.account.add("Read as pairs: " + header.quoted(layout.rows().label()) + " became the rows"
                + (layout.groups().isEmpty() ? "" : ", " + header.quoted(layout.groups()) + " their groups")
                + (layout.notes().isEmpty() ? "" : ", " + header.quoted(layout.notes()) + " their notes")
                + " and " + header.quoted(layout.columns().label()) + " the columns"
                + (layout.values() == NONE
                        ? ", and each pair is on."
                        : ", with the values in " + header.quoted(layout.values()) + "."));
        List<Integer> ids = Stream.of(layout.rows().id(), layout.columns().id())
                .filter(column -> column != NONE)
                .toList();
        if (!ids.isEmpty()) {
            findings.account.add("Used to tell namesakes apart: " + header.quoted(ids) + ".");
        }
        List<Integer> unused =
                body.columns().stream().filter(column -> !layout.uses(column)).toList();
        if (!unused.isEmpty()) {
            findings.account.add("Left out: " + header.quoted(unused) + ".");
        }
        unused.forEach(this::warnOfEnding);
        unused.stream()
                .filter(column -> body.census(column).granting() > 0
                        && body.census(column).unknown() == 0
                        && ColumnName.of(header.name(column)).isVerdict())
                .forEach(
                        column -> findings.warnings.add(
                                header.quoted(column)
                                        + " holds marks too, and is left out. For a column of the grid from each, use --group-column and --label-column in place of the flags for pairs."));
        if (layout.values() != NONE
                && ColumnName.of(header.name(layout.values())).isEnding()
                && takesYesForOn(layout.values())) {
            findings.warnings.add("A pair is on where " + header.quoted(layout.values())
                    + " says yes, though that name suggests the opposite. To turn it round, use --on and --off.");
        }
        Stream.of(layout.rows().label(), layout.columns().label())
                .filter(any -> !layout.exported())
                .forEach(this::warnOfNulls);
        if (!layout.exported()) {
            warnOfNearNames(layout.rows().label());
            warnOfNearNames(layout.columns().label());
        }
        warn(repeats, "Lines that repeat a pair count once");
        warn(halves, "Lines with half a pair add its row or column, and turn nothing on");
        warn(qualified, MatrixReading.QUALIFIED);
    }

    /** A slip in one line makes a row or a column of its own. */
    private void warnOfNearNames(int column) {
        Set<String> seen = new HashSet<>();
        Set<String> names = new HashSet<>();
        Set<String> folded = new HashSet<>();
        BitSet lines = new BitSet();
        body.filledRows(column)
                .filter(row -> seen.add(body.table.raw(row, column)))
                .forEach(row -> {
                    String name = Normalizer.normalize(body.table.text(row, column), Normalizer.Form.NFC);
                    String plain =
                            Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
                    lines.set(
                            row,
                            names.add(name)
                                    && !folded.add(
                                            plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain));
                });
        warn(lines, "Names in " + header.quoted(column) + " that differ only in case, width or a period stay apart");
    }

    /** A database often keeps a revoked pair, with the time of its end. */
    private void warnOfEnding(int column) {
        if (ColumnName.of(header.name(column)).isEnding()) {
            BitSet lines = new BitSet();
            body.filledRows(column)
                    .filter(row -> !isNull(row, column))
                    .filter(row -> body.mark(row, column).meaning() != Meaning.OFF)
                    .forEach(lines::set);
            warn(lines, "Lines with " + header.quoted(column) + " count like any other, unless you say --skip-row N");
        }
    }

    private boolean takesYesForOn(int column) {
        Marks usual = new Marks(Map.of());
        return body.filledRows(column)
                .anyMatch(row -> body.mark(row, column).meaning() == Meaning.ON
                        && usual.of(body.table.text(row, column)).meaning() == Meaning.ON);
    }

    private void warnOfNulls(int column) {
        BitSet lines = new BitSet();
        body.filledRows(column).filter(row -> isNull(row, column)).forEach(lines::set);
        warn(lines, "A database's NULL in " + header.quoted(column) + " counts as a name, unless you empty the cell");
    }

    private boolean isNull(int row, int column) {
        String text = body.table.text(row, column);
        return text.equalsIgnoreCase("null") || text.equals("\\N");
    }

    private void warn(BitSet lines, String what) {
        if (!lines.isEmpty()) {
            findings.warnOfAll(what, lines.cardinality(), body.table.place(lines.nextSetBit(0)));
        }
    }
}
