package dev.checkgrid;

import dev.checkgrid.model.Area;
import dev.checkgrid.sheet.CellSet;
import dev.checkgrid.sheet.Sheet;
import java.util.stream.Stream;

/**
 * What the standing steps of others have laid hands on, and an author's own undo must leave alone. Immutable.
 *
 * @param cells of the present grid; each stands for its cluster
 * @param everything whether one of the steps is a revert
 */
record Claims(CellSet cells, io.vavr.collection.Set<Part> parts, boolean everything) {
    /** The label, note or place of one row or column. */
    record Part(Aspect aspect, Area of) {}

    enum Aspect {
        LABEL,
        NOTE,
        PLACE
    }

    static Claims none(Sheet present) {
        return new Claims(CellSet.none(present), io.vavr.collection.HashSet.empty(), false);
    }

    /** Claims the cells that were removed after a version and are there again, perhaps as those of another row or column. */
    static Claims ofRemovals(Snapshot now, long after) {
        Claims claims = none(now.sheet);
        for (Version version = now.head; version.number > Math.max(0, after); version = version.previous()) {
            if (version.moved() instanceof KeptStep) {
                Sheet before = version.before(now.sheet);
                claims = claims.plus(
                        CellSet.missing(version.after(before), before).in(now.sheet));
            }
        }
        return claims;
    }

    boolean has(Aspect aspect, Area of) {
        return everything || parts.contains(new Part(aspect, of));
    }

    Claims plus(Claims more) {
        return new Claims(cells.or(more.cells), parts.union(more.parts), everything || more.everything);
    }

    Claims plus(CellSet more) {
        return new Claims(cells.or(more), parts, everything);
    }

    /** Adds what an action addresses in a sheet of its time. */
    Claims plus(Action action, Sheet then) {
        boolean revert = action instanceof Action.Revert;
        return new Claims(
                cells.or(revert ? CellSet.all(cells.sheet()) : Actions.addressed(action, then)),
                parts.addAll(
                        Actions.parts(action).stream().flatMap(Claims::partsOf).toList()),
                everything || revert);
    }

    private static Stream<Part> partsOf(Action action) {
        if (action instanceof Action.RenameRow rename) {
            return Stream.of(new Part(Aspect.LABEL, Area.row(rename.row())));
        } else if (action instanceof Action.RenameColumn rename) {
            return Stream.of(new Part(Aspect.LABEL, Area.column(rename.column())));
        } else if (action instanceof Action.SetNote note) {
            return Stream.of(new Part(Aspect.NOTE, Area.row(note.row())));
        } else if (action instanceof Action.MoveRows move) {
            return move.rows().stream().map(id -> new Part(Aspect.PLACE, Area.row(id)));
        } else if (action instanceof Action.MoveColumns move) {
            return move.columns().stream().map(id -> new Part(Aspect.PLACE, Area.column(id)));
        }
        return Stream.empty();
    }
}
