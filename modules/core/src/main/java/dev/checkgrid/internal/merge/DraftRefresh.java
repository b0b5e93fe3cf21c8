package dev.checkgrid.internal.merge;

import dev.checkgrid.Action;
import dev.checkgrid.internal.action.ActionApplier;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridChange;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes a draft's change anew on the latest saved grid. The rule: the draft keeps each edit that it can, and there is a
 * clash wherever one is lost, or overrides what another did, or reaches a cell that the draft had not changed. For one thread.
 */
public final class DraftRefresh {
    private static final int MOST_BLAMED = 100;

    private final DraftChange change;
    private final VersionedGrid saved;
    private final GridState from;
    private final GridState to;
    private final GridState present;
    private final CellSet claimed;
    private final List<Action> actions = new ArrayList<>();
    private final Map<Object, DraftClash> clashes = new LinkedHashMap<>();
    private GridState merged;

    /** Takes the clashes of an earlier refresh that are still open. */
    public DraftRefresh(DraftChange change, VersionedGrid saved, List<DraftClash> open) {
        this.change = change;
        this.saved = saved;
        from = change.from();
        to = change.to();
        present = saved.grid();
        merged = present;
        // Of a row or column that both have added, each side has chosen every cell.
        CellSet addedByBoth = CellSet.missing(from, to).and(CellSet.all(present));
        claimed = change.changedByOthers(saved).or(addedByBoth);
        if (!from.sharesStructureWith(to)) {
            new StructureRebase(from, to, removalsOfChangedCells(), () -> merged, this::applyOrNote, this::note).run();
            CellSet absence = CellSet.changed(from, to).or(CellSet.missing(from, to));
            mergeAbsences(absence.and(CellSet.absent(to)), true);
            mergeAbsences(CellSet.absent(from).and(CellSet.all(to)).minus(CellSet.absent(to)), false);
        }
        CellSet wanted = differing(from, to).or(addedByBoth);
        // What only followed a parent is no edit of its own, and ends no override of another's.
        CellSet followed = CellSet.following(to).and(CellSet.following(from)).and(CellSet.overrides(present));
        CellSet underOtherParents = CellSet.of(
                to,
                new Area(
                        null,
                        StructureRebase.withNewParents(merged, to).stream()
                                .filter(StructureRebase.withNewParents(from, to)::contains)
                                .toList()));
        mergeValues(wanted.minus(followed)
                .or(Rebase.underNewParents(from, to, present))
                .minus(underOtherParents));
        noteCells(wanted);
        open.forEach(this::carryOver);
    }

    /** Returns what makes the refreshed draft of the saved grid. */
    public List<Action> actions() {
        return actions;
    }

    public List<DraftClash> clashes() {
        return List.copyOf(clashes.values());
    }

    /** A row or column is not removed along with a cell that others have changed. */
    private OthersEdits removalsOfChangedCells() {
        Set<String> rows = Set.copyOf(StructureRebase.lostRows(from, to));
        Set<String> columns = Set.copyOf(StructureRebase.lostColumns(from, to));
        return new OthersEdits(
                CellSet.none(present),
                io.vavr.collection.HashSet.ofAll(Rebase.going(from, to, present).and(claimed).stream()
                        .flatMap(cell -> Stream.concat(
                                Stream.of(cell.row()).filter(rows::contains).map(Area::row),
                                Stream.of(cell.column())
                                        .filter(columns::contains)
                                        .map(Area::column)))
                        .map(place -> new OthersEdits.Part(OthersEdits.Aspect.EXISTENCE, place))),
                false);
    }

    private boolean tryToApply(Action action) {
        return Reason.attempt(() -> ActionApplier.apply(merged, action))
                .peek(next -> {
                    merged = next;
                    actions.add(action);
                })
                .isRight();
    }

    /** What cannot be done whole is done part by part. A new row whose group has gone goes to the end. */
    private void applyOrNote(Action action) {
        if (tryToApply(action)) {
            return;
        } else if (action instanceof Action.AddRows add) {
            add.rows()
                    .forEach(row -> firstOf(
                            Area.row(row.id()),
                            new Action.AddRows(List.of(row), add.place()),
                            new Action.AddRows(List.of(row), Place.end())));
        } else if (action instanceof Action.RemoveRows remove) {
            remove.rows().forEach(id -> firstOf(Area.row(id), new Action.RemoveRows(List.of(id))));
        } else if (action instanceof Action.RemoveColumns remove) {
            remove.columns().forEach(id -> firstOf(Area.column(id), new Action.RemoveColumns(List.of(id))));
        } else if (action instanceof Action.SetParents set) {
            note(Area.column(set.column()), action);
        } else if (action instanceof Action.AddColumns add) {
            note(Area.column(add.columns().get(0).id()), action);
        } else {
            note(Area.row(((Action.MoveRows) action).rows().get(0)), action);
        }
    }

