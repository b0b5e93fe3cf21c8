package dev.checkgrid.jdbc;

import io.vavr.control.Try;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The connections that all journals of one URL share. One stays open while any journal is, and more while they are busy. */
final class OwnConnections implements Connections {
    private record Key(UrlConnector connector, Timeouts timeouts) {}

    private record Idle(Sql sql, long since) {
        long millis() {
            return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - since);
        }
    }

    /** A SQLite file, as it was when a connection opened it. The connection stays with it if another takes its name. */
    private record OpenedFile(Path path, Optional<Object> identity) {
        static OpenedFile at(Path path) {
            return new OpenedFile(
                    path,
                    Try.of(() -> Files.readAttributes(path, BasicFileAttributes.class)
                                    .fileKey())
                            .toJavaOptional());
        }

        boolean isStillThere() {
            return equals(at(path));
        }
    }

    private static final int MOST = 10;
    private static final long SURPLUS_MILLIS = 1_000;
    private static final int PING_SECONDS = 2;
    private static final Map<Key, OwnConnections> OPEN = new HashMap<>();

    private final Key key;
    private final Semaphore room;
    private final Deque<Idle> idle = new ArrayDeque<>();
    private final Map<Sql, OpenedFile> files = new ConcurrentHashMap<>();
    private final AtomicInteger users = new AtomicInteger();
    private boolean trimIsDue;

    private OwnConnections(Key key) {
        this.key = key;
        room = new Semaphore(key.connector().isPrivate() ? 1 : MOST, true);
    }

    static OwnConnections of(UrlConnector connector, Timeouts timeouts) {
        synchronized (OPEN) {
            OwnConnections connections = OPEN.computeIfAbsent(new Key(connector, timeouts), OwnConnections::new);
            connections.users.incrementAndGet();
            return connections;
        }
    }

    @Override
    public Sql borrow(boolean mayCreate) throws SQLException {
        key.timeouts().acquire(room);
        try {
            for (Idle next = takeIdle(); next != null; next = takeIdle()) {
                if (isUsable(next)) {
                    return next.sql();
                }
                discard(next.sql());
            }
            return connect(mayCreate);
        } catch (SQLException | RuntimeException | Error failure) {
            room.release();
            throw failure;
        }
    }

    @Override
    public Object pool() {
        return this;
    }

    private synchronized @Nullable Idle takeIdle() {
        return idle.pollFirst();
    }

    /** A firewall may have forgotten a connection that was idle for long. */
    private boolean isUsable(Idle candidate) throws SQLException {
        OpenedFile file = files.get(candidate.sql());
        return file != null
                ? file.isStillThere()
                : candidate.millis() < key.timeouts().silentServerMillis()
                        || candidate.sql().connection().isValid(PING_SECONDS);
    }

    private Sql connect(boolean mayCreate) throws SQLException {
        Sql sql = Sql.own(key.connector().connect(mayCreate, key.timeouts()), key.timeouts());
        try {
            sql.dialect().file(sql).ifPresent(path -> files.put(sql, OpenedFile.at(path)));
            return sql;
        } catch (SQLException | RuntimeException failure) {
            discard(sql);
            throw failure;
        }
    }

    /** Whatever cut one connection has most likely cut those that wait. */
    @Override
    public void giveBack(Sql sql) {
        if (sql.isAborted()) {
            discard(sql);
        } else {
            synchronized (this) {
                idle.addFirst(new Idle(sql, System.nanoTime()));
                scheduleTrim();
            }
        }
        if (sql.isAborted() || users.get() == 0) {
            closeIdle(0, 0);
        }
        room.release();
    }

    private synchronized void scheduleTrim() {
        if (idle.size() > 1 && !trimIsDue) {
            trimIsDue = true;
            Daemons.after(SURPLUS_MILLIS, this::trim);
        }
    }

    private void trim() {
        closeIdle(1, SURPLUS_MILLIS);
        synchronized (this) {
            trimIsDue = false;
            scheduleTrim();
        }
    }

    private void closeIdle(int kept, long leastMillis) {
        List<Sql> surplus = new ArrayList<>();
        synchronized (this) {
            while (idle.size() > kept && idle.getLast().millis() >= leastMillis) {
                surplus.add(idle.removeLast().sql());
            }
        }
        surplus.forEach(this::discard);
    }

    private void discard(Sql sql) {
        files.remove(sql);
        sql.close();
    }

    @Override
    public boolean hasSpare() {
        return true;
    }

    @Override
    public void close() {
        synchronized (OPEN) {
            if (users.decrementAndGet() > 0) {
                return;
            }
            OPEN.remove(key);
        }
        closeIdle(0, 0);
    }
}
