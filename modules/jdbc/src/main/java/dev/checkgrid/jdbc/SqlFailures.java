package dev.checkgrid.jdbc;

import dev.checkgrid.store.JournalException;
import dev.checkgrid.text.Text;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells a database's failures apart, and words them. */
final class SqlFailures {
    /** The state of a failure that comes from the kind of {@code DataSource}. Its class is left to implementations. */
    static final String WRONG_SOURCE = "K0001";

    private SqlFailures() {}

    /** Class 08 is a connection exception, 57P a server that is going down or coming up, and 25P03 its timeout. */
    static boolean isLostConnection(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        return state.startsWith("08") || state.startsWith("57P") || state.equals("25P03");
    }

    static boolean isLockTimeout(SQLException failure) {
        return "55P03".equals(failure.getSQLState());
    }

    /** SQLite has no states, and its code 1 stands for any error in a statement. */
    static boolean mayBeMissingTableOrRight(SQLException failure) {
        String state = failure.getSQLState();
        return state == null ? failure.getErrorCode() == 1 : state.startsWith("42") || state.equals("3F000");
    }

    static SQLException interrupted() {
        Thread.currentThread().interrupt();
        return new SQLException("Interrupted", new InterruptedException());
    }

    /** Takes what happened to the place, such as {@code cannot be read}. */
    static JournalException of(String place, String what, SQLException failure) {
        if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(InterruptedException.class::isInstance)) {
            return new JournalException(
                    place + " was left as it is, because the thread was interrupted. Try again on one that is not.",
                    failure);
        }
        String cause = String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("\\.$", "");
        return new JournalException(
                place + " " + what + ": " + Text.printable(cause) + ". " + remedy(cause, failure), failure);
    }

    private static String remedy(String cause, SQLException failure) {
        return switch (String.valueOf(failure.getSQLState())) {
            case WRONG_SOURCE ->
                "Pass the pool itself: not a proxy that joins transactions, nor one that picks a database or schema by thread.";
            case "42501" ->
                "Have the tables created and the rights granted, as the manual's page on storage lists them.";
            case "3F000" -> "Create the schema, or name one that exists.";
            default ->
                cause.startsWith("No suitable driver")
                        ? "Check the URL, and add the JDBC driver to the application."
                        : "Check the database and the way to it, and try again.";
        };
    }
}
