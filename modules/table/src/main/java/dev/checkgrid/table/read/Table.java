package dev.checkgrid.table.read;

import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Limits;
import dev.checkgrid.table.mark.TextGuard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The cells of a table as text, without its blank lines. It refuses to grow far past what a grid could hold. */
public final class Table {
    public enum Origin {
        TEXT,
        MARKDOWN,
        SHEET
    }

    /** A guard spells one character of a note in up to six. */
    static final int LONGEST_CELL = 6 * Limits.NOTE + 1;
    /** Room for the titles, labels and notes that stand around the cells. */
    private static final int MARGIN = 100;

    private static final int MOST_PLACES = 6;

    private final Origin origin;
    private final String caption;
    private final List<ColumnTexts> columns = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private long[] numbers = new long[0];
    private int height;
    private long characters;
    private boolean startsWithHeader;

    Table(Origin origin, String caption) {
        this.origin = origin;
        this.caption = caption;
    }

    void add(long number, List<String> cells) {
        boolean filled = false;
        for (int column = 0; column < cells.size(); column++) {
            if (!TextGuard.isBlank(cells.get(column))) {
                set(column, cells.get(column));
                filled = true;
            }
        }
        if (filled) {
            numbers = height < numbers.length ? numbers : Arrays.copyOf(numbers, ColumnTexts.roomFor(height));
            numbers[height++] = number;
        }
        // A join table takes a line for each cell.
        Checks.atMost(Limits.CELLS, (long) Math.max(0, height - MARGIN) * Math.max(1, width() - MARGIN), "cells");
        Checks.atMost(Limits.LINE, characters, "bytes in a line of a log, where the whole table must fit");
    }

    /** Adds the line that the file's own syntax calls the header. */
    void addHeader(long number, List<String> cells) {
        add(number, cells);
        startsWithHeader = height > 0;
    }

    private void set(int column, String text) {
        Checks.atMost(Limits.COLUMNS, column - MARGIN, "columns");
        while (columns.size() <= column) {
            columns.add(new ColumnTexts());
        }
        characters += columns.get(column).set(height, text);
        if (columns.get(column).textCount() > 2 * Limits.ROWS + MARGIN) {
            throw new Refusal("The limit is " + Text.number(Limits.ROWS) + " rows, and column " + letter(column)
                    + " has over twice as many texts. Use fewer, or remove that column if it only numbers the lines.");
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Returns a copy with only some rows and the first columns. The rows keep their numbers. */
    public Table part(IntPredicate rows, int width) {
        Table part = new Table(origin, caption);
        IntStream.range(0, height)
                .filter(rows)
                .forEach(row -> part.add(
                        number(row),
                        IntStream.range(0, width)
                                .mapToObj(column -> raw(row, column))
                                .toList()));
        part.startsWithHeader = startsWithHeader && part.height > 0 && part.number(0) == number(0);
        return part;
    }

    /** Returns a copy in which, from some row on, each part of a column's cell has a row of its own, with the same number. */
    public Table split(int firstRow, int column, Function<String, List<String>> parts) {
        Table split = new Table(origin, caption);
        for (int row = 0; row < height; row++) {
            List<String> cells = new ArrayList<>();
            for (int each = 0; each < width(); each++) {
                cells.add(raw(row, each));
            }
            List<String> texts = row < firstRow ? List.of() : parts.apply(raw(row, column));
            for (String text : texts.isEmpty() ? List.of(raw(row, column)) : texts) {
                cells.set(column, text);
                split.add(number(row), cells);
            }
        }
        return split;
    }

    public Origin origin() {
        return origin;
    }

    /** Returns the heading that the table stands under, or empty text. */
    public String caption() {
        return caption;
    }

    /** Returns what the file shows and the cells cannot. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public boolean startsWithHeader() {
        return startsWithHeader;
    }

    public int height() {
        return height;
    }

    public int width() {
        return columns.size();
    }

    /** Returns a cell as it stands in the file, or empty text if it is blank. */
    public String raw(int row, int column) {
        return column < width() ? columns.get(column).get(row) : "";
    }

    public String text(int row, int column) {
        return TextGuard.read(raw(row, column));
    }

    public boolean isFilled(int row, int column) {
        return !raw(row, column).isEmpty();
    }

    /** Returns the columns in which a row has text. There is at least one. */
    public IntStream filled(int row) {
        return IntStream.range(0, width()).filter(column -> isFilled(row, column));
    }

    public long number(int row) {
        return numbers[row];
    }

    /** Returns the row that the file gives this number, or a negative number. */
    public int rowNumbered(long number) {
        return Arrays.binarySearch(numbers, 0, height, number);
    }

    public String place(int row) {
        return unit() + " " + number(row);
    }

    public String place(int row, int column) {
        return place(row) + ", column " + letter(column);
    }

    /** Names the first few of some rows, and counts the rest. */
    public String places(int... rows) {
        List<String> first = IntStream.of(rows)
                .limit(MOST_PLACES)
                .mapToObj(row -> Long.toString(number(row)))
                .toList();
        return unit()
                + (rows.length == 1 ? " " : "s ")
                + String.join(", ", first)
                + (rows.length > MOST_PLACES ? " and " + Text.number(rows.length - MOST_PLACES) + " more" : "");
    }

    private String unit() {
        return origin == Origin.SHEET ? "row" : "line";
    }

    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
