package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.rewrite.ForgettingPlan;
import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says how much of a log {@link GridStore#forget} should forget. Immutable. */
public final class Forgetting {
    final Function<VersionedGrid, ForgettingPlan> plan;
    final @Nullable String operator;

    private Forgetting(Function<VersionedGrid, ForgettingPlan> plan, @Nullable String operator) {
        this.plan = plan;
        this.operator = operator;
    }

    /** Makes a version the first one. */
    public static Forgetting before(long version) {
        return new Forgetting(log -> ForgettingPlan.before(log, version), null);
    }

    /** Keeps the first event that is stamped later than a time, and all after that. */
    public static Forgetting before(Instant time) {
        requireNonNull(time, "time");
        return new Forgetting(log -> ForgettingPlan.before(log, time), null);
    }

    /** Returns this with the author of its record, who is otherwise the store's. */
    public Forgetting by(String author) {
        return new Forgetting(plan, requireNonNull(author, "author"));
    }
}
