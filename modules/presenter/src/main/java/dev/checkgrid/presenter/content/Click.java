package dev.checkgrid.presenter.content;

import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The event that a click means.
 *
 * @param stayed the rows that are left out, since a count would refuse them
 */
public record Click(Event event, List<String> stayed) {
    private static final int MOST_COUNTS = 64;

    /** A change of more cells is not searched for unseen ones, since that would hold up the window. */
    private static final int MOST_SEARCHED = 100_000;

    /**
     * Takes a target that the user saw in the present content or an earlier one. A header acts on what was on show then
     * and still is. It sets rather than toggles that, since a toggle of one cell would cycle it.
     */
    @SuppressWarnings("ReferenceEquality")
    public static Click on(Content content, Target target, Content seen) {
        if (content.cellOf(target).isPresent()) {
            return new Click(Events.toggle(target.area()), List.of());
        }
        Area then = seen.areaOf(target);
        Area now = content.areaOf(target);
        if (then.equals(target.area()) && now.equals(then)) {
            Event toggle = Events.toggle(now);
            return content.snapshot().counts().isEmpty()
                            || content.snapshot().rejectionOf(toggle).isEmpty()
                    ? new Click(toggle, List.of())
                    : setting(content, now, State.ON);
        }
        List<String> rows = seen.rows() == content.rows() || !seen.rows().isFiltered() || then.rows() == null
                ? now.rows()
                : then.rows().stream().filter(content.rows()::hasMatchingLeaf).toList();
        List<String> columns = then.columns() == null
                ? now.columns()
                : then.columns().stream()
                        .filter(id -> content.columns().indexOf(id) >= 0)
                        .toList();
        return setting(content, new Area(rows, columns), State.ON);
    }

    /** Gives an area a value or, if that would change nothing, the opposite. So no gesture is ever stuck. */
    public static Click setting(Content content, Area area, State value) {
        Click wished = sparing(content, area, value);
        if (!wished.isIdle(content)) {
            return wished;
        }
        Click opposite = sparing(content, area, State.of(value != State.ON));
        boolean refused = !opposite.stayed.isEmpty() && opposite.isIdle(content);
        // Sent whole, it is refused, and that says why.
        return !refused
                ? opposite
                : new Click(Events.set(area, wished.stayed.isEmpty() ? State.of(value != State.ON) : value), List.of());
    }

    private boolean isIdle(Content content) {
        return content.snapshot().preview(event).exists(difference -> difference.cellCount() == 0);
    }

    /** Leaves out the rows for which a count refuses. One that is about no rows in particular refuses the whole. */
    private static Click sparing(Content content, Area area, State value) {
        Snapshot snapshot = content.snapshot();
        RowIndex index = content.rows().index();
        Set<String> spared = new HashSet<>();
        Area rest = area;
        for (int round = 0; round < MOST_COUNTS && !snapshot.counts().isEmpty(); round++) {
            Optional<Rejection> refusal = snapshot.rejectionOf(Events.set(rest, value));
            if (refusal.isEmpty()) {
                return new Click(
                        Events.set(rest, value),
                        spared.isEmpty() ? List.of() : stayed(snapshot, index, area, spared, value));
            }
            List<Area> places = refusal.filter(it -> it.count().isPresent())
                    .map(Rejection::places)
                    .orElse(List.of());
            if (places.isEmpty()
                    || places.get(0).rows() == null
                    || !spared.addAll(places.stream()
                            .flatMap(place -> index.leavesOf(place.rows()).stream())
                            .toList())) {
                break;
            }
            rest = new Area(
                    index.leavesOf(area.rows()).stream()
                            .filter(id -> !spared.contains(id))
                            .toList(),
                    area.columns());
        }
        return new Click(Events.set(area, value), List.of());
    }

    private static List<String> stayed(Snapshot snapshot, RowIndex index, Area area, Set<String> spared, State value) {
        return index.leavesOf(area.rows()).stream()
                .filter(spared::contains)
                .filter(id -> snapshot.count(new Area(List.of(id), area.columns()), State.of(value != State.ON)) > 0)
                .toList();
    }

    /** Returns the cells outside its area that it changed, and that are hidden by a search, a filter or a fold. */
    List<Cell> unseenEffects(Content content, Snapshot after) {
        Action action = event.action();
        Area area = action instanceof Action.Toggle toggle
                ? toggle.area()
                : action instanceof Action.Set set
                        ? set.area()
                        : action instanceof Action.Paste paste ? new Area(paste.rows(), paste.columns()) : Area.all();
        boolean hidesRows =
                content.rows().isFiltered() || !content.rows().state().folded().isEmpty();
        if (area.equals(Area.all()) || (!content.columns().isFiltered() && (!hidesRows || area.rows() == null))) {
            return List.of();
        }
        Difference change = after.history().get(after.version()).difference();
        if (change.cellCount() > MOST_SEARCHED) {
            return List.of();
        }
        Set<Cell> meant = change.cells(area).map(Difference.CellChange::cell).collect(toSet());
        return change.cells()
                .map(Difference.CellChange::cell)
                .filter(cell -> !meant.contains(cell) && !content.shows(new Target(cell.row(), cell.column())))
                .toList();
    }
}
