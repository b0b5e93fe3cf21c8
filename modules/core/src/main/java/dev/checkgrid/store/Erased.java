package dev.checkgrid.store;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.rewrite.ErasurePlan;
import dev.checkgrid.internal.rewrite.Mentions;
import java.util.List;

/** What {@link GridStore#erase} did, or would do. Immutable. */
public final class Erased {
    private final Snapshot snapshot;
    private final long count;
    private final String replacement;
    private final List<String> mentions;

    Erased(ErasurePlan plan, Snapshot snapshot) {
        this.snapshot = snapshot;
        count = plan.count();
        replacement = plan.replacement();
        mentions = List.copyOf(Mentions.of(plan.name(), Bridge.get().unwrap(snapshot)));
    }

    /** Returns the latest snapshot. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** Returns how many events had that author. If none had, nothing was written. */
    public long count() {
        return count;
    }

    /** Returns the text that now stands as their author. */
    public String replacement() {
        return replacement;
    }

    /** Returns where the name still stands in a title, id, label, note or {@code meta}, in any case, as text for people. */
    public List<String> mentions() {
        return mentions;
    }

    @Override
    public String toString() {
        return "Erased[" + count + " events, " + mentions.size() + " mentions left]";
    }
}
