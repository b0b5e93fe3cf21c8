package dev.checkgrid.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.table.guess.Export;
import dev.checkgrid.table.mark.Guard;
import dev.checkgrid.table.mark.Mark;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes a grid as a table that a spreadsheet opens and {@link TableImport} reads back. Safe from any thread. */
public final class TableExport {
    /** Spreadsheets in other locales split at these. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(";") || value.contains("\t");
        }
    };

    private final Snapshot snapshot;
    private final List<RowInfo> rows;
    private final boolean groups;
    private final boolean notes;
    private final boolean colors;

    private TableExport(Snapshot snapshot) {
        this.snapshot = snapshot;
        rows = snapshot.rows();
        groups = rows.stream().anyMatch(RowInfo::isGroup);
        colors = rows.stream().anyMatch(row -> row.note() != null && row.note().color() != Note.Color.YELLOW);
        // Without a column of notes, a last column of such a name would be taken for it.
        notes = rows.stream().anyMatch(row -> row.note() != null)
                || snapshot.columns().stream().anyMatch(column -> column.label().equals(Export.NOTE));
    }

    /**
     * Writes the labels, groups, values and notes as CSV, in UTF-8 with a byte-order mark. Rules and locks stay in the
     * log. No text becomes a formula. It flushes the stream, and leaves it open.
     */
    public static void writeCsv(Snapshot snapshot, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        text.write('\uFEFF');
        CsvWriter csv = CsvWriter.builder().quoteStrategy(OTHER_SEPARATORS).build(text);
        try {
            new TableExport(snapshot).write(csv);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        csv.flush();
    }

    private void write(CsvWriter csv) {
        csv.writeRecord(
                line(Export.GROUP, Export.ROW, column -> Guard.write(column.label()), Export.NOTE, Export.COLOR));
        List<String> path = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            RowInfo row = rows.get(i);
            boolean followsNamesake =
                    path.size() > row.depth() && path.get(row.depth()).equals(row.label());
            boolean isEmpty = i + 1 == rows.size() || rows.get(i + 1).depth() <= row.depth();
            path.subList(row.depth(), path.size()).clear();
            if (!row.isGroup()) {
                Note note = row.note();
                csv.writeRecord(line(
                        Guard.writePath(path),
                        Guard.write(row.label()),
                        column -> Mark.write(snapshot.cell(row.id(), column.id())),
                        note == null ? "" : Guard.write(note.text()),
                        note == null ? "" : note.color().toString()));
                continue;
            }
            path.add(row.label());
            // A group gets a line of its own only where the paths of the rows would not show it.
            if (isEmpty || followsNamesake) {
                csv.writeRecord(line(Guard.writePath(path), "", column -> "", "", ""));
            }
        }
    }

    private List<String> line(String group, String label, Function<Column, String> cell, String note, String color) {
        List<String> line = new ArrayList<>(groups ? List.of(group, label) : List.of(label));
        snapshot.columns().forEach(column -> line.add(cell.apply(column)));
        line.addAll(colors ? List.of(note, color) : notes ? List.of(note) : List.of());
        return line;
    }
}
