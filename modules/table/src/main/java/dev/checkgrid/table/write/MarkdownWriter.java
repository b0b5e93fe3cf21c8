package dev.checkgrid.table.write;

import dev.checkgrid.Snapshot;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.TextGuard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes a grid as a Markdown table, in which no text becomes emphasis, a link, HTML or an emoji. */
public final class MarkdownWriter {
    private static final Map<String, String> SYMBOLS = Map.of(Mark.WRITTEN_ON, "✓", Mark.WRITTEN_OFF, "");
    /** The last choice keeps the file from being taken for CSV. */
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&|~#$@:{}]|(?<=(?i:www))\\.|(?<=[,;\t])\"");

    private final Writer out;
    private boolean hasHeader;

    private MarkdownWriter(Writer out) {
        this.out = out;
    }

    /** A failure of the stream comes as an {@link UncheckedIOException}. */
    public static void write(Snapshot snapshot, Writer out) {
        new GridLines(snapshot, TextGuard::writeProse)
                .byRow(mark -> SYMBOLS.getOrDefault(mark, mark), new MarkdownWriter(out)::writeLine);
    }

    private void writeLine(List<String> cells) {
        try {
            for (String cell : cells) {
                out.append("| ").append(escape(cell)).append(cell.isEmpty() ? "" : " ");
            }
            out.append("|\n").append(hasHeader ? "" : "| --- ".repeat(cells.size()) + "|\n");
            hasHeader = true;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The parser would trim the spaces that a guard protects at the end. */
    private static String escape(String cell) {
        String text =
                MARKUP.matcher(cell).replaceAll("\\\\$0").replace("\n", "<br>").replace("\t", "&#9;");
        int last = text.length() - 1;
        return last >= 0 && TextGuard.isBlank(text.substring(last))
                ? text.substring(0, last) + "&#" + (int) text.charAt(last) + ";"
                : text;
    }
}
