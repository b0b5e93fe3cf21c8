package dev.checkgrid.store;

import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a store's grid can be trusted to be that of its log. Immutable. */
public final class Health {
    /** The three states of a store. */
    public enum Kind {
        /** It follows its log, and knows of no delay. A store in memory always is. */
        CURRENT,
        /** The log may hold events that it lacks. It keeps trying, and becomes current by itself. */
        BEHIND,
        /** The log is no longer the one that it folded. Its grid stays, and every send fails, until it is reopened. */
        FAILED;

        /** Returns the name in lower case, such as {@code behind}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final Health CURRENT = new Health(Kind.CURRENT, null, null);

    private final Kind kind;
    private final @Nullable Instant since;
    private final @Nullable JournalException cause;

    private Health(Kind kind, @Nullable Instant since, @Nullable JournalException cause) {
        this.kind = kind;
        this.since = since;
        this.cause = cause;
    }

    /** Returns the health after a failure, which dates from the first in a row. */
    Health after(JournalException failure, Instant time) {
        return new Health(failure.isPermanent() ? Kind.FAILED : Kind.BEHIND, since().orElse(time), failure);
    }

    /** Returns whether the store is current, behind or failed. */
    public Kind kind() {
        return kind;
    }

    /** Returns whether the store follows its log. */
    public boolean isCurrent() {
        return kind == Kind.CURRENT;
    }

    /** Returns when, by the store's clock, it stopped being current, if it has. */
    public Optional<Instant> since() {
        return Optional.ofNullable(since);
    }

    /** Returns why the store is not current, if it is not. The message names the remedy. */
    public Optional<JournalException> cause() {
        return Optional.ofNullable(cause);
    }

    /** Two are equal if they have the same kind and time, and their causes the same message. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Health health
                && kind == health.kind
                && Objects.equals(since, health.since)
                && message().equals(health.message());
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, since, message());
    }

    private String message() {
        return cause().map(Throwable::getMessage).orElse("");
    }

    @Override
    public String toString() {
        return isCurrent() ? kind.toString() : kind + " since " + since + ": " + message();
    }
}
