package dev.checkgrid.jdbc;

import dev.checkgrid.Snapshot;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.store.Journal;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The kinds of journal. Each makes new places for a log, given as a path or a URL. */
enum Storage {
    MEMORY,
    FILE,
    SQLITE,
    POSTGRES;

    private static final Map<String, Journal> IN_MEMORY = new ConcurrentHashMap<>();

    String newPlace(Path folder) {
        return switch (this) {
            case MEMORY -> "memory:" + folder;
            case FILE -> folder.resolve("grid.jsonl").toString();
            case SQLITE -> "jdbc:sqlite:" + folder.resolve("grids.db");
            case POSTGRES -> Server.newDatabase();
        };
    }

    static Journal open(String place) {
        return place.startsWith("memory:")
                ? IN_MEMORY.computeIfAbsent(place, unused -> Journal.inMemory())
                : place.startsWith("jdbc:") ? JdbcJournal.open(place, "default") : FileJournal.open(Path.of(place));
    }

    /** Opens a journal that may stand beside a writer. */
    static Journal read(String place) {
        return place.startsWith("memory:")
                ? open(place)
                : place.startsWith("jdbc:")
                        ? JdbcJournal.open(place, "default").readOnly()
                        : FileJournal.readOnly(Path.of(place));
    }

    static Snapshot replay(String place) {
        try (Journal journal = read(place)) {
            return journal.replay();
        }
    }
}
