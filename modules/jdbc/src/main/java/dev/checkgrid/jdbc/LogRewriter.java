package dev.checkgrid.jdbc;

import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.JournalException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Removes things from a log whose tables exist. Each change is one transaction, under the log's lock. */
record LogRewriter(Appender appender) {
    /** No one statement may keep the server silent for long. */
    private static final int ROWS_PER_DELETE = 100_000;

    /** Writes only what differs between the two histories. The later has one more event. */
    boolean replace(Snapshot from, Snapshot to) {
        Tables tables = appender.tables();
        String commit = UUID.randomUUID().toString();
        return appender.database()
                .write(
                        tables::lock,
                        sql -> {
                            if (!appender.endsAs(sql, from)) {
                                return false;
                            }
                            forget(sql, from.history(), to.history());
                            updateEvents(sql, from, to.history());
                            tables.insertEvents(
                                    sql,
                                    from.version(),
                                    List.of(to.history().get(to.version()).event()),
                                    commit);
                            return finish(sql);
                        },
                        sql -> tables.wasWrittenBy(sql, to.version(), commit));
    }

    private void forget(Sql sql, History from, History to) throws SQLException {
        Tables tables = appender.tables();
        if (to.firstVersion() > from.firstVersion()) {
            deleteEvents(sql, from.firstVersion(), to.firstVersion());
            tables.insertFirstVersion(sql, to.firstVersion());
            sql.run(
                    "UPDATE " + tables.grids() + " SET json = ? WHERE name = ?",
                    LogFormat.firstLine(to.firstDefinition()),
                    tables.grid());
        }
    }

    private void deleteEvents(Sql sql, long first, long last) throws SQLException {
        Tables tables = appender.tables();
        for (long seq = first; seq <= last; seq += ROWS_PER_DELETE) {
            sql.run(
                    "DELETE FROM " + tables.events() + " WHERE grid = ? AND seq BETWEEN ? AND ?",
                    tables.grid(),
                    seq,
                    Math.min(last, seq + ROWS_PER_DELETE - 1));
        }
    }

    private void updateEvents(Sql sql, Snapshot from, History to) throws SQLException {
        Tables tables = appender.tables();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (long seq = to.firstVersion() + 1; seq <= from.version(); seq++) {
            Event event = to.get(seq).event();
            if (!event.equals(from.history().get(seq).event())) {
                rows.add(Arrays.asList(LogFormat.eventLine(event, seq), tables.grid(), seq));
            }
            if (rows.size() == Tables.ROWS_PER_BATCH || (seq == from.version() && !rows.isEmpty())) {
                sql.batch("UPDATE " + tables.events() + " SET json = ? WHERE grid = ? AND seq = ?", rows);
                rows.clear();
            }
        }
    }

    /** Returns false if there is no such log. */
    boolean delete() {
        Tables tables = appender.tables();
        return appender.database()
                .write(
                        tables::lock,
                        sql -> {
                            appender.location().find(sql);
                            long last = tables.version(sql);
                            if (last < 0) {
                                return false;
                            }
                            deleteEvents(sql, 0, last);
                            if (sql.dialect().hasTable(sql, tables, "mirror")) {
                                sql.run("DELETE FROM " + tables.mirrors() + " WHERE grid = ?", tables.grid());
                            }
                            sql.run("DELETE FROM " + tables.grids() + " WHERE name = ?", tables.grid());
                            return finish(sql);
                        },
                        sql -> tables.version(sql) < 0);
    }

    private boolean finish(Sql sql) throws SQLException {
        sql.dialect().markForPurge(sql, appender.tables());
        sql.dialect().announce(sql, appender.tables(), Appender.NO_WATCH);
        return true;
    }

    void purge() {
        try {
            appender.database().query(sql -> {
                sql.dialect().purge(sql, appender.tables());
                return true;
            });
        } catch (JournalException failure) {
            throw new JournalException(
                    "The log has been changed, but its file may still hold the old bytes, so do the same again. "
                            + failure.getMessage(),
                    failure);
        }
    }
}
