package dev.checkgrid.store;

import dev.checkgrid.Snapshot;
import java.util.List;

/** The outcomes of some requests, each decided on the grid that the one before it left. Nobody has seen them yet. */
final class Decisions {
    private final Decider decider;
    private final List<Request> requests;
    final Outcome[] outcomes;
    final Snapshot from;
    final Snapshot to;

    Decisions(Decider decider, List<Request> requests, Snapshot from) {
        this.decider = decider;
        this.requests = requests;
        this.from = from;
        outcomes = new Outcome[requests.size()];
        Snapshot now = from;
        for (int i = 0; i < outcomes.length; i++) {
            outcomes[i] = decider.decide(now, requests.get(i), from.version());
            now = outcomes[i].snapshot();
        }
        to = now;
    }

    /** A request that rewrites the log comes alone. */
    boolean rewrite() {
        return requests.get(0).rewrites();
    }

    boolean haveEvents() {
        return to != from;
    }

    /** Decides the requests afresh if another writer has moved the grid on. */
    Decisions on(Snapshot latest) {
        return latest == from ? this : new Decisions(decider, requests, latest);
    }
}
