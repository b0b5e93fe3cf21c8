package dev.checkgrid.jdbc;

import dev.checkgrid.internal.text.Text;
import dev.checkgrid.store.JournalException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells a database's failures apart, and words them. */
final class SqlFailures {
    /** The state of a failure that comes from the kind of {@code DataSource}. Its class is left to implementations. */
    static final String WRONG_SOURCE = "K0001";

    /** The failures that the journal acts on, or knows a remedy for. */
    enum Kind {
        LOST_CONNECTION,
        LOCK_NOT_HAD,
        MISSING_RIGHT,
        MISSING_SCHEMA
    }

    /** The database works, but is not as the journal needs it. */
    private static final class Unfit extends SQLException {
        private static final long serialVersionUID = 1;
        private final String remedy;

        Unfit(String cause, String remedy) {
            super(cause);
            this.remedy = remedy;
        }
    }

    private SqlFailures() {}

    static SQLException unfit(String cause, String remedy) {
        return new Unfit(cause, remedy);
    }

    /** A failure may come before there is a connection to name the database. Their codes do not overlap, so each is asked. */
    static boolean is(Kind kind, SQLException failure) {
        return Dialect.all().anyMatch(dialect -> dialect.kindOf(failure).equals(Optional.of(kind)));
    }

    /** Class 08 is the standard's connection exception. */
    static boolean isLostConnection(SQLException failure) {
        return String.valueOf(failure.getSQLState()).startsWith("08") || is(Kind.LOST_CONNECTION, failure);
    }

    /** SQLite has no states, and its code 1 stands for any error in a statement. */
    static boolean mayBeMissingTableOrRight(SQLException failure) {
        String state = failure.getSQLState();
        return state == null ? failure.getErrorCode() == 1 : state.startsWith("42") || is(Kind.MISSING_SCHEMA, failure);
    }

    static SQLException interrupted() {
        Thread.currentThread().interrupt();
        return new SQLException("Interrupted", new InterruptedException());
    }

    /** Takes what happened to the place, such as {@code cannot be read}. A commit in doubt is not worded here. */
    static JournalException of(String place, String what, SQLException failure) {
        if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(InterruptedException.class::isInstance)) {
            return JournalException.nothingStored(
                    place + " was left as it is, because the thread was interrupted. Try again on one that is not.",
                    failure);
        }
        String cause = String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("\\.$", "");
        String message = place + " " + what + ": " + Text.printable(cause) + ". " + remedy(cause, failure);
        return failure instanceof Mirroring.Refused
                ? JournalException.refused(message, failure)
                : JournalException.nothingStored(message, failure);
    }

    private static String remedy(String cause, SQLException failure) {
        if (failure instanceof Mirroring.Refused) {
            return "Mend the table, or take back the change that it refuses.";
        } else if (failure instanceof Unfit unfit) {
            return unfit.remedy;
        } else if (WRONG_SOURCE.equals(failure.getSQLState())) {
            return "Pass the pool itself: not a proxy that joins transactions, nor one that picks a database or schema by thread.";
        } else if (is(Kind.MISSING_RIGHT, failure)) {
            return "Have the tables created and the rights granted, as the manual's pages on databases and retention list them.";
        } else if (String.valueOf(failure.getSQLState()).startsWith("28")) {
            return "Check the user name and the password.";
        } else if (is(Kind.MISSING_SCHEMA, failure)) {
            return "Create the schema, or name one that exists.";
        }
        return cause.startsWith("No suitable driver")
                ? "Check the URL, and add the JDBC driver to the class path. The command checkgrid takes its jar from CHECKGRID_DRIVERS."
                : "Check the database and the way to it, and try again.";
    }
}
