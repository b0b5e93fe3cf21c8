package dev.checkgrid.jdbc;

import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What differs between the databases. */
sealed interface Dialect permits Sqlite, Postgres {
    static Dialect of(String product) throws SQLException {
        return switch (product) {
            case "SQLite" -> new Sqlite();
            case "PostgreSQL" -> new Postgres();
            default ->
                throw new SQLFeatureNotSupportedException(
                        "It is " + product + ", and only SQLite and PostgreSQL are supported");
        };
    }

    /** Whether statements travel over a network. */
    boolean isRemote();

    /** Whether a connection that was just borrowed is in a transaction that has read or written a table. */
    boolean isInTransaction(Sql sql) throws SQLException;

    /** Readies a connection that was just opened or borrowed. */
    void prepare(Sql sql) throws SQLException;

    /** Returns the file that a connection has open, if the database is one. */
    Optional<Path> file(Sql sql) throws SQLException;

    /** Returns an expression that names the database which a connection leads to, and perhaps its default schema. */
    String whereabouts(boolean withSchema);

    /** Returns an expression on a row of {@code checkgrid_grid} that tells it from its namesake on another server. */
    String origin();

    /** Returns a text that changes with any append. That is much cheaper than looking at each log. */
    String pulse(Sql sql) throws SQLException;

    /** Returns the schema that holds the tables: the one named, or else the first in which the connection finds them. */
    Optional<String> schemaWithTables(Sql sql, @Nullable String named) throws SQLException;

    /** Whether one of our tables exists beside those of a log. */
    boolean hasTable(Sql sql, Tables log, String name) throws SQLException;

    /** Returns the schema in which a connection creates tables. */
    String defaultSchema(Sql sql) throws SQLException;

    /** Begins a transaction whose commit is durable, and which alone writes a log or, given none, starts one. */
    void begin(Sql sql, @Nullable Tables log) throws SQLException;

    /** Lets watchers know, at the commit, that a log has new events. The one with that id knows already. */
    void announce(Sql sql, Tables log, String watchId) throws SQLException;
}
