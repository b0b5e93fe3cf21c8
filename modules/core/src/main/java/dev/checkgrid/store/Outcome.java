package dev.checkgrid.store;

import dev.checkgrid.History;
import dev.checkgrid.OwnStep;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Rejection;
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
        /** It would have changed nothing, and is not in the log, unless it is the record of an upgrade. */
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
    private final @Nullable Rejection rejection;
    private final @Nullable OwnStep step;

    /** The version that an earlier delivery made, or 0. */
    private final int landed;

    private Outcome(Kind kind, Snapshot snapshot, @Nullable Rejection rejection, @Nullable OwnStep step, int landed) {
        this.landed = landed;
        this.kind = kind;
        this.snapshot = snapshot;
        this.rejection = rejection;
        this.step = step;
    }

    static Outcome applied(Snapshot snapshot) {
        return new Outcome(Kind.APPLIED, snapshot, null, null, 0);
    }

    static Outcome unchanged(Snapshot snapshot) {
        return new Outcome(Kind.UNCHANGED, snapshot, null, null, 0);
    }

    static Outcome repeat(Snapshot snapshot, long landed) {
        return new Outcome(Kind.UNCHANGED, snapshot, null, null, Math.toIntExact(landed));
    }

    static Outcome rejected(Snapshot snapshot, Rejection rejection) {
        return new Outcome(Kind.REJECTED, snapshot, rejection, null, 0);
    }

    Outcome taking(OwnStep taken) {
        return new Outcome(kind, snapshot, rejection, taken, landed);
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
        return rejection != null
                && (rejection.kind() == Rejection.Kind.CONFLICT || rejection.kind() == Rejection.Kind.OTHERS_STEP);
    }

    /** Returns the grid just after the event was decided. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** Returns why the event was rejected, if it was. */
    public Optional<String> reason() {
        return rejection().map(Rejection::message);
    }

    /** As {@link #reason}, as data. */
    public Optional<Rejection> rejection() {
        return Optional.ofNullable(rejection);
    }

    /** Returns the step that an author's own undo or redo took, or was refused. */
    public Optional<OwnStep> ownStep() {
        return Optional.ofNullable(step);
    }

    /** Returns the step that a numbered request had already made when it was delivered again. This outcome is then unchanged. */
    public Optional<History.Entry> repeatOf() {
        return landed == 0 ? Optional.empty() : Optional.of(snapshot.history().get(landed));
    }

    /** Returns the reason for a rejection, or else the snapshot. */
    public Either<String, Snapshot> toEither() {
        return rejection == null ? Either.right(snapshot) : Either.left(rejection.message());
    }

    @Override
    public String toString() {
        return kind + " at version " + snapshot.version() + (rejection == null ? "" : ": " + rejection.message());
    }
}
