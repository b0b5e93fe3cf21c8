package dev.checkgrid.store;

import dev.checkgrid.Difference;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.merge.Leftovers;
import dev.checkgrid.internal.merge.TakeBackPlan;
import dev.checkgrid.model.Area;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@link GridStore#takeBack} did, or would do. Immutable. */
public final class TakenBack {
    private final Outcome outcome;
    private final Snapshot before;
    private final int events;
    private final List<Leftover> left;
    private final List<String> warnings;

    TakenBack(Outcome outcome, @Nullable TakeBackPlan plan) {
        this.outcome = outcome;
        before = plan == null ? outcome.snapshot() : Bridge.get().wrap(plan.log());
        warnings = plan == null ? List.of() : List.copyOf(plan.warnings());
        events = plan == null ? 0 : plan.events();
        left = plan == null
                ? List.of()
                : plan.left().stream().map(Leftover::new).toList();
    }

    /** Returns what became of the step. It is rejected if the log has no such author, or the guard refuses it. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns what the step changed. */
    public Difference difference() {
        return outcome.snapshot().differenceFrom(before);
    }

    /** Returns how many events of the author's it was about. */
    public long events() {
        return events;
    }

    /** Returns what the operator should check, in English sentences: the grants that come back where another had cleared many cells. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns whatever could not be taken back. */
    public List<Leftover> left() {
        return left;
    }

    @Override
    public String toString() {
        return "TakenBack[" + outcome + ", " + left.size() + " left]";
    }

    /** Something that the author changed, and that is not as it was before. */
    public static final class Leftover {
        private final Leftovers.Item item;

        private Leftover(Leftovers.Item item) {
            this.item = item;
        }

        /** Returns the cell, row or column concerned, or the whole grid. */
        public Area place() {
            return item.place();
        }

        /** Returns what is left and why, in English sentences. */
        public String description() {
            return item.description();
        }

        @Override
        public String toString() {
            return description();
        }
    }
}
