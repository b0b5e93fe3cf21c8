package dev.checkgrid.jdbc;

import static dev.checkgrid.internal.text.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.vavr.control.Try;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * One named log in PostgreSQL, MySQL, MariaDB, SQLite or H2, which any number of stores may write at once. Safe from any thread.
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
    private final List<WatchedLogs.Watch> watches = new CopyOnWriteArrayList<>();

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
     * Opens a log at a JDBC URL, through a driver on the class path. No message shows the URL's password.
     *
     * @throws IllegalArgumentException if the URL names none of these databases, and no driver takes it
     */
    public static JdbcJournal open(String url, String gridName) {
        return new JdbcJournal(UrlConnector.of(url), gridName);
    }

    /**
     * Opens a log in the application's own database. Pass the pool itself, and the same object for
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
     * Returns a new journal of the log of this name in a schema, or a MySQL database, which must exist. The name is taken exactly,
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
     * A store catches up on what was written without the mirror, and is behind until it has. A journal may have several.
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

    /** As {@link #gridNames}, with each one's version and last event. It folds no log. */
    public synchronized List<StoredGrid> grids() {
        return ask(List.of(), (sql, tables) -> tables.summaries(sql));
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
        database.query(location::toCreate).ifPresent(this::create);
        if (ask(false, (sql, tables) -> tables.version(sql) >= 0)) {
            return false;
        }
        Tables tables = database.query(location::foundOrPlanned);
        String commit = UUID.randomUUID().toString();
        String line = LogFormat.firstLine(grid);
        return database.write(
                tables::lockForStarting,
                sql -> {
                    location.find(sql);
                    if (tables.version(sql) >= 0) {
                        return false;
                    }
                    tables.insertGrid(sql, line, commit);
                    tables.insertFirstVersion(sql, grid.firstVersion());
                    tables.insertEvents(sql, grid.firstVersion(), events, commit);
                    return true;
                },
                sql -> location.find(sql).isPresent() && tables.wasStartedBy(sql, commit));
    }

    private void create(Tables planned) {
        database.write(
                planned::lockForCreating,
                sql -> location.toCreate(sql).isPresent() && planned.create(sql),
                sql -> location.toCreate(sql).isEmpty());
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
                    long first = grid().map(Grid::firstVersion).orElse(0L);
                    throw version <= first
                            ? new JournalException(this + " has forgotten the events up to version " + first
                                    + ". Read it again from there.")
                            : damage(version, refusal);
                }
            }
        } while (page.size() == PAGE);
    }

    /** Folds the whole log, and brings the mirrors to its end. It fails if a mirror cannot take over its table at first. */
    @Override
    public Snapshot replay() {
        Snapshot end = replayUndisturbed();
        synchronized (this) {
            mirrors.forEach(mirror -> mirror.attach(database, tables().orElseThrow(), end));
        }
        // A store that is being opened meets such a failure again, and reports it through its health.
        Try.run(() -> reached(end))
                .onFailure(failure ->
                        System.getLogger("dev.checkgrid").log(System.Logger.Level.WARNING, failure.getMessage()));
        return end;
    }

    /** It reads page by page, and so begins again if the log is rewritten meanwhile. */
    private Snapshot replayUndisturbed() {
        while (true) {
            long known = lastVersion();
            Try<Snapshot> end = Try.ofSupplier(Journal.super::replay);
            boolean[] rewritten = {false};
            if (known >= 0
                    && (end.isSuccess()
                            ? end.get().version() > known
                            : !(end.getCause().getCause() instanceof SQLException))) {
                read(Math.max(known, grid().map(Grid::firstVersion).orElse(0L)), event -> {
                    rewritten[0] = Reads.isRewrite(event);
                    return !rewritten[0];
                });
            }
            if (!rewritten[0]) {
                return end.get();
            }
        }
    }

    private synchronized long lastVersion() {
        return ask(-1L, (sql, tables) -> tables.version(sql));
    }

    /** Brings the mirrors up to date with what was written without them. */
    @Override
    public synchronized void reached(Snapshot snapshot) {
        mirrors.forEach(mirror -> mirror.catchUp(database, tables().orElseThrow(), snapshot, Set.of()));
    }

    /** Reading by pages holds no lock while the reader works. */
    private synchronized List<Tables.Stored> page(long after) {
        return ask(List.of(), (sql, tables) -> {
            List<Tables.Stored> page = tables.events(sql, after, PAGE);
            if (page.size() < PAGE) {
                location.requireCaughtUp(
                        sql, page.isEmpty() ? after : page.get(page.size() - 1).seq());
            }
            page.forEach(stored -> location.sawEnd(stored.seq()));
            return page;
        });
    }

    @Override
    public synchronized boolean append(long version, List<Event> events) {
        return appender().map(appender -> appender.append(version, events)).orElse(false);
    }

    @Override
    public synchronized boolean advance(Snapshot from, Snapshot to) {
        // A store need not hear of its own events, but one that shares this journal must.
        List<WatchedLogs.Watch> all = List.copyOf(watches);
        WatchedLogs.Watch knowing = all.size() == 1 ? all.get(0) : null;
        return appender().map(appender -> appender.advance(from, to, knowing)).orElse(false);
    }

    @Override
    public boolean startAsCopyOf(Snapshot snapshot) {
        return start(snapshot.history().firstDefinition(), snapshot.history().events());
    }

    @Override
    public synchronized boolean replace(Snapshot from, Snapshot to) {
        return appender()
                .map(appender -> new LogRewriter(appender).replace(from, to))
                .orElse(false);
    }

    /** On SQLite, this vacuums the file and empties its write-ahead log. */
    @Override
    public synchronized void purge() {
        appender().map(LogRewriter::new).ifPresent(LogRewriter::purge);
    }

    /**
     * Deletes this log for good, with its events and the places of its mirrors. The mirrors' own tables stay as they are.
     * Stores that have it open fail. Returns false if there is no such log.
     */
    public synchronized boolean delete() {
        boolean deleted =
                appender().map(appender -> new LogRewriter(appender).delete()).orElse(false);
        purge();
        return deleted;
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
        return database.query(sql -> {
            WatchedLogs.Watch watch = new WatchedLogs.Watch(
                    location.foundOrPlanned(sql), toString(), location::sawEnd, listener, trouble);
            String whereabouts = sql.text("SELECT " + sql.dialect().whereabouts(false));
            Disposable watching = Watcher.add(new Watcher.Key(connector, timeouts, whereabouts), watch);
            watches.add(watch);
            return new CompositeDisposable(watching, Disposable.fromRunnable(() -> watches.remove(watch)));
        });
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
