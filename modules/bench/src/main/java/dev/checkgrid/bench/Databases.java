package dev.checkgrid.bench;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One durable click, beside one {@code INSERT} of its line that is just as durable. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Databases {
    private static final Event CLICK = Events.toggle("row 0", "A");
    private static final Path FILE = Path.of("clicks.db");

    @Param({"PostgreSQL", "SQLite"})
    public String database;

    private @Nullable EmbeddedPostgres server;
    private GridStore store;
    private Connection plain;
    private PreparedStatement insert;
    private long seq;

    @Setup
    public void open() throws IOException, SQLException {
        String url = "jdbc:sqlite:" + FILE + "?synchronous=EXTRA";
        if (database.equals("PostgreSQL")) {
            server = startSyncing();
            url = server.getJdbcUrl("postgres", "postgres");
        }
        store = GridStore.open(JdbcJournal.open(url, "clicks"), Work.grid(Work.ids(1_000)));
        plain = DriverManager.getConnection(url);
        try (Statement statement = plain.createStatement()) {
            if (server != null) {
                statement.execute("SET synchronous_commit = on");
            }
            statement.execute("CREATE TABLE plain (seq BIGINT PRIMARY KEY, json TEXT NOT NULL)");
        }
        insert = plain.prepareStatement("INSERT INTO plain VALUES (?, ?)");
    }

    /** The embedded server is meant for tests, and starts with syncing off. */
    private static EmbeddedPostgres startSyncing() throws IOException, SQLException {
        EmbeddedPostgres started =
                EmbeddedPostgres.builder().setServerConfig("fsync", "on").start();
        try (Connection connection = started.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement();
                ResultSet setting = statement.executeQuery("SHOW fsync")) {
            if (!setting.next() || !setting.getString(1).equals("on")) {
                throw new IllegalStateException("The server does not sync");
            }
        }
        return started;
    }

    @TearDown
    public void close() throws IOException, SQLException {
        store.close();
        plain.close();
        Files.deleteIfExists(FILE);
        if (server != null) {
            server.close();
        }
    }

    @Benchmark
    public Outcome store() {
        return store.dispatch(CLICK).join();
    }

    @Benchmark
    public int insert() throws SQLException {
        insert.setLong(1, ++seq);
        insert.setString(2, LogFormat.eventLine(CLICK.withTime(Instant.now()), seq));
        return insert.executeUpdate();
    }
}
