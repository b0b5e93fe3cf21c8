package dev.checkgrid.table.guess;

import static dev.checkgrid.text.Text.quote;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import dev.checkgrid.table.guess.Choices.Use;
import dev.checkgrid.table.mark.Guard;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.Mark.Meaning;
import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.read.Table;
import dev.checkgrid.text.Checks;
import dev.checkgrid.text.Refusal;
import dev.checkgrid.text.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the rows of a table into a grid. */
public final class Reading {
    private final Table table;
    private final Marks marks;
    private final Header header;
    private final int[] body;
    private final Layout layout;
    private final SortedMap<Integer, Column> columns;
    private final int labelColumn;
    private final List<Integer> groupColumns;
    private final List<Integer> noteColumns;
    private final boolean hasOtherOn;
    private final boolean spellsOff;
    private final boolean headings;
    private final Consumer<String> warnings;

    private final Ids ids = new Ids();
    private final Branch top = new Branch("", "");
    private final List<String> categories = new ArrayList<>();
    private final List<String> qualified = new ArrayList<>();
    private final List<String> unnamed = new ArrayList<>();
    private final List<String> headingRows = new ArrayList<>();
    private final Map<Integer, SortedSet<String>> onTexts = new TreeMap<>();
    private boolean hasBlankMark;
    private Branch section = top;

    public Reading(Table table, Choices choices, Consumer<String> warnings) {
        if (table.height() == 0) {
            throw new Refusal("The table is empty. It needs a row of column names, and rows of marks below.");
        }
        this.table = table;
        this.warnings = warnings;
        marks = new Marks(choices.marks);
        header = Header.find(table, marks, choices.headerRow, warnings);
        boolean exported = Export.isHeader(table, header.row());
        body = IntStream.range(header.row() + 1, table.height())
                .filter(row -> exported || !header.isRepeatedAt(row))
                .toArray();
        layout = new Layout(table, header, body, marks, choices);
        columns = MarkColumns.of(header, layout, warnings);
        labelColumn = layout.columns(Use.LABEL).get(0);
        groupColumns = layout.columns(Use.GROUP);
        noteColumns = layout.columns(Use.NOTE);
        hasOtherOn = layout.marksInclude(Meaning.ON);
        spellsOff = layout.marksInclude(Meaning.OFF) || (hasOtherOn && layout.marksInclude(Meaning.CROSS));
        headings = requireNonNullElse(choices.headings, spellsOff && !layout.isExported());
    }

    /** Returns the names of the columns that are taken as text. */
    public List<String> textColumns() {
        return Stream.of(groupColumns, List.of(labelColumn), noteColumns)
                .flatMap(List::stream)
                .sorted()
                .map(column -> header.isNamed(column) ? header.name(column) : Table.letter(column))
                .toList();
    }

    /** Call it once. */
    public Grid toGrid() {
        long rows = IntStream.of(body).filter(row -> !isHeading(row)).count();
        Checks.atMost(Limits.ROWS, rows, "rows");
        Checks.atMost(Limits.CELLS, rows * columns.size(), "cells");
        MarkColumns.refuseUnknown(table, body, marks, columns);
        for (int row : body) {
            try {
                read(row);
            } catch (Refusal refusal) {
                throw new Refusal("In " + table.place(row) + ": " + refusal.getMessage());
            }
        }
        warn(qualified, "Marks with a footnote or qualifier count as the mark, and the rest is kept in the row's note");
        warn(unnamed, "Rows with no name have an empty label");
        if (hasBlankMark) {
            warn(headingRows, "Rows with no marks head groups, unless you say --no-headings");
        }
        Doubts.aboutTextColumns(layout, columns, warnings);
        Doubts.aboutMarks(onTexts.values(), warnings);
        return Grid.builder()
                .title(header.title())
                .columns(List.copyOf(columns.values()))
                .rows(top.rows())
                .build();
    }

    private void warn(List<String> places, String what) {
        if (!places.isEmpty()) {
            warnings.accept(what + ": " + Text.number(places.size()) + " in all, the first in " + places.get(0) + ".");
        }
    }

    /** A group has no note, so a row with one stays a row. */
    private boolean isHeading(int row) {
        return (headings || !table.isFilled(row, labelColumn))
                && Stream.concat(columns.keySet().stream(), noteColumns.stream())
                        .noneMatch(column -> table.isFilled(row, column));
    }

    private void read(int row) {
        List<String> path = pathOf(row);
        if (!isHeading(row)) {
            Branch group = top.follow(path, !layout.isExported(), ids);
            (path.isEmpty() ? section : group).add(toRow(row));
        } else if (table.isFilled(row, labelColumn)) {
            headingRows.add(table.place(row));
            section = top.follow(path, true, ids).open(table.text(row, labelColumn), ids);
        } else if (layout.isExported() && !path.isEmpty()) {
            top.follow(path.subList(0, path.size() - 1), false, ids).open(path.get(path.size() - 1), ids);
        }
    }

    /** A category that is left blank, as in merged cells, goes on from above. */
    private List<String> pathOf(int row) {
        if (layout.isExported()) {
            return groupColumns.isEmpty() ? List.of() : Guard.readPath(table.raw(row, groupColumns.get(0)));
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
        List<String> on = new ArrayList<>();
        List<String> mixed = new ArrayList<>();
        List<String> locked = new ArrayList<>();
        List<String> note = new ArrayList<>();
        for (int column : noteColumns) {
            boolean plain = !header.isNamed(column)
                    || (noteColumns.size() == 1 && !layout.census(column).isNumbers())
                    || header.name(column).equals(Export.NOTE);
            if (table.isFilled(row, column)) {
                note.add((plain ? "" : header.name(column) + ": ") + table.text(row, column));
            }
        }
        columns.forEach((position, column) -> {
            Mark mark = marks.of(table.raw(row, position));
            if (mark.meaning() == Meaning.LOCKED_OFF) {
                locked.add(column.id());
            } else if (mark.state(hasOtherOn) != State.OFF) {
                (mark.state(hasOtherOn) == State.ON ? on : mixed).add(column.id());
            }
            hasBlankMark |= mark.meaning() == Meaning.BLANK;
            if (mark.meaning() == Meaning.ON && mark.qualifier().isEmpty() && !spellsOff) {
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
        return new Row(ids.of(label), label, on, mixed, locked, new Note(String.join("\n", note), colorOf(row)), null);
    }

    private Note.Color colorOf(int row) {
        String name = layout.colorColumn() < 0 ? "" : table.text(row, layout.colorColumn());
        return Stream.of(Note.Color.values())
                .filter(color -> name.isEmpty() || name.equalsIgnoreCase(color.name()))
                .findFirst()
                .orElseThrow(() -> new Refusal(quote(name) + " is no note color. Use yellow, blue or green."));
    }
}
