package dev.checkgrid.table.guess;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.table.read.Table;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row that names the columns, if any, and the title, notes and band of column groups above it. */
final class Header {
    static final int NONE = -1;

    private final Table table;
    private final int row;

    Header(Table table, int row) {
        this.table = table;
        this.row = row;
    }

    /** Returns {@link #NONE} if the first row is data. */
    int row() {
        return row;
    }

    boolean isMatrixExport() {
        return row != NONE && ExportNames.headsMatrix(table, row);
    }

    boolean isPairsExport() {
        return row != NONE && ExportNames.headsPairs(table, row);
    }

    boolean isNamed(int column) {
        return row != NONE && table.isFilled(row, column);
    }

    String name(int column) {
        return row == NONE ? "" : table.text(row, column);
    }

    /** Returns what a flag may call a column. */
    String nameOrLetter(int column) {
        return isNamed(column) ? name(column) : Table.letter(column);
    }

    String quoted(int column) {
        return quote(nameOrLetter(column));
    }

    String quoted(Collection<Integer> columns) {
        return String.join(", ", columns.stream().map(this::quoted).toList());
    }

    int find(String name) {
        List<Integer> all = IntStream.range(0, table.width()).boxed().toList();
        return Stream.concat(
                        all.stream().filter(column -> name(column).equalsIgnoreCase(name)),
                        all.stream().filter(column -> Table.letter(column).equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no column " + quote(name) + " in "
                        + table.place(Math.max(0, row)) + ". Give a letter, or one of "
                        + Text.quoteAll(all.stream().map(this::nameOrLetter).toList()) + "."));
    }

    /** Returns the column in which the group that spans a column starts, or -1. */
    int bandStart(int column) {
        return hasBand()
                ? table.filled(row - 1).filter(start -> start <= column).max().orElse(-1)
                : -1;
    }

    /** Returns the column group that spans a column, or empty text. */
    String band(int column) {
        int start = bandStart(column);
        return start < 0 ? "" : table.text(row - 1, start);
    }

    String title() {
        return hasTitle() ? table.text(0, table.filled(0).sum()) : table.caption();
    }

    private boolean hasBand() {
        return row > 0 && !isTitle(row - 1);
    }

    private boolean hasTitle() {
        return row > 0 && isTitle(0);
    }

    private boolean isTitle(int above) {
        int start = table.filled(row).findFirst().orElse(0);
        return table.filled(above).count() == 1 && table.filled(above).sum() <= start;
    }

    /** Says what became of each line above the header. */
    void accountFor(Findings findings) {
        int[] notes =
                IntStream.range(hasTitle() ? 1 : 0, hasBand() ? row - 1 : row).toArray();
        if (hasTitle()) {
            findings.account.add("Title: " + table.place(0) + ", " + quote(title()) + ".");
        }
        if (notes.length > 0) {
            findings.account.add(
                    "Left out as notes above the header: " + table.places(notes) + ", from " + texts(notes[0]) + ".");
        }
        if (hasBand()) {
            findings.account.add("Band above the header: " + table.place(row - 1) + ", " + texts(row - 1) + ".");
        }
    }

    private String texts(int line) {
        return Text.quoteAll(
                table.filled(line).mapToObj(column -> table.text(line, column)).toList());
    }

    /** A long table that was laid out for printing says its header again on each page. */
    boolean isRepeatedAt(int other) {
        return row != NONE
                && IntStream.range(0, table.width())
                        .allMatch(column -> table.raw(other, column).equals(table.raw(row, column)));
    }
}
