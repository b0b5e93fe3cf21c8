package dev.checkgrid.jdbc;

import static dev.checkgrid.text.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.text.Checks;
import dev.checkgrid.text.Refusal;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * One named log in a SQLite or PostgreSQL database, which any number of stores may write at once. Safe from any thread.
 *
 * <p>Nothing connects until the journal is used, and the tables are created when the first log is started. A journal
 * holds a connection only while it works. All those of one URL or {@link DataSource} share one thread that watches for
 * others' events; on PostgreSQL it keeps one connection to listen on, if one can be spared.
 */
public final class JdbcJournal implements Journal {
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_SCHEMA = 63;
    private static final int PAGE = 2_000;

    private final Connector connector;
    private final String name;
    private final @Nullable String schema;
    private final boolean writable;
    private final Timeouts timeouts;
    private final List<Mirroring> mirrors;
    private final Location location;
    private final Database database;
    private final List<String> watchIds = new CopyOnWriteArrayList<>();

    private JdbcJournal(Connector connector, String name) {
        this(connector, name, null, true, Timeouts.USUAL, List.of());
    }

    private JdbcJournal(
            Connector connector,
            String name,
            @Nullable String schema,
            boolean writable,
            Timeouts timeouts,
            List<Mirroring> mirrors) {
        this.mirrors = mirrors.stream()
                .map(each -> new Mirroring(each.name(), each.mirror(), schema))
                .toList();
        Checks.atMost(LONGEST_NAME, name.length(), "characters in the name of a grid");
        requirePlain(name, "grid");
        this.connector = connector;
        this.name = name;
        this.schema = schema;
        this.writable = writable;
        this.timeouts = timeouts;
        location = new Location(schema, name, toString());
        database = new Database(connector, timeouts, location, toString(), writable);
    }

    private static void requirePlain(String name, String of) {
        if (name.isEmpty() || name.indexOf(0) >= 0 || !UTF_8.newEncoder().canEncode(name)) {
            throw new Refusal(quote(name) + " cannot name a " + of + ". Use plain text of one character or more.");
        }
    }

    /** Opens a log in a SQLite file, which is created if it is missing. */
    public static JdbcJournal sqlite(Path file, String gridName) {
        return new JdbcJournal(UrlConnector.ofFile(file), gridName);
    }

    /**
     * Opens a log at a {@code jdbc:sqlite:} or {@code jdbc:postgresql:} URL. No message shows the URL's password.
     *
     * @throws IllegalArgumentException for any other kind of URL
     */
    public static JdbcJournal open(String url, String gridName) {
        return new JdbcJournal(UrlConnector.of(url), gridName);
    }

    /**
     * Opens a log in the application's own SQLite or PostgreSQL database. Pass the pool itself, and the same object for
     * every grid: it is used from several threads, and must lead to the same database and schema on each. A connection
     * that leads elsewhere is refused, and so is a write on one that comes in the middle of a transaction.
     */
    public static JdbcJournal open(DataSource source, String gridName) {
        return new JdbcJournal(new PoolConnector(source), gridName);
    }

    /** Returns a new journal of the same log that reads and follows it, and never creates or changes anything. */
    public JdbcJournal readOnly() {
        return new JdbcJournal(connector, name, schema, false, timeouts, List.of());
    }

    /**
     * Returns a new journal of the log of this name in a PostgreSQL schema, which must exist. The name is taken exactly,
     * as if in quotes. Without one, a journal uses the first schema on the search path that has the tables, or else
     * creates them in the first.
     *
     * @throws IllegalArgumentException if the name is empty, or longer than PostgreSQL keeps
     */
    public JdbcJournal inSchema(String schemaName) {
        requirePlain(schemaName, "schema");
        Checks.atMost(LONGEST_SCHEMA, schemaName.getBytes(UTF_8).length, "bytes in the name of a schema");
        return new JdbcJournal(connector, name, schemaName, writable, timeouts, mirrors);
    }

    /**
     * Returns a new journal of the same log that keeps an application's own table in step, in the transaction of the
     * events. At first the table must be empty, or hold the cells of some version, or the log is not opened.
     * What was written without the mirror is caught up on at each opening and each write. A journal may have several.
     *
     * @param mirrorName under which the database remembers how far this table is; the same on every node
     */
    public JdbcJournal mirroredTo(String mirrorName, Mirror mirror) {
        requireWritable();
        requirePlain(mirrorName, "mirror");
        if (mirrors.stream().anyMatch(other -> other.name().equals(mirrorName))) {
            throw new Refusal("The journal already has a mirror " + quote(mirrorName) + ". Give each its own name.");
        }
        Mirroring added = new Mirroring(mirrorName, requireNonNull(mirror, "mirror"), schema);
        return new JdbcJournal(
                connector,
                name,
                schema,
                writable,
                timeouts,
                Stream.concat(mirrors.stream(), Stream.of(added)).toList());
    }

