package dev.checkgrid.app.storage;

import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.LogFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;

/** Reads definitions from {@code .json} files. */
public final class Definitions {
    private Definitions() {}

    public static boolean isDefinition(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    /** Returns the start of a log. */
    public static Snapshot read(Path file) throws IOException {
        return read(file, Reducer::start);
    }

    /** Whatever the last step refuses is reported as a fault of the file too. */
    public static <T> T read(Path file, Function<Grid, T> then) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return then.apply(LogFormat.readDefinition(in));
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(file + ": " + refusal.getMessage(), refusal);
        }
    }
}
