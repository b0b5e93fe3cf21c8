package dev.checkgrid.app.storage;

import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.LogFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Reads definitions from {@code .json} files. */
public final class Definitions {
    private Definitions() {}

    public static boolean isDefinition(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    public static Snapshot read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Reducer.start(LogFormat.readDefinition(in));
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(file + ": " + refusal.getMessage(), refusal);
        }
    }
}
