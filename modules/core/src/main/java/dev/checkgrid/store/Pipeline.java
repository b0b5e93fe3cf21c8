package dev.checkgrid.store;

import dev.checkgrid.Snapshot;
import io.reactivex.rxjava3.subjects.PublishSubject;
import io.reactivex.rxjava3.subjects.Subject;
import java.util.List;

/**
 * The way of every event through a store: decide, append, scan, publish. It is for one thread at a time: in
 * memory the sender's own, and with a journal that of the {@link RequestQueue}.
 */
final class Pipeline {
    private final Decider decider;

    private final Subject<Commit> commits = PublishSubject.create();
    final Subscribers.Feed<Snapshot> snapshots;

    Pipeline(Snapshot start, Decider decider, Subscribers subscribers) {
        this.decider = decider;
        snapshots = subscribers.publish(
                commits.scan(start, (before, commit) -> commit.applyTo(before)).distinctUntilChanged());
    }

    /** Takes some requests all the way, and answers each once its snapshot is out. If it throws, none has been answered. */
    void send(List<Request> requests, JournalAppender appender) {
        Decisions decided = new Decisions(decider, requests, snapshots.current());
        Decisions committed = appender.append(decided, this::scan);
        for (int i = 0; i < requests.size(); i++) {
            answer(requests.get(i), committed.outcomes[i]);
        }
    }

    /** The same for a store in memory, which has nothing to append. */
    void send(Request request) {
        Snapshot now = snapshots.current();
        answer(request, decider.decide(now, request, now.version()));
    }

    private void answer(Request request, Outcome outcome) {
        if (outcome.snapshot().version() > snapshots.current().version()) {
            decider.noteWrittenHere(outcome.snapshot().version());
            scan(new Commit(outcome.snapshot()));
        }
        request.answer().complete(outcome);
    }

    /** Takes the next event of the log, whoever wrote it. It throws, and publishes nothing, if the reducer refuses that. */
    void scan(Commit commit) {
        commits.onNext(commit);
        commit.requireResultIn(snapshots.current());
    }
}
