package dev.checkgrid.store;

import dev.checkgrid.Snapshot;
import io.vavr.control.Either;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What became of a dispatched event. Immutable. */
public final class Outcome {
    /** The three things that can become of an event. */
    public enum Kind {
        /** It changed the grid, and is in the log. */
        APPLIED,
        /** It would have changed nothing, and is not in the log. */
        UNCHANGED,
        /** It was refused, and is not in the log. */
        REJECTED;

        /** Returns the name that the command line prints, such as {@code applied}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Kind kind;
    private final Snapshot snapshot;
    private final @Nullable String reason;
    private final boolean conflict;

    private Outcome(Kind kind, Snapshot snapshot, @Nullable String reason, boolean conflict) {
        this.kind = kind;
        this.snapshot = snapshot;
        this.reason = reason;
        this.conflict = conflict;
    }

    static Outcome applied(Snapshot snapshot) {
        return new Outcome(Kind.APPLIED, snapshot, null, false);
    }

    static Outcome unchanged(Snapshot snapshot) {
        return new Outcome(Kind.UNCHANGED, snapshot, null, false);
    }

    static Outcome rejected(Snapshot snapshot, String reason) {
        return new Outcome(Kind.REJECTED, snapshot, reason, false);
    }

    static Outcome conflict(Snapshot snapshot, String reason) {
        return new Outcome(Kind.REJECTED, snapshot, reason, true);
    }

    Outcome at(Snapshot published) {
        return new Outcome(kind, published, reason, conflict);
    }

    /** Returns whether the event was applied, changed nothing, or was rejected. */
    public Kind kind() {
        return kind;
    }

    /** Returns whether the event changed the grid. */
    public boolean isApplied() {
        return kind == Kind.APPLIED;
    }

    /** Returns whether it was rejected because of what someone else did. */
    public boolean isConflict() {
        return conflict;
    }

    /** Returns the grid just after the event was decided. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** Returns why the event was rejected, if it was. */
    public Optional<String> reason() {
        return Optional.ofNullable(reason);
    }

    /** Returns the reason for a rejection, or else the snapshot. */
    public Either<String, Snapshot> toEither() {
        return reason == null ? Either.right(snapshot) : Either.left(reason);
    }

    @Override
    public String toString() {
        return kind + " at version " + snapshot.version() + (reason == null ? "" : ": " + reason);
    }
}
