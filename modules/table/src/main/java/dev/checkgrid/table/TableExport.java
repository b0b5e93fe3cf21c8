package dev.checkgrid.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.table.mark.TextGuard;
import dev.checkgrid.table.write.GridLines;
import dev.checkgrid.table.write.HistoryLines;
import dev.checkgrid.table.write.MarkdownWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Writes a grid's labels, groups, values and notes as a table that {@link TableImport} reads back. Rules and locks stay
 * in the log. Each method writes UTF-8, flushes the stream and leaves it open. Safe from any thread.
 */
public final class TableExport {
    /** Spreadsheets in other locales split at these. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private TableExport() {}

    /** Writes CSV with a byte-order mark and a line for each row. No text becomes a formula. */
    public static void writeCsv(Snapshot snapshot, OutputStream out) throws IOException {
        csv(out, csv -> new GridLines(snapshot, TextGuard::write).byRow(UnaryOperator.identity(), csv::writeRecord));
    }

    /**
     * Writes a join table: CSV with a byte-order mark and a line of row, column and value for each cell, on or not. No
     * text becomes a formula.
     */
    public static void writePairs(Snapshot snapshot, OutputStream out) throws IOException {
        csv(out, csv -> new GridLines(snapshot, TextGuard::write).byCell(csv::writeRecord));
    }

    /**
     * Writes CSV with a byte-order mark and a line for each cell that an event granted, revoked or otherwise gave a new value. No text
     * becomes a formula.
     */
    public static void writeHistory(Stream<History.Entry> events, OutputStream out) throws IOException {
        csv(out, csv -> {
            csv.writeRecord(HistoryLines.HEADER);
            events.forEachOrdered(entry -> HistoryLines.write(entry, csv::writeRecord));
        });
    }

    /** Writes a Markdown table, with a tick for on. No text becomes markup. */
    public static void writeMarkdown(Snapshot snapshot, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        checked(() -> MarkdownWriter.write(snapshot, text));
        text.flush();
    }

    private static void csv(OutputStream out, Consumer<CsvWriter> lines) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        text.write('\uFEFF');
        CsvWriter csv = CsvWriter.builder().quoteStrategy(OTHER_SEPARATORS).build(text);
        checked(() -> lines.accept(csv));
        csv.flush();
    }

    private static void checked(Runnable writing) throws IOException {
        try {
            writing.run();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }
}
