package dev.checkgrid.table.guess;

import static dev.checkgrid.internal.text.Text.quote;
import static dev.checkgrid.table.guess.PairLayout.NONE;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.table.guess.PairLayout.Side;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.Mark.Meaning;
import dev.checkgrid.table.mark.TextGuard;
import dev.checkgrid.table.read.Table;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a join table. It visits the lines twice, and never the cells that no line names. */
final class PairReading {
    private static final Mark LISTED = new Mark(Meaning.ON, "", false);
    private static final int MOST_LISTED = 20;

    private record Name(List<String> path, String label, String id) {}

    private final Body body;
    private final Table table;
    private final PairLayout layout;
    private final Findings findings;
    private final boolean hasOtherOn;

    private final Ids rowIds = new Ids();
    private final Ids columnIds = new Ids();
    private final OpenGroup top = new OpenGroup("", "");
    private final Map<Name, Integer> lastLineOfRow = new HashMap<>();
    private final Map<Name, Integer> columnOfName = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();
    /** For each line, its column in the grid, and the next line of the same row or 0. */
    private final int[] columnOfLine;

    private final int[] nextLine;
    private final BitSet repeats = new BitSet();
    private final BitSet halves = new BitSet();
    private final BitSet qualified = new BitSet();
    private final List<String> contradictions = new ArrayList<>();
    private int contradictionCount;

    PairReading(Body body, PairLayout layout, Findings findings, boolean isUpdate) {
        if (isUpdate && layout.values() != NONE) {
            findings.listed = new HashSet<>();
        } else if (isUpdate) {
            findings.warnings.add(
                    "The pairs have no column of values. So between the rows and columns that the table names, a pair that it does not list is revoked.");
        }
        this.body = body;
        this.layout = layout;
        this.findings = findings;
        table = body.table;
        hasOtherOn = layout.values() == NONE || body.census(layout.values()).of(Meaning.ON) > 0;
        columnOfLine = new int[table.height()];
        nextLine = new int[table.height()];
    }

    /** Call it once. */
    Grid toGrid() {
        findings.anyMarked = true;
        findings.isPairs = true;
        body.refuseLongLines();
        if (!layout.exported()) {
            refuseHeaderThatIsData();
        }
        UnknownTexts.refuseAmongMarks(body, layout.values() == NONE ? List.of() : List.of(layout.values()), List.of());
        body.read(this::sort);
        if (columns.isEmpty()) {
            throw new Refusal("It has no pairs, and a grid needs a column. Add a line below the header.");
        }
        List<Row> read = top.rows();
        if (contradictionCount > 0) {
            throw new Refusal(
                    "These pairs contradict each other:\n" + String.join("", contradictions)
                            + (contradictionCount > MOST_LISTED
                                    ? "  and " + Text.number(contradictionCount - MOST_LISTED) + " more\n"
                                    : "")
                            + "Leave out the wrong line of each with --skip-row N. If another column tells them apart, name it with --group-column.");
        }
        findings.firstQualified = qualified.isEmpty() ? null : table.place(qualified.nextSetBit(0));
        new PairAccount(body, layout, findings).write(repeats, halves, qualified);
        return Grid.builder()
                .title(body.header.title())
                .columns(columns)
                .rows(read)
                .absent(findings.absentAreas())
                .build();
    }

    private void refuseHeaderThatIsData() {
        for (int column : List.of(layout.rows().label(), layout.columns().label())) {
            String name = body.header.name(column);
            if (!name.isEmpty()
                    && !ColumnName.of(name).isAxis()
                    && body.sample(column).contains(name)) {
                throw new Refusal("The header, " + table.place(body.header.row()) + ", looks like a pair: "
                        + quote(name) + " stands below it too. Say --no-header, or give the column another name.");
            }
        }
    }

    /** Gives a line to its row and its column. */
    private void sort(int line) {
        List<String> path = pathOf(line);
        boolean hasRow = table.isFilled(line, layout.rows().label());
        boolean hasColumn = table.isFilled(line, layout.columns().label());
        if (!hasRow || !hasColumn) {
            checkHalf(line, hasRow || hasColumn);
        }
        columnOfLine[line] = hasColumn ? columnOf(line) : NONE;
        if (hasRow) {
            addToRow(line, path);
        } else if (layout.exported() && !path.isEmpty()) {
            top.openLast(path, true, rowIds);
        }
    }

    /** A name without a partner, as a left join gives it, has no pair. A gap on the left may be a merged cell. */
    private void checkHalf(int line, boolean hasName) {
        int left = Math.min(layout.rows().label(), layout.columns().label());
        boolean hasValue = layout.values() != NONE && table.isFilled(line, layout.values());
        if (hasValue || !(layout.exported() || table.isFilled(line, left))) {
            int gap = table.isFilled(line, left)
                    ? layout.rows().label() + layout.columns().label() - left
                    : left;
            throw new Refusal("The pair has no " + body.header.quoted(gap) + ". Fill it in, or say --skip-row "
                    + table.number(line) + ".");
        }
        halves.set(line, hasName && !layout.exported());
    }

