package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.internal.merge.TakeBackPlan;
import dev.checkgrid.internal.text.Words;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Says whose changes {@link GridStore#takeBack} should take back, and since when. Immutable. */
public final class TakeBack {
    private final String author;
    private final Instant since;
    private final @Nullable String operator;

    private TakeBack(String author, Instant since, @Nullable String operator) {
        this.author = author;
        this.since = since;
        this.operator = operator;
    }

    /** Takes back an author's first event that is stamped at a time or later, and all of theirs after that. */
    public static TakeBack of(String author, Instant since) {
        return new TakeBack(requireNonNull(author, "author"), requireNonNull(since, "since"), null);
    }

    /** Returns this with the author of its step, who is otherwise the store's. */
    public TakeBack by(String name) {
        return new TakeBack(author, since, requireNonNull(name, "name"));
    }

    /** Returns an event that lends the step its author. */
    Event carrier() {
        return new Event(Events.batch("").action(), null, operator, Map.of());
    }

    /** The step's label does not name the author, so that erasing that name leaves no trace here. */
    Request.Saving terms(AtomicReference<@Nullable TakeBackPlan> last) {
        return new Request.Saving(log -> {
            TakeBackPlan plan = TakeBackPlan.of(log, author, since);
            last.set(plan);
            return new Action.Batch(
                    plan.actions(),
                    Words.of("event.takeBack", plan.events(), Integer.toString(plan.first())),
                    null,
                    null);
        });
    }
}
