package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.merge.RequestId;
import dev.checkgrid.internal.release.ReleasePlan;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An event on its way into the pipeline, with the terms on which it may be applied and the future that its sender holds. */
record Request(Event event, long seen, Terms terms, CompletableFuture<Outcome> answer) {
    /** The {@code seen} of a sender that names no version. */
    static final long LATEST = -1;

    sealed interface Terms {}

    enum Plain implements Terms {
        /** Sent by this store's user, and subject to every check. */
        SENT,
        /** As sent, but it may be a repeat, and only its author's own events are no conflict. */
        ONCE
    }

    /** As sent, but it lands at most once, and only its sender's own events are no conflict. */
    record Numbered(RequestId id) implements Terms {}

    /** A redefinition that is wanted only if the log has never had it. */
    record Upgrading(boolean keepingColumns) implements Terms {}

    /** A numbered release. The event lends its time and author, and the last decision leaves its details here. */
    record Releasing(ReleasePlan release, AtomicReference<@Nullable Upgrade> decided) implements Terms {
        Upgrade upgradeOf(Outcome outcome) {
            return outcome.rejection().isPresent()
                    ? new Upgrade(outcome, outcome.snapshot(), List.of())
                    : requireNonNull(decided.get());
        }
    }

    /** A draft's change or a take-back, to be made to whatever the grid is by then. The event lends its time, author and facts. */
    record Saving(Function<VersionedGrid, Action> change) implements Terms {}

    /** A draft's own store goes on from its log's latest grid. The function takes the present snapshot to the next. */
    record StartingOver(BiFunction<Snapshot, Event, Snapshot> next) implements Terms {}

    /** The whole log is replaced by what a function makes of it. The event lends its time, author and facts to the record of that. */
    record Rewriting(BiFunction<VersionedGrid, Event, VersionedGrid> next) implements Terms {}

    boolean rewrites() {
        return terms instanceof Rewriting;
    }

    static String kindOf(Event event) {
        return event.action().getClass().getSimpleName();
    }

    IllegalStateException tooLate() {
        return new IllegalStateException(
                "The store is closed, so it did not take this " + kindOf(event) + ". Open a new store.");
    }
}
