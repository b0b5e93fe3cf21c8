package dev.checkgrid.jdbc;

import io.vavr.control.Try;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A real PostgreSQL, started once, in which each test gets a database of its own. */
final class Server {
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
}
