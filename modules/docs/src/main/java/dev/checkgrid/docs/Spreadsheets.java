package dev.checkgrid.docs;

import dev.checkgrid.Reducer;
import dev.checkgrid.table.TableExport;
import dev.checkgrid.table.TableImport;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** A table in, and a table out. */
final class Spreadsheets {
    private Spreadsheets() {}

    static void convert(Path file, OutputStream out) throws IOException {
        TableImport.Result table = new TableImport().on("own").read(file);
        table.warnings().forEach(System.err::println);
        TableExport.writeCsv(Reducer.start(table.grid()), out);
    }
}