    JdbcJournal withTimeouts(Timeouts other) {
        return new JdbcJournal(connector, name, schema, writable, other, mirrors);
    }

    /** Returns the names of all the grids in the database, or in the schema that this journal uses, in order. */
    public synchronized List<String> gridNames() {
        return ask(List.of(), (sql, tables) -> tables.names(sql));
    }

    private interface Question<T> {
        T ask(Sql sql, Tables tables) throws SQLException;
    }

    private <T> T ask(T withoutTables, Question<T> question) {
        return database.query(sql -> {
            Optional<Tables> tables = location.find(sql);
            return tables.isPresent() ? question.ask(sql, tables.get()) : withoutTables;
        });
    }

    private Optional<Tables> tables() {
        return location.known().or(() -> database.query(location::find));
    }

    @Override
    public synchronized Optional<Grid> grid() {
        Optional<String> line = ask(Optional.empty(), (sql, tables) -> tables.firstLine(sql));
        try {
            return line.map(LogFormat::parseFirstLine);
        } catch (IllegalArgumentException refusal) {
            throw damage(0, refusal);
        }
    }

    @Override
    public synchronized boolean start(Grid grid, List<Event> events) {
        requireWritable();
        if (ask(false, (sql, tables) -> tables.version(sql) >= 0)) {
            return false;
        }
        String commit = UUID.randomUUID().toString();
        String line = LogFormat.firstLine(grid);
        return database.write(
                null,
                sql -> {
                    Tables tables = location.foundOrPlanned(sql);
                    if (location.known().isEmpty()) {
                        tables.create(sql);
                    } else if (tables.version(sql) >= 0) {
                        return false;
                    }
                    tables.insertGrid(sql, line, commit);
                    tables.insertEvents(sql, 0, events, commit);
                    return true;
                },
                sql -> {
                    Optional<Tables> tables = location.find(sql);
                    return tables.isPresent() && tables.get().wasStartedBy(sql, commit);
                });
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

    /** Folds the whole log, and brings the mirrors to its end. */
    @Override
    public Snapshot replay() {
        Snapshot end = Journal.super.replay();
        synchronized (this) {
            mirrors.forEach(mirror -> mirror.catchUp(database, tables().orElseThrow(), end));
        }
        return end;
    }

    /** Reading by pages holds no lock while the reader works. */
    private synchronized List<Tables.Stored> page(long after) {
        return ask(List.of(), (sql, tables) -> tables.events(sql, after, PAGE));
    }

    @Override
    public synchronized boolean append(long version, List<Event> events) {
        return appender().map(appender -> appender.append(version, events)).orElse(false);
    }

    @Override
    public synchronized boolean advance(Snapshot from, Snapshot to) {
        // A store need not hear of its own events, but one that shares this journal must.
        List<String> ids = List.copyOf(watchIds);
        String knowing = ids.size() == 1 ? ids.get(0) : Appender.NO_WATCH;
        return appender().map(appender -> appender.advance(from, to, knowing)).orElse(false);
    }

    private Optional<Appender> appender() {
        requireWritable();
        return tables().map(tables -> new Appender(database, location, tables, mirrors));
    }

    @Override
    public synchronized void exclusively(Runnable work) {
        Optional<Tables> tables = writable ? tables() : Optional.empty();
        tables.ifPresentOrElse(log -> database.holding(log, work), work);
    }

    @Override
    public Disposable watch(Runnable listener) {
        return watch(listener, trouble -> listener.run());
    }

    @Override
    public synchronized Disposable watch(Runnable listener, Consumer<JournalException> trouble) {
        String id = UUID.randomUUID().toString();
        Disposable watch = database.query(sql -> Watcher.add(
                new Watcher.Key(
                        connector, timeouts, sql.text("SELECT " + sql.dialect().whereabouts(false))),
                new WatchedLogs.Watch(id, location.foundOrPlanned(sql), toString(), listener, trouble)));
        watchIds.add(id);
        return new CompositeDisposable(watch, Disposable.fromRunnable(() -> watchIds.remove(id)));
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

    /** Returns the database, without any password, and the names of the schema, if given, and the grid. */
    @Override
    public String toString() {
        return connector.name() + " (" + (schema == null ? "" : "schema " + quote(schema) + ", ") + "grid "
                + quote(name) + ")";
    }
}
