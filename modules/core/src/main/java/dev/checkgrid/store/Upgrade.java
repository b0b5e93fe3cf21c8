package dev.checkgrid.store;

import dev.checkgrid.Difference;
import dev.checkgrid.Snapshot;
import java.util.List;

/** What became of a {@link Release} in one log, or would. Immutable. */
public final class Upgrade {
    private final Outcome outcome;
    private final Snapshot before;
    private final List<Difference.Change> overridden;

    Upgrade(Outcome outcome, Snapshot before, List<Difference.Change> overridden) {
        this.outcome = outcome;
        this.before = before;
        this.overridden = overridden;
    }

    /** Returns whether the release changed the grid, changed nothing or was rejected, with the grid after it. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns whether the log took the release now, also if that changed nothing. False if it had it, or a later one, or refused it. */
    public boolean isRecorded() {
        return outcome.snapshot().version() > before.version();
    }

    /** Returns what the release changed, with the cells that it granted and revoked. A cell with a new id is among both. */
    public Difference difference() {
        return outcome.snapshot().differenceFrom(before);
    }

    /** Returns what users had changed and the release changed too, each from the users' side to the release's, which won. */
    public List<Difference.Change> overridden() {
        return overridden;
    }

    /**
     * Returns this upgrade, unless it was rejected.
     *
     * @throws IllegalStateException with the reason, if it was
     */
    public Upgrade orElseThrow() {
        outcome.reason().ifPresent(reason -> {
            throw new IllegalStateException(reason);
        });
        return this;
    }

    @Override
    public String toString() {
        return isRecorded()
                ? outcome.snapshot().history().get(outcome.snapshot().version()).description()
                : outcome.toString();
    }
}
