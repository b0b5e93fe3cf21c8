package dev.checkgrid.internal.merge;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.internal.action.AddressedCells;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.CellState;
import dev.checkgrid.internal.grid.ChangedCells;
import dev.checkgrid.internal.grid.GridLabels;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.DeltaStep;
import dev.checkgrid.internal.history.RewriteMark;
import dev.checkgrid.internal.history.Step;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.merge.TakeBackSolver.OfCell;
import dev.checkgrid.internal.merge.TakeBackSolver.OfStructure;
import dev.checkgrid.internal.merge.TakeBackSolver.Part;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What takes back all that one author has done since a time.
 *
 * @param first the version of the first of the author's events that it is about
 * @param events how many those are
 */
public record TakeBackPlan(
        VersionedGrid log,
        List<Action> actions,
        List<Leftovers.Item> left,
        List<String> warnings,
        int first,
        int events) {
    /** It begins at the author's first event that is stamped at the time or later. It throws a {@link Refusal} for an unknown author. */
    public static TakeBackPlan of(VersionedGrid log, String author, Instant since) {
        int first = firstVersionOf(log, author, since);
        Leftovers leftovers = new Leftovers(log);
        int forgotten = log.head().ledger.first();
        if (forgotten > 0 && log.head().numberAt(since) == forgotten) {
            leftovers.add(
                    Area.all(),
                    "Nothing up to version " + forgotten + " is taken back",
                    "The log has forgotten those events.");
        }
        Map<Cell, CellTrail> trails = new LinkedHashMap<>();
        StructureTakeBack structure = new StructureTakeBack(log.grid(), trails, leftovers);
        int events = readBack(log, author, first, trails, structure);
        // Revoking comes first, and so wins where both cannot be had.
        Stream<Part> cells = trails.entrySet().stream()
                .filter(trail -> trail.getValue().hasRun())
                .sorted(Comparator.comparing(trail -> !trail.getValue().goesOff()))
                .map(trail -> new OfCell(trail.getKey()));
        TakeBackSolver solver = new TakeBackSolver(
                log.grid(),
                trails,
                leftovers,
                Stream.concat(structure.finish().stream().<Part>map(OfStructure::new), cells)
                        .toList());
        listLeft(log, trails, solver, leftovers);
        return new TakeBackPlan(
                log,
                solver.actions(),
                leftovers.items(),
                warnings(log, author, first, solver.result(), leftovers),
                first,
                events);
    }

    /** A step that cleared many cells has not revoked one that was off or gone just then, but its author may well have meant to. */
    private static List<String> warnings(
            VersionedGrid log, String author, int first, GridState result, Leftovers leftovers) {
        CellSet granted = CellSet.on(result).minus(CellSet.on(log.grid()));
        List<String> warnings = new ArrayList<>();
        for (Version version = log.head();
                version.number >= first && !granted.isEmpty();
                version = version.previous()) {
            if (version instanceof Step step
                    && !(step instanceof DeltaStep.Click click && click.isOnCell())
                    && !author.equals(step.author())
                    && log.head().ledger.stands(step.number)) {
                for (Action action : AddressedCells.parts(step.event().action())) {
                    if (action instanceof Action.Set set && set.value() == State.OFF) {
                        CellSet cleared = granted.and(CellSet.of(result, set.area()));
                        cleared.stream()
                                .forEach(cell -> warnings.add(GridLabels.of(result)
                                                .cell(cell) + " comes back on, though it lies in what was cleared "
                                        + leftovers.eventOf(step) + "."));
                        granted = granted.minus(cleared);
                    }
                }
            }
        }
        return warnings;
    }

    private static int firstVersionOf(VersionedGrid log, String author, Instant since) {
        Set<String> authors = new HashSet<>();
        for (Version version : log.head().since(log.head().ledger.first())) {
            Event event = version.event();
            if (author.equals(event.author())
                    && event.time() != null
                    && !event.time().isBefore(since)) {
                return version.number;
            } else if (event.author() != null) {
                authors.add(event.author());
            }
        }
        if (!authors.contains(author)) {
            int forgotten = log.head().ledger.first();
            boolean erased = log.head().since(forgotten).stream()
                    .anyMatch(version ->
                            RewriteMark.replacementIn(version.event()).isPresent());
            throw new Refusal("No event of this log has the author " + quote(author) + "."
                    + Text.suggestion(author, authors.stream().sorted())
                    + (forgotten > 0 ? " The log has forgotten its events up to version " + forgotten + "." : "")
                    + (erased ? " An author who has been erased goes by the name that history shows." : ""));
        }
        return log.head().number + 1;
    }

    /** Returns how many of the versions are the author's. */
    private static int readBack(
            VersionedGrid log, String author, int first, Map<Cell, CellTrail> trails, StructureTakeBack structure) {
        int events = 0;
        GridState after = log.grid();
        GridLabels labels = GridLabels.of(after);
        for (Version version = log.head(); version.number >= first; version = version.previous()) {
            GridState before = version.before(after);
            labels = labels.grid().sharesStructureWith(before) && labels.grid().sharesStructureWith(after)
                    ? labels
                    : new GridLabels(before, after);
            boolean authors = author.equals(version.author());
            boolean stands = version instanceof Step step
                    && version.ledger.originalOf(step) == step
                    && log.head().ledger.stands(step.number);
            for (Cell cell : ChangedCells.all(before, after)) {
                CellTrail trail = trails.get(cell);
                if (trail == null) {
                    trail = new CellTrail(CellState.of(log.grid(), cell), labels);
                    trails.put(cell, trail);
                }
                if (authors) {
                    trail.changedByAuthor(
                            CellState.of(before, cell), CellState.of(after, cell), structure.isReplaced(cell));
                } else {
                    trail.changedByOther(CellState.of(before, cell), CellState.of(after, cell), version, stands);
                }
            }
            if (authors && !before.sharesStructureWith(after)) {
                structure.changedByAuthor(before, after, version);
            } else if (stands && !before.sharesStructureWith(after)) {
                structure.changedByOther(before, after, version);
            }
            events += authors ? 1 : 0;
            after = before;
        }
        return events;
    }

    private static void listLeft(
            VersionedGrid log, Map<Cell, CellTrail> trails, TakeBackSolver solver, Leftovers leftovers) {
        GridLabels labels = new GridLabels(log.grid(), solver.result());
        solver.refused().forEach((part, refusal) -> {
            if (part instanceof OfStructure structure) {
                leftovers.add(labels, structure.action(), refusal.message());
            }
        });
        trails.forEach((cell, trail) -> {
            CellState now = CellState.of(solver.result(), cell);
            Optional<Version> redefinition = trail.changedByOther()
                    .filter(version -> !now.exists() && version.event().action() instanceof Action.Redefine);
            if (trail.isLeft(now) && redefinition.isPresent()) {
                leftovers.add(
                        Area.cell(cell.row(), cell.column()),
                        trail.labels.cell(cell) + " may be on under another id",
                        "Its ids " + cell + " went with the new definition " + leftovers.eventOf(redefinition.get())
                                + ". If that renamed one, set the cell by hand.");
            } else if (trail.isLeft(now)) {
                String reason = Optional.ofNullable(solver.refused().get(new OfCell(cell)))
                        .map(Rejection::message)
                        .or(() -> trail.revokedByOther()
                                .filter(version -> !now.isOn())
                                .map(version -> "It was revoked " + leftovers.eventOf(version) + "."))
                        .or(() -> trail.changedByOther().map(leftovers::changedBy))
                        .orElse(
                                switch (trail.hasAuthorsLock(now) ? CellState.Kind.FIXED : now.kind()) {
                                    case FOLLOWING -> "It follows its parents.";
                                    case OVERRIDE -> "A rule holds it, through another cell of its column.";
                                    case MISSING -> "Its row or column is gone.";
                                    case FIXED, ABSENT, OWN ->
                                        "Only a new definition can give it the value and lock that it had.";
                                });
                String state = !now.exists()
                        ? "gone"
                        : now.isAbsent() ? "absent" : now.value().toString();
                leftovers.add(
                        Area.cell(cell.row(), cell.column()),
                        (now.exists() ? labels : trail.labels).cell(cell) + " is " + state,
                        reason);
            }
        });
    }
}
