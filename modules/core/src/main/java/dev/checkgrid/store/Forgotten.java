package dev.checkgrid.store;

import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.rewrite.ForgettingPlan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@link GridStore#forget} did, or would do. Immutable. */
public final class Forgotten {
    private final Snapshot snapshot;
    private final long count;
    private final @Nullable Long heldBackBy;

    Forgotten(ForgettingPlan plan, Snapshot snapshot) {
        this.snapshot = snapshot;
        count = plan.count();
        heldBackBy = plan.heldBackBy() == null ? null : Long.valueOf(plan.heldBackBy().number);
    }

    /** Returns the latest snapshot. Its history's {@link History#firstVersion} is where the log now starts. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** Returns how many events are gone. If none is, nothing was written. */
    public long count() {
        return count;
    }

    /** Returns the undo, redo or revert that needs an older version, if the log therefore starts earlier than was asked. */
    public Optional<History.Entry> heldBackBy() {
        return Optional.ofNullable(heldBackBy).map(snapshot.history()::get);
    }

    @Override
    public String toString() {
        return "Forgotten[" + count + " events, first version "
                + snapshot.history().firstVersion() + "]";
    }
}
