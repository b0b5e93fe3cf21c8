package dev.checkgrid.internal.merge;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.internal.action.ActionApplier;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.CellState;
import dev.checkgrid.internal.grid.ChangedCells;
import dev.checkgrid.internal.grid.GridLabels;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds as much of a take-back as the present grid allows. The rule: a part is taken if the rules and counts then hold, no
 * other cell gets a new value but by following its parents, and nothing comes on that another has revoked. For one thread.
 */
final class TakeBackSolver {
    sealed interface Part {}

    record OfStructure(Action action) implements Part {}

    record OfCell(Cell cell) implements Part {}

    private final Map<Cell, CellTrail> trails;
    private final Leftovers leftovers;
    private final List<Action> actions = new ArrayList<>();
    private final Map<Part, Rejection> refused = new LinkedHashMap<>();
    private GridState merged;

    /** An earlier part wins over a later one. */
    TakeBackSolver(GridState present, Map<Cell, CellTrail> trails, Leftovers leftovers, List<Part> parts) {
        this.trails = trails;
        this.leftovers = leftovers;
        merged = present;
        takeOrSplit(parts);
        for (int left = Integer.MAX_VALUE; refused.size() < left; ) {
            left = refused.size();
            takeThoseOfOneCountTogether();
            List<Part> again = List.copyOf(refused.keySet());
            refused.clear();
            takeOrSplit(again);
        }
    }

    List<Action> actions() {
        return actions;
    }

    GridState result() {
        return merged;
    }

    Map<Part, Rejection> refused() {
        return refused;
    }

    private void takeOrSplit(List<Part> parts) {
        take(parts).ifPresent(refusal -> {
            List<Part> smaller = parts.size() == 1 && parts.get(0) instanceof OfStructure whole
                    ? StructureTakeBack.partsOf(whole.action()).stream()
                            .<Part>map(OfStructure::new)
                            .toList()
                    : parts;
            if (smaller.size() == 1) {
                refused.put(parts.get(0), refusal);
            } else {
                takeOrSplit(smaller.subList(0, smaller.size() / 2));
                takeOrSplit(smaller.subList(smaller.size() / 2, smaller.size()));
            }
        });
    }

    /** Under a count of exactly one, neither the box that goes off nor the one that comes on can go first. */
    private void takeThoseOfOneCountTogether() {
        Map<List<Area>, List<Part>> byPlaces = new LinkedHashMap<>();
        refused.forEach((part, refusal) -> {
            if (refusal.count().isPresent()) {
                byPlaces.computeIfAbsent(refusal.places(), places -> new ArrayList<>())
                        .add(part);
            }
        });
        byPlaces.forEach((places, parts) -> {
            // The cells of a row or column that is not back yet were not tried at all.
            Stream<Part> waiting = parts.stream().anyMatch(OfStructure.class::isInstance)
                    ? refused.keySet().stream()
                            .filter(part -> part instanceof OfCell it
                                    && merged.find(it.cell()) == null
                                    && names(places, it.cell()))
                    : Stream.empty();
            List<Part> together = Stream.concat(parts.stream(), waiting).toList();
            if (take(together).isEmpty()) {
                together.forEach(refused::remove);
            }
        });
    }

    private static boolean names(List<Area> places, Cell cell) {
        return places.stream()
                .anyMatch(place -> (place.rows() != null && place.rows().contains(cell.row()))
                        || (place.columns() != null && place.columns().contains(cell.column())));
    }

    /** Returns why some parts cannot be taken together, or takes them. */
    private Optional<Rejection> take(List<Part> parts) {
        GridState start = merged;
        int kept = actions.size();
        return Reason.attempt(() -> restore(parts, start))
                .peekLeft(refusal -> {
                    merged = start;
                    actions.subList(kept, actions.size()).clear();
                })
                .swap()
                .toJavaOptional();
    }

    private GridState restore(List<Part> parts, GridState start) {
        Map<Cell, CellState> wishes = new HashMap<>();
        for (Part part : parts) {
            if (part instanceof OfStructure structure) {
                apply(structure.action());
            } else if (part instanceof OfCell it) {
                CellTrail trail = requireNonNull(trails.get(it.cell()));
                if (merged.find(it.cell()) == null && !trail.goesOff()) {
                    throw new Refusal("Its row or column is gone.");
                }
                trail.wishIn(merged, it.cell()).ifPresent(wish -> wishes.put(it.cell(), wish));
            }
        }
        new Restoration(() -> merged, this::apply)
                .withAbsences(
                        CellSet.of(merged, wishes.keySet()),
                        CellSet.none(merged),
                        CellState.overlay(merged, wishes),
                        merged);
        // An heir gets an exception, so that its parent can have a grant back.
        CellSet.of(
                        merged,
                        ChangedCells.granted(start, merged)
                                .filter(cell -> revokerOf(cell).isPresent())
                                .toList())
                .and(CellSet.following(merged))
                .toAreas()
                .forEach(area -> apply(new Action.Set(area, State.OFF)));
        ChangedCells.all(start, merged).forEach(cell -> requireAllowed(cell, CellState.of(start, cell)));
        wishes.forEach((cell, wish) -> {
            if (!wish.follows() && !CellState.of(merged, cell).looksLike(wish)) {
                throw new Refusal("The rules do not allow its old value together with the other cells.");
            }
        });
        return merged.keepingCounts(start);
    }

    private void apply(Action action) {
        GridState next = ActionApplier.apply(merged, action);
        if (next != merged) {
            actions.add(action);
        }
        merged = next;
    }

    private Optional<Version> revokerOf(Cell cell) {
        return Optional.ofNullable(trails.get(cell)).flatMap(CellTrail::revokedByOther);
    }

    private void requireAllowed(Cell cell, CellState was) {
        CellState is = CellState.of(merged, cell);
        Optional<CellTrail> trail = Optional.ofNullable(trails.get(cell));
        if (!is.exists() || is.looksLike(was)) {
            return;
        }
        Optional<Version> revoker = is.isOn() ? revokerOf(cell) : Optional.empty();
        if (revoker.isPresent()
                || !(is.follows() || trail.filter(it -> it.goesBackTo(is)).isPresent())) {
            throw new Refusal("Taking it back would " + (is.isOn() ? "grant " : "revoke ")
                    + GridLabels.of(merged).cell(cell)
                    + revoker.map(version -> ", which was revoked " + leftovers.eventOf(version))
                            .or(() -> trail.flatMap(CellTrail::setByOther)
                                    .map(version -> ", which was set " + leftovers.eventOf(version)))
                            .orElse("")
                    + ".");
        }
    }
}