    private void firstOf(Area place, Action... ways) {
        if (Stream.of(ways).noneMatch(this::tryToApply)) {
            note(place, ways[0]);
        }
    }

    /** What both have added is one row or column, and only its labels can clash. What both have done alike is no clash. */
    private void note(Area place, Action action) {
        Action mine = action;
        if (action instanceof Action.AddColumns add
                && merged.columns().find(add.columns().get(0).id()) >= 0) {
            mine = new Action.RenameColumn(
                    add.columns().get(0).id(), add.columns().get(0).label());
        } else if (action instanceof Action.AddRows add
                && merged.rows().find(add.rows().get(0).id()) >= 0) {
            mine = new Action.RenameRow(
                    add.rows().get(0).id(), add.rows().get(0).label());
        }
        Action wanted = mine;
        if (!Reason.attempt(() -> ActionApplier.apply(merged, wanted)).contains(merged)) {
            Action whole =
                    mine instanceof Action.SetParents set && merged.columns().find(set.column()) >= 0
                            ? Restoration.ofParents(set.column(), to, merged)
                            : mine;
            clashes.put(whole, new DraftClash(place, whole, null, authorsAt(place)));
        }
    }

    private void mergeAbsences(CellSet cells, boolean absent) {
        cells.in(merged).stream()
                .map(cell -> Area.cell(cell.row(), cell.column()))
                .forEach(area -> firstOf(area, new Action.SetAbsent(area, absent)));
    }

    /** The draft's values give way wherever they would break a count together with the others'. */
    private void mergeValues(CellSet wanted) {
        GridState start = merged;
        int kept = actions.size();
        CellSet free = CellSet.of(start, column -> start.free(start.rows().leaves(), column));
        CellSet givenUp = CellSet.none(start);
        while (true) {
            new Restoration(() -> merged, this::tryToApply).run(free.and(wanted).minus(givenUp), to, present);
            free.and(givenUp)
                    .minus(CellSet.all(present))
                    .toAreas()
                    .forEach(area -> tryToApply(new Action.Set(area, State.OFF)));
            if (merged.breaches().isEmpty()) {
                return;
            }
            CellSet more = merged.breaches().stream()
                    .flatMap(breach -> breach.places().stream())
                    .map(place -> CellSet.of(start, place))
                    .reduce(CellSet.none(start), CellSet::or)
                    .withAncestors()
                    .clusters()
                    .and(wanted)
                    .minus(givenUp);
            if (more.isEmpty()) {
                throw merged.breaches().get(0).reason().toException();
            }
            givenUp = givenUp.or(more);
            merged = start;
            actions.subList(kept, actions.size()).clear();
        }
    }

    private void noteCells(CellSet wanted) {
        CellSet differing = differing(present, merged);
        differing.minus(wanted).or(differing.and(claimed)).stream().forEach(cell -> noteCell(cell, merged));
        wanted.and(differing(merged, to)).stream().forEach(cell -> noteCell(cell, to));
    }

    /** Returns the cells of the later grid that have another value or override. */
    private static CellSet differing(GridState earlier, GridState later) {
        GridChange change = GridChange.of(earlier, later);
        return change.cells().or(CellSet.of(later, change.aligned()::changedOverrides));
    }

    private void noteCell(Cell cell, GridState mine) {
        Area place = Area.cell(cell.row(), cell.column());
        clashes.put(place, new DraftClash(place, Restoration.of(cell, mine), merged.find(cell), authorsAt(place)));
    }

    /** An earlier clash ends only if the saved grid has come to be as the draft wanted. */
    private void carryOver(DraftClash clash) {
        if (!Reason.attempt(() -> ActionApplier.apply(present, clash.mine())).contains(present)) {
            clashes.putIfAbsent(
                    clash.shown() == null ? clash.mine() : clash.place(),
                    new DraftClash(
                            clash.place(),
                            clash.mine(),
                            clash.shown() == null
                                    ? null
                                    : merged.find(clash.cell().orElseThrow()),
                            clash.authors()));
        }
    }

    /** Each search goes through the log, so only the first few clashes name their authors. */
    private List<String> authorsAt(Area place) {
        return clashes.size() < MOST_BLAMED
                ? change.blame(Reason.of(Rejection.Kind.CONFLICT, "").at(place), saved)
                        .authors()
                : List.of();
    }
}
