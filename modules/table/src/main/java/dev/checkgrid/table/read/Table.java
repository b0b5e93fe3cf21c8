package dev.checkgrid.table.read;

import dev.checkgrid.model.Limits;
import dev.checkgrid.table.mark.Guard;
import dev.checkgrid.text.Checks;
import java.util.ArrayList;
import java.util.List;

/** The cells of a file as text, without its blank lines. It refuses to grow far past what a grid could hold. */
public final class Table {
    /** Room for the titles, labels and notes that stand around the cells. */
    private static final int MARGIN = 100;

    private final String unit;
    private final List<Strip> strips = new ArrayList<>();
    private final List<Long> numbers = new ArrayList<>();
    private long characters;

    /** The unit is what the file calls a row: a line or a row. */
    Table(String unit) {
        this.unit = unit;
    }

    void add(long number, List<String> cells) {
        int row = numbers.size();
        boolean filled = false;
        for (int column = 0; column < cells.size(); column++) {
            if (!Guard.isBlank(cells.get(column))) {
                characters += strip(column).set(row, cells.get(column));
                filled = true;
            }
        }
        if (filled) {
            numbers.add(number);
        }
        Checks.atMost(Limits.ROWS, (height() - MARGIN) / 2, "rows");
        Checks.atMost(Limits.CELLS, (long) Math.max(0, height() - MARGIN) * (width() - MARGIN), "cells");
        Checks.atMost(Limits.LINE, characters, "bytes in a line of a log, where the whole table must fit");
    }

    private Strip strip(int column) {
        Checks.atMost(Limits.COLUMNS, column - MARGIN, "columns");
        while (strips.size() <= column) {
            strips.add(new Strip());
        }
        return strips.get(column);
    }

    public int height() {
        return numbers.size();
    }

    public int width() {
        return strips.size();
    }

    /** Returns a cell as it stands in the file, or empty text if it is blank. */
    public String raw(int row, int column) {
        return column < width() ? strips.get(column).get(row) : "";
    }

    public String text(int row, int column) {
        return Guard.read(raw(row, column));
    }

    public boolean isFilled(int row, int column) {
        return !raw(row, column).isEmpty();
    }

    public long number(int row) {
        return numbers.get(row);
    }

    public String place(int row) {
        return unit + " " + number(row);
    }

    public String place(int row, int column) {
        return place(row) + ", column " + letter(column);
    }

    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
