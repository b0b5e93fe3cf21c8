package dev.checkgrid.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchIllegalArgumentException;

import dev.checkgrid.Reducer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A test that imports files, and keeps the last result. */
abstract class Importing {
    TableImport settings = new TableImport();
    TableImport.Result result;

    @TempDir
    private Path folder;

    /** Starts afresh, with no flags. */
    TableImport with() {
        settings = new TableImport();
        return settings;
    }

    String read(String name, byte[] bytes) throws IOException {
        result = settings.read(Files.write(folder.resolve(name), bytes));
        return TableImportTest.outline(Reducer.start(result.grid()));
    }

    /** Reads CSV whose lines end in semicolons. */
    String read(String lines) throws IOException {
        return read("table.csv", lines.replace(';', '\n').getBytes(UTF_8));
    }

    String refusal(String name, byte[] bytes) {
        return catchIllegalArgumentException(() -> read(name, bytes)).getMessage();
    }

    String refusal(String lines) {
        return catchIllegalArgumentException(() -> read(lines)).getMessage();
    }

    String warnings() {
        return String.join("\n", result.warnings());
    }
}
