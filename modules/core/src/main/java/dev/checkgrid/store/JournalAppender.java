package dev.checkgrid.store;

import dev.checkgrid.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Makes decisions durable, on the very grid that they were made on, while other stores write to the same log.
 * The thread is the store's, so an interrupt that a callback left on it is cleared: it is not meant for the journal.
 */
record JournalAppender(Journal journal) {
    /** Others' events wait for the scan with their snapshots, so a store that is far behind takes them in parts. */
    static final int MOST_READ_AHEAD = 10_000;

    /**
     * Returns the decisions that hold, once their events are in the log. Most often nobody else has written, and the
     * first try lands. Otherwise the others' events go to the scan first.
     */
    Decisions append(Decisions first, Consumer<Commit> scan) {
        // With nothing to append, only a read can show that they were decided on the latest grid.
        Attempt attempt = new Attempt(first, first.haveEvents() && advance(first));
        while (!attempt.landed) {
            List<Commit> others = new ArrayList<>();
            // Other writers wait meanwhile, so no subscriber runs until it is over.
            Thread.interrupted();
            journal.exclusively(() -> attempt.repeat(others));
            others.forEach(scan);
            // A lost race leaves something to read. If there is nothing, trying again would never end.
            if (!attempt.landed && others.isEmpty() && !hasEventAfter(attempt.decisions.from)) {
                throw LogTailCheck.lost(journal);
            }
        }
        if (first.rewrite()) {
            journal.purge();
        }
        return attempt.decisions;
    }

    private boolean advance(Decisions decisions) {
        Thread.interrupted();
        return decisions.rewrite()
                ? journal.replace(decisions.from, decisions.to)
                : journal.advance(decisions.from, decisions.to);
    }

    private boolean hasEventAfter(Snapshot snapshot) {
        AtomicBoolean found = new AtomicBoolean();
        journal.read(snapshot.version(), event -> found.getAndSet(true));
        return found.get();
    }

    private final class Attempt {
        private Decisions decisions;
        private Snapshot latest;
        private boolean landed;

        Attempt(Decisions decisions, boolean landed) {
            this.decisions = decisions;
            this.landed = landed;
            latest = decisions.from;
        }

        /** Reads what others have appended, and appends after it. */
        void repeat(List<Commit> others) {
            LogTailCheck.catchUp(journal, latest, commit -> {
                latest = commit.applyTo(latest);
                commit.requireResultIn(latest);
                return others.add(commit) && others.size() < MOST_READ_AHEAD;
            });
            if (others.size() < MOST_READ_AHEAD) {
                decisions = decisions.on(latest);
                landed = !decisions.haveEvents() || advance(decisions);
            }
        }
    }
}
