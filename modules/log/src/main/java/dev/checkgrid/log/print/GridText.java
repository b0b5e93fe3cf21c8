package dev.checkgrid.log.print;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Box;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.read.RowBoxes;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.RowInfo;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A grid drawn in text. {@code [x]} is on and {@code [-]} mixed; round brackets mean that a click cannot change it,
 * and a star that it overrides its parents. */
public final class GridText {
    private static final int LONGEST_LABEL = 60;
    private static final int BOX = 3;
    private static final int GAP = 2;
    private static final String ALL = "All";

    private final Snapshot snapshot;
    private final RowInfo[] rows;
    private final RowBoxes rowBoxes;
    private final StringBuilder line = new StringBuilder();
    private final int labelWidth;
    private final int[] widths;
    private final String[] paddings;

    private GridText(Snapshot snapshot) {
        this.snapshot = snapshot;

        rows = snapshot.rows().toArray(RowInfo[]::new);
        rowBoxes = new RowBoxes(snapshot);
        int widest = ALL.length();
        for (RowInfo row : rows) {
            widest = Math.max(widest, 2 * row.depth() + width(show(row.label())));
        }
        labelWidth = BOX + 1 + widest;
        widths = snapshot.columns().stream()
                .mapToInt(column -> Math.max(BOX, width(show(column.label()))))
                .toArray();
        paddings = IntStream.of(widths)
                .mapToObj(width -> " ".repeat(width + GAP - BOX - 1))
                .toArray(String[]::new);
    }

    /** Writes the grid under its title and version, and flushes. */
    public static void write(Snapshot snapshot, Writer out) throws IOException {
        GridText text = new GridText(snapshot);
        String last = snapshot.version() == snapshot.history().firstVersion()
                ? ""
                : ": " + snapshot.history().get(snapshot.version()).description();
        out.write((snapshot.title().isEmpty() ? "Version " : show(snapshot.title()) + ", version ") + snapshot.version()
                + last + "\n");
        out.write(text.names());
        Box[] headers = snapshot.columns().stream()
                .map(column -> text.header(Area.column(column.id())))
                .toArray(Box[]::new);
        out.write(text.line(0, text.header(Area.all()), ALL, headers, null));
        for (int position = 0; position < text.rows.length; position++) {
            out.write(text.lineAt(position));
        }
        out.write(text.family());
        out.flush();
    }

    /** Says who extends whom. It is empty if no column inherits. */
    private String family() {
        StringBuilder family = new StringBuilder();
        for (Column heir : snapshot.columns()) {
            List<String> parents = snapshot.parentsOf(heir.id()).stream()
                    .map(id -> show(snapshot.column(id).label()))
                    .toList();
            if (!parents.isEmpty()) {
                family.append(show(heir.label()) + " extends " + String.join(", ", parents) + ".\n");
            }
        }
        return family.isEmpty() ? "" : family + "* overrides what the column inherits\n";
    }

    private Box header(Area area) {
        return Reads.headerOf(snapshot, area);
    }

    private String names() {
        put("", labelWidth + GAP);
        for (int i = 0; i < widths.length; i++) {
            String name = show(snapshot.columns().get(i).label());
            put(name, widths[i] + GAP - width(name));
        }
        return endLine();
    }

    private String lineAt(int position) {
        RowInfo row = rows[position];
        Box[] boxes = rowBoxes.at(position);
        return line(row.depth(), rowBoxes.headerAt(position, boxes), show(row.label()), boxes, row.note());
    }

    private String line(int depth, Box header, String label, Box[] boxes, @Nullable Note note) {
        put("", 2 * depth);
        put(draw(header), 1);
        put(label, labelWidth + GAP - 2 * depth - BOX - 1 - width(label));
        for (int i = 0; i < boxes.length; i++) {
            line.append(draw(boxes[i]))
                    .append(boxes[i].isOverride() ? '*' : ' ')
                    .append(paddings[i]);
        }
        if (note != null) {
            put("# " + show(note.text()), 0);
        }
        return endLine();
    }

    private void put(String text, int spacesAfter) {
        line.append(text).append(" ".repeat(spacesAfter));
    }

    private String endLine() {
        int end = line.length();
        while (end > 0 && Character.isWhitespace(line.charAt(end - 1))) {
            end--;
        }
        line.setLength(end);
        String text = line.append('\n').toString();
        line.setLength(0);
        return text;
    }

    private static String draw(Box box) {
        return switch (box.state()) {
            case ON -> box.isFixed() ? "(x)" : "[x]";
            case MIXED -> box.isFixed() ? "(-)" : "[-]";
            case OFF -> box.isAbsent() ? "   " : box.isFixed() ? "( )" : "[ ]";
        };
    }

    private static String show(String text) {
        return Text.printable(Text.shorten(text, LONGEST_LABEL));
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
