package dev.checkgrid.store;

import dev.checkgrid.Event;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.text.Refusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a fold and a journal in step: nothing reaches the fold, or a sender, before it is in the log. For one thread at
 * a time.
 */
final class Committer {
    private final Journal journal;
    private final BitSet writtenHere = new BitSet();
    private final Referee referee;
    private final Fold fold;

    Committer(Journal journal, Snapshot start, Subscribers subscribers, @Nullable Guard guard) {
        this.journal = journal;
        referee = new Referee(version -> writtenHere.get((int) version), guard);
        fold = new Fold(start, referee, subscribers);
    }

    Fold fold() {
        return fold;
    }

    /** Folds what others have appended. */
    void catchUp() {
        KnownEnd.requireAndReadAfter(journal, fold.current(), event -> {
            publish(event);
            return true;
        });
    }

    /**
     * Decides some requests, appends what they change, folds that and answers them. Most often nobody else has written,
     * and the first attempt lands. If it throws, none of them has been answered.
     */
    void commit(List<Request> requests) {
        Attempt attempt = new Attempt(requests);
        // Without an append, nothing would show that a rejection was decided on the latest grid.
        attempt.decideAndAppend(fold.current(), false);
        while (!attempt.landed) {
            attempt = catchUpAndAttempt(requests);
        }
        attempt.answer();
    }

    /** Other writers wait meanwhile, so no subscriber runs until it is over. */
    private Attempt catchUpAndAttempt(List<Request> requests) {
        Attempt attempt = new Attempt(requests);
        List<Event> othersEvents = new ArrayList<>();
        journal.exclusively(() -> attempt.decideAndAppend(readAhead(othersEvents), true));
        othersEvents.forEach(this::publish);
        // A lost race leaves something to read. If there is nothing, trying again would never end.
        if (!attempt.landed && journal.replay(fold.current(), snapshot -> false) == fold.current()) {
            throw KnownEnd.lost(journal);
        }
        return attempt;
    }

    /** Returns the grid at the end of the log, and lists the events that lead there. */
    private Snapshot readAhead(List<Event> events) {
        Snapshot[] now = {fold.current()};
        KnownEnd.requireAndReadAfter(journal, now[0], event -> {
            now[0] = Reducer.attempt(now[0], event).getOrElseThrow(Refusal::new);
            return events.add(event);
        });
        return now[0];
    }

    private void publish(Event logged) {
        Request request = Request.logged(logged);
        fold.accept(request);
        request.answer().join().reason().ifPresent(reason -> {
            throw new Refusal(reason);
        });
    }

    /** One try, on a private copy of the grid. */
    private final class Attempt {
        private final List<Request> requests;
        private final List<Outcome> outcomes = new ArrayList<>();
        private boolean landed;

        Attempt(List<Request> requests) {
            this.requests = requests;
        }

        void decideAndAppend(Snapshot from, boolean caughtUp) {
            // The thread is the store's. An interrupt that some callback left on it is not meant for the journal.
            Thread.interrupted();
            int first = (int) from.version() + 1;
            Snapshot now = from;
            try {
                writtenHere.set(first, first + requests.size());
                for (Request request : requests) {
                    Outcome outcome = referee.decide(now, request);
                    outcomes.add(outcome);
                    now = outcome.snapshot();
                }
                landed = now == from ? caughtUp : journal.advance(from, now);
            } finally {
                writtenHere.clear(landed ? (int) now.version() + 1 : first, first + requests.size());
            }
        }

        /** What is folded is what was decided and logged, whatever the request said. */
        void answer() {
            for (int i = 0; i < requests.size(); i++) {
                Outcome outcome = outcomes.get(i);
                if (outcome.isApplied()) {
                    Snapshot decided = outcome.snapshot();
                    publish(decided.history().get(decided.version()).event());
                }
                requests.get(i).answer().complete(outcome.at(fold.current()));
            }
        }
    }
}
