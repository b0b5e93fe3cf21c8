package dev.checkgrid.jdbc;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that differs between the databases. The defaults are standard SQL, or what most of them do. A dialect has no state. */
sealed interface Dialect permits Sqlite, Postgres, PulseTableDialect {
    static Stream<Dialect> all() {
        return Stream.of(new Postgres(), new Sqlite(), new MySql(), new H2());
    }

    static Dialect ofProduct(String product) throws SQLException {
        return named(product)
                .orElseThrow(() -> new SQLFeatureNotSupportedException(
                        "It is " + product + ", and only PostgreSQL, MySQL, MariaDB, SQLite and H2 are supported"));
    }

    /** Takes a product's name, or the word that follows {@code jdbc:} in its URLs. */
    static Optional<Dialect> named(String name) {
        return all().filter(dialect -> dialect.names().contains(name.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** Returns its products' names in lower case. The first names its schema file. */
    List<String> names();

    /** Returns what a failure of this database means, if it is one that the journal acts on. */
    Optional<SqlFailures.Kind> kindOf(SQLException failure);

    // Connections

    /** Returns the driver's settings for a connection of our own. */
    Map<String, String> settings(String url, boolean mayCreate, Timeouts timeouts);

    /** Whether statements travel over a socket whose timeout the driver can set. */
    boolean isRemote();

    /** Whether several statements can be sent as one text. */
    default boolean joinsStatements() {
        return false;
    }

    /** Whether a connection that was just borrowed is in a transaction of the application's. Asking ends none. */
    boolean isInTransaction(Sql sql) throws SQLException;

    /** Readies a connection that was just opened or borrowed. */
    default void prepare(Sql sql) throws SQLException {}

    default PreparedStatement statement(Connection connection, String text) throws SQLException {
        return connection.prepareStatement(text);
    }

    /** Returns the file that a connection has open, if the database is one that another file could replace. */
    default Optional<Path> file(Sql sql) throws SQLException {
        return Optional.empty();
    }

    /** Returns an expression that names the database which a connection leads to, and perhaps its default schema. */
    String whereabouts(boolean withSchema);

    /** Whether a connection leads to a copy, which may lack the latest commits. */
    default boolean isReplica(Sql sql) throws SQLException {
        return false;
    }

    /** Whether it leads to a replica that is known not to be applying them. */
    default boolean isStalledReplica(Sql sql) throws SQLException {
        return false;
    }

    // Tables

    default String table(String schema, String name) {
        return '"' + schema.replace("\"", "\"\"") + "\"." + name;
    }

    default String concat(String... expressions) {
        return String.join(" || ", expressions);
    }

    /** Returns a statement that inserts a row or replaces it. It takes the keys and then the values. */
    default String upsert(String table, List<String> keys, List<String> values) {
        return "INSERT INTO " + table + Tables.row(keys, values) + " ON CONFLICT (" + String.join(", ", keys)
                + ") DO UPDATE SET "
                + values.stream().map(value -> value + " = excluded." + value).collect(joining(", "));
    }

    /** Returns the schema that holds the tables: the one named, or else the first in which the connection finds them. */
    Optional<String> schemaWithTables(Sql sql, @Nullable String named) throws SQLException;

    /** Whether one of our tables exists beside those of a log. */
    boolean hasTable(Sql sql, Tables log, String name) throws SQLException;

    /** Returns the schema in which a connection creates tables. */
    String defaultSchema(Sql sql) throws SQLException;

    /** Whether creating a table commits. Its schema file can then be run again, and by several at once. */
    default boolean commitsDefinitions() {
        return false;
    }

    // Transactions

    /** Begins a transaction whose reads see each earlier commit. */
    void begin(Sql sql) throws SQLException;

    /** Keeps others from creating tables until the transaction ends, if that can be done. */
    default void lockForCreating(Sql sql) throws SQLException {}

    /** Keeps others from starting a log until then. */
    default void lockForStarting(Sql sql, Tables log) throws SQLException {
        lockForCreating(sql);
    }

    /** Keeps others from writing a log until then. */
    default void lockForWriting(Sql sql, Tables log) throws SQLException {
        sql.soon("SELECT 1 FROM " + log.grids() + " WHERE name = ? FOR UPDATE", log.grid());
    }

    /** Follows the lock, before any change. */
    default void afterLocking(Sql sql) throws SQLException {}

    /** Ends a transaction, and keeps none of its changes. */
    default void rollBack(Sql sql) throws SQLException {
        sql.run("ROLLBACK");
    }

    /** Makes a schema the only one in which the application's statements find tables, until then. */
    void useSchema(Sql sql, String schema) throws SQLException;

    /** Makes what was just committed durable, if the commit has not. */
    default void sync(Sql sql) throws SQLException {}

    // News

    /** Lets watchers know, at the commit, that a log has new events. The one with that id knows already. */
    default void announce(Sql sql, Tables log, String watchId) throws SQLException {}

    /** Returns a text that changes with any append in some schemas. That is much cheaper than looking at each log. */
    String pulse(Sql sql, Set<String> schemas) throws SQLException;

    // Removed text

    /** Notes, within a transaction, that it removes text which {@link #purge} must clear away. */
    default void markForPurge(Sql sql, Tables log) throws SQLException {}

    /** Clears away the bytes of what such transactions have removed, as far as a client can. It runs outside any transaction. */
    default void purge(Sql sql, Tables log) throws SQLException {}
}
