package dev.checkgrid.jdbc;

import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.Duration;

/** What differs between the databases. */
sealed interface Dialect permits Sqlite, Postgres {
    /** How long to wait for a lock, or for a database that must say whether a commit landed. */
    Duration PATIENCE = Duration.ofSeconds(60);

    static Dialect of(String product) throws SQLException {
        return switch (product) {
            case "SQLite" -> new Sqlite();
            case "PostgreSQL" -> new Postgres();
            default ->
                throw new SQLFeatureNotSupportedException(
                        "It is " + product + ", and only SQLite and PostgreSQL are supported");
        };
    }

    /** Readies a connection that was just opened or borrowed. */
    void prepare(Sql sql) throws SQLException;

    boolean hasTables(Sql sql) throws SQLException;

    /** Begins a transaction whose commit is durable, and waits until it alone holds a lock. */
    void begin(Sql sql, Database.Lock lock, String grid) throws SQLException;

    /** Lets watchers know, at the commit, that a grid has new events. */
    void announce(Sql sql, String grid) throws SQLException;
}
