package dev.checkgrid.table.guess;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.table.guess.Choices.Use;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.Mark.Meaning;
import dev.checkgrid.table.mark.TextGuard;
import dev.checkgrid.table.read.Table;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads a table with a line for each row of the grid. */
final class MatrixReading {
    static final String QUALIFIED =
            "Marks with a footnote or qualifier count as the mark, and the rest is kept in the row's note";

    private final Table table;
    private final Header header;
    private final Body body;
    private final KnownNames known;
    private final boolean isUpdate;
    private final TableLayout layout;
    private final SortedMap<Integer, Column> columns;
    private final int labelColumn;
    private final List<Integer> groupColumns;
    private final List<Integer> noteColumns;
    private final boolean hasOtherOn;
    private final boolean spellsOff;
    private final boolean headings;
    private final Findings findings;

    private final Ids ids = new Ids();
    private final OpenGroup top = new OpenGroup("", "");
    private final List<String> categories = new ArrayList<>();
    private final List<String> qualified = new ArrayList<>();
    private final List<String> unnamed = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> headingRows = new ArrayList<>();
    private final Map<Integer, SortedSet<String>> onTexts = new TreeMap<>();
    private final List<Integer> bareCategories = new ArrayList<>();
    private boolean hasBlankMark;
    private OpenGroup section = top;

    /** @param besideOtherOn whether another part of the same grid has a mark for on that is no cross */
    MatrixReading(Body body, Choices choices, Findings findings, boolean besideOtherOn) {
        known = choices.headings == null && !body.header.isMatrixExport() ? choices.known : KnownNames.NONE;
        isUpdate = choices.known.isUpdate();
        this.body = body;
        this.findings = findings;
        table = body.table;
        header = body.header;
        layout = new TableLayout(body, choices);
        findings.anyMarked = layout.columns(Use.MARKS).stream()
                .anyMatch(column -> !layout.census(column).isEmpty());
        if (layout.columns(Use.MARKS).isEmpty()
                || (!findings.anyMarked && layout.suspects().size() > 1)) {
            body.refuseLongLines();
            throw UnknownTexts.noMarks(body, layout.furtherTexts());
        }
        columns = MarkColumns.of(header, layout, findings);
        labelColumn = layout.columns(Use.LABEL).get(0);
        groupColumns = layout.columns(Use.GROUP);
        noteColumns = layout.columns(Use.NOTE);
        hasOtherOn = besideOtherOn || layout.marksInclude(Meaning.ON);
        findings.hasOtherOn = hasOtherOn;
        spellsOff = layout.marksInclude(Meaning.OFF) || (hasOtherOn && layout.marksInclude(Meaning.CROSS));
        headings = requireNonNullElse(choices.headings, spellsOff && !layout.isExported());
    }

    /** Call it once. */
    Grid toGrid() {
        long rows = body.rows().filter(row -> !isHeading(row)).count();
        Checks.atMost(Limits.ROWS, rows, "rows");
        Checks.atMost(Limits.CELLS, rows * columns.size(), "cells");
        UnknownTexts.refuseAmongMarks(body, columns.keySet(), layout.suspects());
        body.read(this::read);
        Stream.of(groupColumns, List.of(labelColumn), noteColumns)
                .flatMap(List::stream)
                .sorted()
                .forEach(column -> findings.textColumns.add(header.nameOrLetter(column)));
        if (!bareCategories.isEmpty()) {
            findings.account.add("Read only for the name of a group: "
                    + table.places(bareCategories.stream().mapToInt(row -> row).toArray()) + ".");
        }
        warn(qualified, QUALIFIED);
        findings.firstQualified = qualified.isEmpty() ? null : qualified.get(0);
        if (!hasOtherOn && layout.marksInclude(Meaning.CROSS) && isUpdate) {
            findings.warnings.add(
                    "The table has no other mark for on, so a cross is read as on. If it means off, say so with --off.");
        }
        warn(remarks, "Remarks beside headings are left out");
        warn(unnamed, "Rows with no name have an empty label");
        if (hasBlankMark) {
            warn(headingRows, "Rows with no marks head groups, unless you say --no-headings");
        }
        Doubts.aboutTextColumns(layout, columns, findings.warnings::add);
        Doubts.aboutMarks(onTexts.values(), spellsOff, findings.warnings::add);
        Doubts.aboutLastLines(body, columns.keySet(), findings.warnings::add);
        return Grid.builder()
                .title(header.title())
                .columns(List.copyOf(columns.values()))
                .rows(top.rows())
                .absent(findings.absentAreas())
                .build();
    }

