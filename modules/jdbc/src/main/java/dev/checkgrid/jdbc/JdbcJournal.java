package dev.checkgrid.jdbc;

import static dev.checkgrid.text.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.text.Checks;
import dev.checkgrid.text.Refusal;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import io.vavr.control.Try;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import javax.sql.DataSource;

/**
 * One named log in a SQLite or PostgreSQL database, which any number of stores may write at once. Safe from any thread.
 *
 * <p>Nothing connects until the journal is used, and the tables are created when the first log is started. Given a URL,
 * it keeps one connection and renews it when it is lost. Given a {@link DataSource}, it borrows one for each operation.
 * On PostgreSQL a store holds one more, to listen on.
 */
public final class JdbcJournal implements Journal {
    private static final int LONGEST_NAME = 200;
    private static final int PAGE = 2_000;
    private static final long POLL_MILLIS = 100;

    private final Connector connector;
    private final String name;
    private final boolean writable;
    private final Database database;
    private final Tables tables;

    private JdbcJournal(Connector connector, String name, boolean writable) {
        Checks.atMost(LONGEST_NAME, name.length(), "characters in the name of a grid");
        if (name.isEmpty() || name.indexOf(0) >= 0 || !UTF_8.newEncoder().canEncode(name)) {
            throw new Refusal(quote(name) + " cannot name a grid. Use plain text of one character or more.");
        }
        this.connector = connector;
        this.name = name;
        this.writable = writable;
        database = new Database(connector, toString(), name);
        tables = new Tables(name, toString());
    }

    /** Opens a log in a SQLite file, which is created if it is missing. */
    public static JdbcJournal sqlite(Path file, String gridName) {
        return new JdbcJournal(UrlConnector.ofFile(file), gridName, true);
    }

    /**
     * Opens a log at a {@code jdbc:sqlite:} or {@code jdbc:postgresql:} URL. No message shows the URL's password.
     *
     * @throws IllegalArgumentException for any other kind of URL
     */
    public static JdbcJournal open(String url, String gridName) {
        return new JdbcJournal(UrlConnector.of(url), gridName, true);
    }

    /** Opens a log in the application's own SQLite or PostgreSQL database. */
    public static JdbcJournal open(DataSource source, String gridName) {
        return new JdbcJournal(new PoolConnector(source), gridName, true);
    }

    /** Returns a new journal of the same log that reads and follows it, and never creates or changes anything. */
    public JdbcJournal readOnly() {
        return new JdbcJournal(connector.withoutCreating(), name, false);
    }

    /** Returns the names of all the grids in the database, in order. */
    public synchronized List<String> gridNames() {
        return database.query(sql -> tables.exist(sql) ? tables.names(sql) : List.of());
    }

    @Override
    public synchronized Optional<Grid> grid() {
        Optional<String> line = database.query(sql -> tables.exist(sql) ? tables.firstLine(sql) : Optional.empty());
        try {
            return line.map(LogFormat::parseFirstLine);
        } catch (IllegalArgumentException refusal) {
            throw damage(0, refusal);
        }
    }

    @Override
    public synchronized boolean start(Grid grid, List<Event> events) {
        requireWritable();
        if (database.query(sql -> tables.exist(sql) && tables.isStarted(sql))) {
            return false;
        }
        String commit = UUID.randomUUID().toString();
        String line = LogFormat.firstLine(grid);
        return database.write(
                Database.Lock.SCHEMA,
                sql -> {
                    tables.createIfMissing(sql);
                    boolean fresh = !tables.isStarted(sql);
                    if (fresh) {
                        tables.insertGrid(sql, line, commit);
                        tables.insertEvents(sql, 0, events, commit);
                    }
                    return fresh;
                },
                sql -> tables.exist(sql) && tables.wasStartedBy(sql, commit));
    }

    @Override
    public void read(long after, Predicate<Event> reader) {
        long version = after;
        List<Tables.Stored> page;
        do {
            page = page(version);
            for (Tables.Stored stored : page) {
                try {
                    if (stored.seq() != ++version) {
                        throw new Refusal(
                                "The event is missing from checkgrid_event. Restore the database from a backup, or copy the versions before it.");
                    }
                    if (!reader.test(LogFormat.parseEventLine(stored.line(), version))) {
                        return;
                    }
                } catch (IllegalArgumentException refusal) {
                    throw damage(version, refusal);
                }
            }
        } while (page.size() == PAGE);
    }

    /** Reading by pages holds no lock while the reader works. */
    private synchronized List<Tables.Stored> page(long after) {
        return database.query(sql -> tables.exist(sql) ? tables.events(sql, after, PAGE) : List.of());
    }

    @Override
    public synchronized boolean append(long version, List<Event> events) {
        requireWritable();
        String commit = UUID.randomUUID().toString();
        return database.query(tables::exist)
                && database.write(
                        Database.Lock.GRID,
                        sql -> {
                            boolean current = tables.version(sql) == version;
                            if (current) {
                                tables.insertEvents(sql, version, events, commit);
                                sql.dialect().announce(sql, name);
                            }
                            return current;
                        },
                        sql -> events.isEmpty() || tables.wasWrittenBy(sql, version + 1, commit));
    }

    @Override
    public synchronized void exclusively(Runnable work) {
        if (writable && database.query(tables::exist)) {
            database.holding(work);
        } else {
            work.run();
        }
    }

    /** PostgreSQL tells its listeners of each commit. SQLite cannot, so it is polled. */
    @Override
    public synchronized Disposable watch(Runnable listener) {
        if (database.query(Sql::dialect) instanceof Postgres) {
            return PostgresListener.start(connector, name, listener);
        }
        return Observable.interval(POLL_MILLIS, TimeUnit.MILLISECONDS, Schedulers.io())
                .map(tick -> Try.of(this::version).getOrElse(-1L))
                .distinctUntilChanged()
                .subscribe(version -> listener.run());
    }

    private synchronized long version() {
        return database.query(tables::version);
    }

    @Override
    public synchronized void close() {
        database.close();
    }

    private void requireWritable() {
        if (!writable) {
            throw new JournalException(this + " is open read-only. Open it for writing.");
        }
    }

    private JournalException damage(long version, IllegalArgumentException refusal) {
        return new JournalException(this + ", version " + version + ": " + refusal.getMessage(), refusal);
    }

    /** Returns the database, without any password, and the name of the grid. */
    @Override
    public String toString() {
        return connector.name() + " (grid " + quote(name) + ")";
    }
}
