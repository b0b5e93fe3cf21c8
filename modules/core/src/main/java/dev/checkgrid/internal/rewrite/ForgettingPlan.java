package dev.checkgrid.internal.rewrite;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.internal.history.Step;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.release.FirstVersion;
import dev.checkgrid.internal.text.Refusal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a log can start. The rule: at the latest version, up to the one that is wanted, that no later event reaches behind.
 *
 * @param heldBackBy the event that keeps it from starting later, if any does
 */
public record ForgettingPlan(
        VersionedGrid log, int first, @Nullable Version heldBackBy) {
    /** It throws a {@link Refusal} if the log has no such version yet. */
    public static ForgettingPlan before(VersionedGrid log, long wanted) {
        Version head = log.head();
        if (wanted < 0 || wanted > head.number) {
            throw new Refusal("There is no version " + wanted + " to forget up to. Name one from " + head.ledger.first()
                    + " to " + head.number + ".");
        }
        int first = Math.max((int) wanted, head.ledger.first());
        Version heldBackBy = null;
        for (Version version = head; version.number > first; version = version.previous()) {
            if (earliestNeededBy(version) < first) {
                first = earliestNeededBy(version);
                heldBackBy = version;
            }
        }
        return new ForgettingPlan(log, first, heldBackBy);
    }

    /** Wants the version before the first event that is stamped later than a time. */
    public static ForgettingPlan before(VersionedGrid log, Instant time) {
        return before(log, log.head().numberAt(time));
    }

    /** An undo, a redo or a correction needs the version before its step, and a revert its target. */
    private static int earliestNeededBy(Version version) {
        if (version.event().action() instanceof Action.Revert revert) {
            return (int) revert.to();
        }
        Step moved = version.moved();
        return (moved == null ? version : version.ledger.originalOf(moved)).number - 1;
    }

    /** Returns how many events it forgets. */
    public int count() {
        return first - log.head().ledger.first();
    }

    /** Returns the log without them, and with the record of that. With none to forget, it is the same log. */
    public VersionedGrid result(Event sent) {
        return count() == 0
                ? log
                : Refold.from(FirstVersion.of(log.at(first)), log, event -> event)
                        .next(new Event(new Action.Forget(first), sent.time(), sent.author(), sent.meta()));
    }
}
