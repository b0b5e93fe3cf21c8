package dev.checkgrid.presenter;

import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Target;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A step between two scenes in which nothing has moved, as after a click or a movement of the pointer. It names the rows and
 * columns whose tiles may look different, so that the others need not be laid out again. Headers always may.
 */
record SceneChange(Scene from, Scene to, Predicate<String> editedRows) {
    /** Is empty if any tile may differ. */
    @SuppressWarnings("ReferenceEquality") // A content hands on the very parts that still hold.
    static Optional<SceneChange> between(Scene from, Scene to) {
        Content was = from.content();
        Content now = to.content();
        Scene ifNothingMoved = new Scene(
                now,
                from.mode(),
                from.layout(),
                from.scroll(),
                to.selection(),
                to.hovered(),
                to.drop(),
                from.recent(),
                from.clashing(),
                to.preview());
        boolean still = ifNothingMoved.equals(to)
                && was.rows() == now.rows()
                && was.columns() == now.columns()
                && was.baseline() == now.baseline()
                && from.selection().range() == to.selection().range()
                && !to.mode().is(Mode.Flag.PAST);
        return still
                ? Optional.of(new SceneChange(from, to, Reads.rowsThatDiffer(was.snapshot(), now.snapshot())))
                : Optional.empty();
    }

    boolean touches(RowInfo row) {
        return row.isGroup()
                || editedRows.test(row.id())
                || Stream.of(from, to).anyMatch(scene -> scene.marks(row.id()));
    }

    /** The column under the pointer is tinted in every row. */
    boolean touchesColumnOf(Target target) {
        return !Objects.equals(from.crossedColumn(), to.crossedColumn())
                && (Objects.equals(target.column(), from.crossedColumn())
                        || Objects.equals(target.column(), to.crossedColumn()));
    }
}
