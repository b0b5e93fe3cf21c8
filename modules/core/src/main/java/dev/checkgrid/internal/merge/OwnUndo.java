package dev.checkgrid.internal.merge;

import dev.checkgrid.internal.history.Step;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.model.Rejection;
import io.vavr.control.Either;
import java.util.function.Supplier;

/**
 * What an author's own undo or redo comes to.
 *
 * @param original the step that it undoes or redoes
 * @param result the next version, or why there can be none; it is worked out once, and perhaps only when it is asked for
 */
public record OwnUndo(
        VersionedGrid now,
        Step original,
        boolean isUndo,
        long cellsKept,
        boolean passesOver,
        Supplier<Either<Rejection, VersionedGrid>> result) {}
