package dev.checkgrid.internal;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Difference;
import dev.checkgrid.Grid;
import dev.checkgrid.OwnStep;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.StructureChange;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.merge.OwnUndo;
import dev.checkgrid.internal.start.LogStart;
import dev.checkgrid.internal.text.Labels;
import io.vavr.control.Try;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the engine's values in their exported types, and unwraps them. Public constructors and getters would be promised
 * for good, so {@link Snapshot} provides this as it is loaded. It does nothing else.
 */
public abstract class Bridge {
    private static volatile @Nullable Bridge provided;

    public static Bridge get() {
        if (provided == null) {
            Try.of(() -> Class.forName(Snapshot.class.getName())).get();
        }
        return requireNonNull(provided);
    }

    public static void provide(Bridge bridge) {
        provided = bridge;
    }

    public abstract Snapshot wrap(VersionedGrid grid);

    public abstract OwnStep wrap(OwnUndo undo);

    public abstract Difference.Change wrap(StructureChange change);

    public abstract VersionedGrid unwrap(Snapshot snapshot);

    public abstract Labels labelsOf(Difference difference);

    /** Returns the starting values of a definition that lists its rows. */
    public abstract GridState unwrap(Grid definition);

    /** The same, before its heirs are worked out. */
    public abstract GridState listedBy(Grid definition);

    public abstract Optional<LogStart<Grid>> startOf(Grid definition);

    public abstract Grid withStart(Grid definition, LogStart<Grid> start);
}
