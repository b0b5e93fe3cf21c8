package dev.checkgrid.jdbc;

import dev.checkgrid.Event;
import dev.checkgrid.log.LogFormat;
import io.vavr.control.Try;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One grid of a database, as {@link JdbcJournal#grids} lists it. Immutable. */
public final class StoredGrid {
    private final String name;
    private final long version;
    private final @Nullable Event lastEvent;

    StoredGrid(String name, long version, @Nullable String lastLine) {
        this.name = name;
        this.version = version;
        lastEvent = lastLine == null
                ? null
                : Try.of(() -> LogFormat.parseEventLine(lastLine, version)).getOrNull();
    }

    /** Returns the name that a journal opens it by. */
    public String name() {
        return name;
    }

    /** Returns its latest version. */
    public long version() {
        return version;
    }

    /** Returns the event of that version. There is none at version 0, or if its line is damaged or from a later release. */
    public Optional<Event> lastEvent() {
        return Optional.ofNullable(lastEvent);
    }

    @Override
    public String toString() {
        return name + " at version " + version;
    }
}
