package dev.checkgrid.internal.rewrite;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.grid.GridAlignment;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import java.util.function.UnaryOperator;

/** Folds the later events of a log anew. */
final class Refold {
    private Refold() {}

    /** Returns the log that starts with a definition, and has each event of another after that first version, as a function leaves it. */
    static VersionedGrid from(Grid first, VersionedGrid log, UnaryOperator<Event> change) {
        VersionedGrid next = VersionedGrid.start(first, Bridge.get().unwrap(first));
        for (Version version : log.head().since(first.firstVersion())) {
            next = next.next(change.apply(version.event()));
        }
        // The old log is about to be deleted, so this is the last moment at which a fault of ours can be caught.
        if (!GridAlignment.same(log.grid(), next.grid())) {
            throw new IllegalStateException(
                    "The rewritten log would end in another grid, so nothing was changed. Please report this.");
        }
        return next;
    }
}
