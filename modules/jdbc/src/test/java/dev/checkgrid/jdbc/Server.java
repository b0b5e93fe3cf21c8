package dev.checkgrid.jdbc;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.vavr.control.Try;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A real PostgreSQL, started once, in which each test gets a database of its own. */
final class Server {
    /** With these, only a notification or a poll brings news within a test's time. */
    static final Timeouts NO_SWEEPS = new Timeouts(Duration.ofHours(1));

    private static final AtomicInteger DATABASES = new AtomicInteger();
    private static final EmbeddedPostgres POSTGRES =
            Try.of(EmbeddedPostgres::start).get();

    private Server() {}

    static int port() {
        return POSTGRES.getPort();
    }

    static String newDatabase() {
        String name = "test" + DATABASES.incrementAndGet();
        sql(POSTGRES.getJdbcUrl("postgres", "postgres"), "CREATE DATABASE " + name);
        return POSTGRES.getJdbcUrl("postgres", name);
    }

    /** Runs a statement, and returns the first column of its result, if it has one. */
    static List<String> sql(String url, String text) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            for (ResultSet rows = statement.execute(text) ? statement.getResultSet() : null;
                    rows != null && rows.next(); ) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Returns a real pool, as an application has. */
    static HikariDataSource pool(String url, int size, Consumer<HikariConfig> setup) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setMaximumPoolSize(size);
        setup.accept(config);
        return new HikariDataSource(config);
    }

    static HikariDataSource pool(String url, int size) {
        return pool(url, size, config -> {});
    }

    /** Returns a server of its own, whose data outlasts it. */
    static EmbeddedPostgres.Builder keeping(Path data) {
        return EmbeddedPostgres.builder().setDataDirectory(data).setCleanDataDirectory(false);
    }
}
