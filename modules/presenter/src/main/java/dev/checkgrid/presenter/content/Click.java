package dev.checkgrid.presenter.content;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The event that a gesture on some boxes means. A gesture has one direction, which is chosen here and sent with it.
 *
 * @param spared the rows that are left out, since a count would refuse them
 */
public record Click(Event event, Optional<Spared> spared) {
    private static final int MOST_COUNTS = 64;

    /** @param limit the first refusal that they would have met */
    record Spared(List<String> rows, Rejection limit) {}

    public static Click of(Event event) {
        return new Click(event, Optional.empty());
    }

    /** Takes a target that the user saw in the present content or an earlier one. A header acts on what was on show then and still is. */
    @SuppressWarnings("ReferenceEquality")
    public static Click on(Content content, Target target, Content seen) {
        if (content.cellOf(target).isPresent()) {
            return of(Events.toggle(target.area()));
        }
        Area then = seen.areaOf(target);
        Area now = content.areaOf(target);
        List<String> rows = seen.rows() == content.rows() || !seen.rows().isFiltered() || then.rows() == null
                ? now.rows()
                : then.rows().stream().filter(content.rows()::hasMatchingLeaf).toList();
        List<String> columns = then.columns() == null
                ? now.columns()
                : then.columns().stream()
                        .filter(id -> content.columns().indexOf(id) >= 0)
                        .toList();
        return over(content, new Area(rows, columns));
    }

    /** A box over many cells, or Space on a range. */
    public static Click over(Content content, Area area) {
        return setting(content, area, directionOver(content.snapshot(), area));
    }

    /** Many cells are checked, and are cleared only if the rules let nothing more be checked. A count has no say in that. */
    public static State directionOver(Snapshot snapshot, Area area) {
        return State.of(!isIdle(snapshot, Events.set(area, State.ON)));
    }

    /** A Shift-click gives a range the value of the box where it began. It means nothing if that has none to give. */
    public static Optional<Click> extending(Content content, Area area, Target anchor, State value) {
        boolean decided = !content.boxOf(anchor).isAbsent()
                && (value != State.MIXED
                        || (content.cellOf(anchor).isPresent()
                                && requireNonNull(area.columns()).stream()
                                        .allMatch(id ->
                                                content.snapshot().column(id).triState())));
        return decided ? Optional.of(setting(content, area, value)) : Optional.empty();
    }

    /**
     * Gives an area a value, leaving out the rows for which a count refuses that. If nothing would be left to change, or a
     * count is about no rows in particular, the whole is sent, so that its refusal says why.
     */
    public static Click setting(Content content, Area area, State value) {
        Snapshot snapshot = content.snapshot();
        RowIndex index = content.rows().index();
        Event whole = Events.set(area, value);
        Optional<Rejection> first = snapshot.counts().isEmpty() ? Optional.empty() : snapshot.rejectionOf(whole);
        Set<String> spared = new HashSet<>();
        Optional<Rejection> refusal = first;
        for (int round = 0; round < MOST_COUNTS && spared.addAll(rowsLimitedBy(refusal, index)); round++) {
            List<String> leaves = index.leavesOf(area.rows());
            Event rest = Events.set(
                    new Area(leaves.stream().filter(id -> !spared.contains(id)).toList(), area.columns()), value);
            refusal = snapshot.rejectionOf(rest);
            if (refusal.isEmpty() && !isIdle(snapshot, rest)) {
                List<String> stayed = leaves.stream()
                        .filter(spared::contains)
                        .filter(id ->
                                snapshot.count(new Area(List.of(id), area.columns()), State.of(value != State.ON)) > 0)
                        .toList();
                return new Click(rest, Optional.of(new Spared(stayed, first.orElseThrow())));
            }
        }
        return of(whole);
    }

    private static List<String> rowsLimitedBy(Optional<Rejection> refusal, RowIndex index) {
        return refusal.filter(it -> it.count().isPresent()).stream()
                .flatMap(it -> it.places().stream())
                .filter(place -> place.rows() != null)
                .flatMap(place -> index.leavesOf(place.rows()).stream())
                .toList();
    }

    private static boolean isIdle(Snapshot snapshot, Event event) {
        return snapshot.preview(event).exists(Difference::isEmpty);
    }

    /** Returns the cells that it names. Undo and the like name them all. */
    Area area() {
        Action action = event.action();
        if (action instanceof Action.Paste paste) {
            return new Area(paste.rows(), paste.columns());
        } else if (action instanceof Action.SetOverride set) {
            return set.area();
        }
        return action instanceof Action.Toggle toggle
                ? toggle.area()
                : action instanceof Action.Set set ? set.area() : Area.all();
    }
}