    private void warn(List<String> places, String what) {
        if (!places.isEmpty()) {
            findings.warnOfAll(what, places.size(), places.get(0));
        }
    }

    /** A group has no note, so a row with one stays a row. Text under no header is only a remark. */
    private boolean isHeading(int row) {
        return (!table.isFilled(row, labelColumn) || known.heads(table.text(row, labelColumn), headings))
                && Stream.concat(
                                columns.keySet().stream(),
                                noteColumns.stream().filter(column -> !isRemark(row, column)))
                        .noneMatch(column -> table.isFilled(row, column));
    }

    private boolean isRemark(int row, int column) {
        return header.row() != Header.NONE && !header.isNamed(column) && table.isFilled(row, labelColumn);
    }

    private void read(int row) {
        List<String> path = pathOf(row);
        if (!isHeading(row)) {
            OpenGroup group = top.follow(path, !layout.isExported(), ids);
            Row read = toRow(row);
            (path.isEmpty() ? section : group).add(() -> read);
        } else if (table.isFilled(row, labelColumn)) {
            headingRows.add(table.place(row));
            noteColumns.stream()
                    .filter(column -> table.isFilled(row, column))
                    .forEach(column -> remarks.add(table.place(row, column)));
            section = top.follow(path, true, ids).open(table.text(row, labelColumn), ids);
        } else if (layout.isExported() && !path.isEmpty()) {
            top.openLast(path, false, ids);
        } else {
            bareCategories.add(row);
        }
    }

    /** A category that is left blank, as in merged cells, goes on from above. */
    private List<String> pathOf(int row) {
        if (layout.isExported()) {
            return groupColumns.isEmpty() ? List.of() : TextGuard.readPath(table.raw(row, groupColumns.get(0)));
        }
        for (int level = 0; level < groupColumns.size(); level++) {
            // An accent can be typed in two ways, and both name the same category.
            String name = Normalizer.normalize(table.text(row, groupColumns.get(level)), Normalizer.Form.NFC);
            if (!name.isEmpty()
                    && !(level < categories.size() && categories.get(level).equals(name))) {
                categories
                        .subList(Math.min(level, categories.size()), categories.size())
                        .clear();
                categories.add(name);
            }
        }
        return categories;
    }

    private Row toRow(int row) {
        RowCells cells = new RowCells(hasOtherOn);
        List<String> note = new ArrayList<>();
        for (int column : noteColumns) {
            boolean plain = !header.isNamed(column)
                    || (noteColumns.size() == 1 && !layout.census(column).isNumbers())
                    || header.name(column).equals(ExportNames.NOTE);
            if (table.isFilled(row, column)) {
                note.add((plain ? "" : header.name(column) + ": ") + table.text(row, column));
            }
        }
        columns.forEach((position, column) -> {
            Mark mark = body.mark(row, position);
            cells.put(column.id(), mark);
            hasBlankMark |= mark.meaning() == Meaning.BLANK;
            if (mark.meaning() == Meaning.ON && mark.qualifier().isEmpty()) {
                onTexts.computeIfAbsent(position, first -> new TreeSet<>())
                        .add(table.text(row, position).toLowerCase(Locale.ROOT));
            }
            if (!mark.qualifier().isEmpty()) {
                note.add(column.label() + ": " + table.text(row, position));
                qualified.add(table.place(row, position));
            }
        });
        if (!table.isFilled(row, labelColumn)) {
            unnamed.add(table.place(row));
        }
        String label = table.text(row, labelColumn);
        String color = layout.colorColumn() < 0 ? "" : table.text(row, layout.colorColumn());
        findings.anyOn |= cells.anyOn();
        return cells.toRow(ids.of(label), label, new Note(String.join("\n", note), ExportNames.color(color)), findings);
    }
}
