package dev.checkgrid.log.print;

import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import dev.checkgrid.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;

/** A grid drawn in text. {@code [x]} is on and {@code [-]} mixed; round brackets mean that a click cannot change it. */
public final class GridText {
    private static final int LONGEST_LABEL = 60;
    private static final String BOX = "[ ] ";
    private static final String ALL = "All";

    private final Snapshot snapshot;
    private final List<Column> columns;
    private final StringBuilder line = new StringBuilder();
    private final int labelWidth;
    private final int[] widths;

    private GridText(Snapshot snapshot) {
        this.snapshot = snapshot;
        columns = snapshot.columns();
        labelWidth = BOX.length()
                + Math.max(
                        ALL.length(),
                        snapshot.rows().stream()
                                .mapToInt(row -> 2 * row.depth() + width(show(row.label())))
                                .max()
                                .orElse(0));
        widths = snapshot.columns().stream()
                .mapToInt(column -> Math.max(3, width(show(column.label()))))
                .toArray();
    }

    /** Writes the grid under its title and version, and flushes. */
    public static void write(Snapshot snapshot, Writer out) throws IOException {
        GridText text = new GridText(snapshot);
        String last = snapshot.version() == 0
                ? ""
                : ": " + snapshot.history().get(snapshot.version()).description();
        out.write((snapshot.title().isEmpty() ? "Version " : show(snapshot.title()) + ", version ") + snapshot.version()
                + last + "\n");
        out.write(text.line("", column -> show(column.label()), ""));
        out.write(text.line(text.header(Area.all()) + " " + ALL, column -> text.header(Area.column(column.id())), ""));
        for (RowInfo row : snapshot.rows()) {
            out.write(text.line(row));
        }
        out.flush();
    }

    private String line(RowInfo row) {
        return line(
                "  ".repeat(row.depth()) + header(Area.row(row.id())) + " " + show(row.label()),
                column -> cell(row, column.id()),
                row.note() == null ? "" : "# " + show(row.note().text()));
    }

    private String cell(RowInfo row, String column) {
        if (row.isGroup()) {
            return header(Area.cell(row.id(), column));
        }
        boolean fixed = snapshot.isFixed(row.id(), column);
        return fixed && snapshot.isAbsent(row.id(), column) ? "" : box(snapshot.cell(row.id(), column), !fixed);
    }

    private String line(String label, Function<Column, String> cell, String note) {
        line.setLength(0);
        pad(label, labelWidth);
        for (int i = 0; i < widths.length; i++) {
            pad(cell.apply(columns.get(i)), widths[i]);
        }
        return line.append(note).toString().stripTrailing() + "\n";
    }

    private String header(Area area) {
        return box(snapshot.header(area), snapshot.hasFreeCell(area));
    }

    private static String box(State state, boolean free) {
        return switch (state) {
            case ON -> free ? "[x]" : "(x)";
            case MIXED -> free ? "[-]" : "(-)";
            case OFF -> free ? "[ ]" : "( )";
        };
    }

    private static String show(String text) {
        return Text.printable(Text.shorten(text, LONGEST_LABEL));
    }

    private void pad(String text, int width) {
        line.append(text);
        for (int used = width(text); used < width + 2; used++) {
            line.append(' ');
        }
    }

    /** On a terminal, accents take no room, and East Asian letters and emoji take two places. */
    private static int width(String text) {
        int width = 0;
        for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
            c = text.codePointAt(i);
            width += c < 0x80 ? 1 : width(c);
        }
        return width;
    }

    private static int width(int c) {
        int type = Character.getType(c);
        boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
        return type == Character.NON_SPACING_MARK || type == Character.FORMAT ? 0 : wide ? 2 : 1;
    }
}