    private List<String> pathOf(int line) {
        if (layout.groups().isEmpty()) {
            return List.of();
        }
        return layout.exported()
                ? TextGuard.readPath(table.raw(line, layout.groups().get(0)))
                : layout.groups().stream()
                        .filter(column -> table.isFilled(line, column))
                        .map(column -> key(line, column))
                        .toList();
    }

    private int columnOf(int line) {
        int column = columnOfName.computeIfAbsent(nameOf(line, List.of(), layout.columns()), name -> {
            if (columns.size() == Limits.COLUMNS) {
                throw new Refusal(Checks.pastLimit(Limits.COLUMNS, "columns").getMessage()
                        + " To make the rows from "
                        + body.header.quoted(layout.columns().label())
                        + ", name it with --rows-from.");
            }
            columns.add(Column.of(columnIds.of(name.label()), name.label()));
            if (!name.id().isEmpty()) {
                findings.givenColumnIds.put(columns.get(columns.size() - 1).id(), name.id());
            }
            return columns.size() - 1;
        });
        if (markOf(line).meaning() == Meaning.MIXED) {
            columns.set(column, columns.get(column).asTriState());
        }
        return column;
    }

    private void addToRow(int line, List<String> path) {
        Name name = nameOf(line, path, layout.rows());
        Integer previous = lastLineOfRow.put(name, line);
        if (previous != null) {
            nextLine[previous] = line;
            return;
        }
        Checks.atMost(Limits.ROWS, lastLineOfRow.size(), "rows");
        OpenGroup group = top.follow(path, true, rowIds);
        Row bare = Row.of(rowIds.of(name.label()), name.label());
        if (!name.id().isEmpty()) {
            findings.givenRowIds.put(bare.id(), name.id());
        }
        group.add(() -> fill(bare, line));
    }

    private Name nameOf(int line, List<String> path, Side side) {
        return new Name(path, key(line, side.label()), side.id() == NONE ? "" : key(line, side.id()));
    }

    /** An accent can be typed in two ways, and both name the same thing. */
    private String key(int line, int column) {
        String text = table.text(line, column);
        return layout.exported() ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private Row fill(Row bare, int first) {
        RowCells cells = new RowCells(hasOtherOn);
        Map<Integer, Integer> lineOfColumn = new HashMap<>();
        Set<String> note = new LinkedHashSet<>();
        String color = "";
        for (int line : linesFrom(first)) {
            addNotes(line, note);
            color = color.isEmpty() && layout.color() != NONE ? table.text(line, layout.color()) : color;
            if (columnOfLine[line] == NONE) {
                continue;
            }
            Column column = columns.get(columnOfLine[line]);
            Integer earlier = lineOfColumn.putIfAbsent(columnOfLine[line], line);
            if (earlier == null) {
                cells.put(column.id(), markOf(line));
                if (findings.listed != null) {
                    findings.listed.add(new Cell(bare.id(), column.id()));
                }
            } else if (cells.agree(markOf(earlier), markOf(line))) {
                repeats.set(line);
            } else if (++contradictionCount <= MOST_LISTED) {
                contradictions.add("  " + quote(bare.label()) + " for " + quote(column.label()) + ": "
                        + valueAt(earlier) + ", " + valueAt(line) + "\n");
            }
        }
        findings.anyOn |= cells.anyOn();
        try {
            return cells.toRow(
                    bare.id(), bare.label(), new Note(String.join("\n", note), ExportNames.color(color)), findings);
        } catch (Refusal refusal) {
            throw new Refusal("In the row that starts in " + table.place(first) + ": " + refusal.getMessage());
        }
    }

    private int[] linesFrom(int first) {
        return IntStream.iterate(first, line -> line != NONE, line -> nextLine[line] == 0 ? NONE : nextLine[line])
                .toArray();
    }

    private void addNotes(int line, Set<String> note) {
        layout.notes().stream()
                .filter(column -> table.isFilled(line, column))
                .forEach(column -> note.add(table.text(line, column)));
        if (!markOf(line).qualifier().isEmpty()) {
            note.add(table.text(line, layout.columns().label()) + ": " + table.text(line, layout.values()));
            qualified.set(line);
        }
    }

    private String valueAt(int line) {
        return quote(table.text(line, layout.values())) + " in " + table.place(line);
    }

    private Mark markOf(int line) {
        return layout.values() == NONE ? LISTED : body.mark(line, layout.values());
    }
}
