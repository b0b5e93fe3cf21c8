package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.rewrite.ErasurePlan;
import dev.checkgrid.internal.rewrite.ForgettingPlan;
import dev.checkgrid.internal.text.Refusal;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sends the requests that rewrite a store's log, and makes their answers. */
record Rewriter(GridStore store) {
    Rewriter {
        if (store.owningDraft().isPresent()) {
            throw new IllegalStateException(
                    "A draft has no log of its own to rewrite. Ask the store that it was begun from.");
        }
    }

    CompletableFuture<Forgotten> forget(Forgetting forgetting) {
        return send(forgetting.operator, forgetting.plan, ForgettingPlan::result, Forgotten::new);
    }

    Forgotten previewForget(Forgetting forgetting) {
        return preview(forgetting.operator, forgetting.plan, ForgettingPlan::result, Forgotten::new);
    }

    CompletableFuture<Erased> erase(Erasure erasure) {
        return send(erasure.operator, planOf(erasure), ErasurePlan::result, Erased::new);
    }

    Erased previewErase(Erasure erasure) {
        return preview(erasure.operator, planOf(erasure), ErasurePlan::result, Erased::new);
    }

    private static Function<VersionedGrid, ErasurePlan> planOf(Erasure erasure) {
        return log -> ErasurePlan.of(log, erasure.name, erasure.replacement, erasure.droppedMeta);
    }

    /** The plan is made anew if another writer gets in first, so the answer is about the last one. */
    private <P, A> CompletableFuture<A> send(
            @Nullable String by,
            Function<VersionedGrid, P> planner,
            BiFunction<P, Event, VersionedGrid> result,
            BiFunction<P, Snapshot, A> answer) {
        AtomicReference<P> last = new AtomicReference<>();
        Request.Rewriting terms = new Request.Rewriting((log, event) -> {
            last.set(planner.apply(log));
            return result.apply(requireNonNull(last.get()), event);
        });
        return store.send(carrier(by), Request.LATEST, terms).thenApply(outcome -> {
            Snapshot snapshot = outcome.toEither().getOrElseThrow(Refusal::new);
            return answer.apply(requireNonNull(last.get()), snapshot);
        });
    }

    private <P, A> A preview(
            @Nullable String by,
            Function<VersionedGrid, P> planner,
            BiFunction<P, Event, VersionedGrid> result,
            BiFunction<P, Snapshot, A> answer) {
        P plan = planner.apply(Bridge.get().unwrap(store.snapshot()));
        return answer.apply(plan, Bridge.get().wrap(result.apply(plan, carrier(by))));
    }

    private static Event carrier(@Nullable String author) {
        return new Event(Events.batch("").action(), null, author, Map.of());
    }
}
