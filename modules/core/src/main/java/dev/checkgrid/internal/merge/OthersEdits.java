package dev.checkgrid.internal.merge;

import dev.checkgrid.Action;
import dev.checkgrid.internal.action.AddressedCells;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.history.KeyframeStep;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.model.Area;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * What the standing steps of others have laid hands on, and an author's own undo must leave alone. Immutable.
 *
 * @param cells of the present grid; each stands for its cluster
 * @param everything whether one of the steps is a revert
 */
record OthersEdits(CellSet cells, io.vavr.collection.Set<Part> parts, boolean everything) {
    /** The label, note, place, parents or existence of one row or column. */
    record Part(Aspect aspect, Area of) {}

    enum Aspect {
        LABEL,
        NOTE,
        PLACE,
        PARENTS,
        /** Adding or removing it. */
        EXISTENCE
    }

    static OthersEdits none(GridState present) {
        return new OthersEdits(CellSet.none(present), io.vavr.collection.HashSet.empty(), false);
    }

    /** Claims the cells that others removed after a version and are there again, perhaps as those of another row or column. */
    static OthersEdits ofRemovals(VersionedGrid now, long after, IntPredicate own) {
        OthersEdits claims = none(now.grid());
        for (Version version = now.head();
                version.number > Math.max(now.head().ledger.first(), after);
                version = version.previous()) {
            if (version.moved() instanceof KeyframeStep && !own.test(version.number)) {
                GridState before = version.before(now.grid());
                claims = claims.plus(
                        CellSet.missing(version.after(before), before).in(now.grid()));
            }
        }
        return claims;
    }

    boolean has(Aspect aspect, Area of) {
        return everything || parts.contains(new Part(aspect, of));
    }

    OthersEdits plus(OthersEdits more) {
        return new OthersEdits(cells.or(more.cells), parts.union(more.parts), everything || more.everything);
    }

    OthersEdits plus(CellSet more) {
        return new OthersEdits(cells.or(more), parts, everything);
    }

    /** Adds what an action addresses in a grid of its time. */
    OthersEdits plus(Action action, GridState then) {
        boolean revert = action instanceof Action.Revert;
        return new OthersEdits(
                cells.or(revert ? CellSet.all(cells.grid()) : AddressedCells.of(action, then)),
                parts.addAll(AddressedCells.parts(action).stream()
                        .flatMap(OthersEdits::partsOf)
                        .toList()),
                everything || revert);
    }

    static Stream<Part> partsOf(Action action) {
        if (action instanceof Action.RenameRow rename) {
            return Stream.of(new Part(Aspect.LABEL, Area.row(rename.row())));
        } else if (action instanceof Action.RenameColumn rename) {
            return Stream.of(new Part(Aspect.LABEL, Area.column(rename.column())));
        } else if (action instanceof Action.SetNote note) {
            return Stream.of(new Part(Aspect.NOTE, Area.row(note.row())));
        } else if (action instanceof Action.SetParents set) {
            return Stream.of(new Part(Aspect.PARENTS, Area.column(set.column())));
        } else if (action instanceof Action.MoveRows move) {
            return move.rows().stream().map(id -> new Part(Aspect.PLACE, Area.row(id)));
        } else if (action instanceof Action.MoveColumns move) {
            return move.columns().stream().map(id -> new Part(Aspect.PLACE, Area.column(id)));
        } else if (action instanceof Action.AddColumns add) {
            return add.columns().stream().map(column -> new Part(Aspect.EXISTENCE, Area.column(column.id())));
        } else if (action instanceof Action.RemoveColumns remove) {
            return remove.columns().stream().map(id -> new Part(Aspect.EXISTENCE, Area.column(id)));
        } else if (action instanceof Action.RemoveRows remove) {
            return remove.rows().stream().map(id -> new Part(Aspect.EXISTENCE, Area.row(id)));
        }
        Stream.Builder<Part> added = Stream.builder();
        if (action instanceof Action.AddRows add) {
            RowTree.walk(add.rows(), (row, parent) -> added.add(new Part(Aspect.EXISTENCE, Area.row(row.id()))));
        }
        return added.build();
    }
}
