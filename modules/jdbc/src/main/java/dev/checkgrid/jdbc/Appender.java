package dev.checkgrid.jdbc;

import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.LogFormat;
import io.vavr.control.Try;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Adds events to a log whose tables exist, if it ends as the caller expects. On PostgreSQL a click takes two trips: one
 * locks the log and looks at its end, and one inserts and commits.
 */
record Appender(Database database, Location location, Tables tables, List<Mirroring> mirrors) {
    /** Stands for the watch that need not be told, when all must be. */
    static final String NO_WATCH = "-";

    boolean append(long version, List<Event> events) {
        return appendIf(sql -> endsAt(sql, version), version, events, null);
    }

    /** Takes the watch of the store that writes, which need not hear of it. */
    boolean advance(Snapshot from, Snapshot to, WatchedLogs.@Nullable Watch knowing) {
        List<Event> events =
                to.history().after(from.version()).map(History.Entry::event).toList();
        return appendIf(sql -> endsAs(sql, from) && mirror(sql, to), from.version(), events, knowing);
    }

    private boolean mirror(Sql sql, Snapshot to) throws SQLException {
        for (Mirroring mirror : mirrors) {
            mirror.bringTo(sql, tables, to, Set.of());
        }
        return true;
    }

    private boolean appendIf(
            Database.Work<Boolean> isCurrent, long version, List<Event> events, WatchedLogs.@Nullable Watch knowing) {
        String commit = UUID.randomUUID().toString();
        BooleanSupplier write = () -> database.write(
                tables::lock,
                sql -> {
                    boolean current = isCurrent.run(sql);
                    if (current) {
                        tables.insertEvents(sql, version, events, commit);
                        sql.dialect().announce(sql, tables, knowing == null ? NO_WATCH : knowing.id);
                    }
                    return current;
                },
                sql -> location.find(sql).isPresent()
                        && (events.isEmpty() || tables.wasWrittenBy(sql, version + 1, commit)));
        boolean written = knowing == null ? write.getAsBoolean() : knowing.overlooking(commit, write);
        if (written) {
            location.sawEnd(version + events.size());
        }
        return written;
    }

    private boolean endsAt(Sql sql, long version) throws SQLException {
        return location.find(sql).isPresent() && tables.version(sql) == version;
    }

    /** Another program may have spelled the last line in another way, so one that differs is read before it is judged. */
    boolean endsAs(Sql sql, Snapshot known) throws SQLException {
        long version = known.version();
        if (version == known.history().firstVersion()) {
            return endsAt(sql, version)
                    && Try.success(tables.firstLine(sql))
                            .map(line -> line.map(LogFormat::parseFirstLine))
                            .contains(Optional.of(known.history().definition()));
        }
        Event last = known.history().get(version).event();
        String line = Try.of(() -> LogFormat.eventLine(last, version)).getOrElse("");
        return location.surelyEndsWith(sql, new Tables.Stored(version, line))
                || (endsAt(sql, version)
                        && Try.success(tables.events(sql, version - 1, 1))
                                .map(found ->
                                        LogFormat.parseEventLine(found.get(0).line(), version))
                                .contains(last));
    }
}
