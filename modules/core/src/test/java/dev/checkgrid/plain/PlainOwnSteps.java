package dev.checkgrid.plain;

import static dev.checkgrid.model.State.OFF;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Whose steps stand, and what an own undo of cells takes back: the manual's words, worked out afresh each time. */
final class PlainOwnSteps {
    private final PlainLog log;
    private final List<Event> events = new ArrayList<>(Collections.singletonList(null));
    private final Deque<Integer> undo = new ArrayDeque<>();
    private final Deque<Integer> redo = new ArrayDeque<>();
    private final Set<Integer> standing = new HashSet<>();
    /** For each original, the version at which it last began or stopped standing. */
    private final Map<Integer, Integer> turns = new HashMap<>();

    /** The step that is taken, and the cells afterwards. */
    record Taken(int original, Map<Cell, State> cells) {}

    PlainOwnSteps(PlainLog log) {
        this.log = log;
    }

    /** Takes an applied event. */
    void fold(Event event) {
        assertThat(log.fold(event.action())).isTrue();
        int version = events.size();
        events.add(event);
        if (event.action() instanceof Action.Undo) {
            redo.push(undo.pop());
        } else if (event.action() instanceof Action.Redo) {
            undo.push(redo.pop());
        } else {
            undo.push(version);
            redo.clear();
        }
        for (int step = 1; step <= version; step++) {
            if (originalOf(step) == step && (stands(step, undo) ? standing.add(step) : standing.remove(step))) {
                turns.put(step, version);
            }
        }
    }

    private int originalOf(int step) {
        return events.get(step).action() instanceof Action.Batch batch
                        && (batch.undoes() != null || batch.redoes() != null)
                ? requireNonNullElse(batch.undoes(), batch.redoes()).intValue()
                : step;
    }

    private boolean stands(int original, Collection<Integer> stack) {
        return stack.stream()
                .filter(step -> originalOf(step) == original)
                .findFirst()
                .filter(step ->
                        step == original || ((Action.Batch) events.get(step).action()).redoes() != null)
                .isPresent();
    }

    int turnOf(int original) {
        return turns.get(original);
    }

    Set<Cell> changedAt(int version) {
        Map<Cell, State> before = log.versions.get(version - 1).cells;
        Map<Cell, State> after = log.versions.get(version).cells;
        return after.keySet().stream()
                .filter(cell -> after.get(cell) != before.getOrDefault(cell, OFF))
                .collect(toSet());
    }

    /** Returns the standing originals of others that last began to stand after a version. */
    List<Integer> othersSince(int version, String author) {
        return standing.stream()
                .filter(step -> turns.get(step) > version
                        && !author.equals(events.get(step).author()))
                .toList();
    }

    private Stream<Cell> addressed(Action action) {
        PlainGrid grid = log.now();
        if (action instanceof Action.Paste paste) {
            return grid.in(new Area(paste.rows(), paste.columns())).stream()
                    .filter(cell -> paste.values()
                            .get(paste.rows().indexOf(cell.row()))
                            .get(paste.columns().indexOf(cell.column()))
                            .isPresent());
        } else if (action instanceof Action.Batch batch) {
            return batch.actions().stream().flatMap(this::addressed);
        }
        return grid
                .in(
                        action instanceof Action.Set set
                                ? set.area()
                                : action instanceof Action.Toggle toggle ? toggle.area() : Area.all())
                .stream();
    }

    /** For a log that changes only cells. */
    Optional<Taken> take(String author, boolean back) {
        List<Integer> own = turns.keySet().stream()
                .filter(step -> author.equals(events.get(step).author()))
                .toList();
        int latest = own.stream().max(Integer::compare).orElse(0);
        return own.stream()
                .filter(step -> back ? standing.contains(step) : !standing.contains(step) && turns.get(step) > latest)
                .sorted(Comparator.comparing(step -> -turns.get(step)))
                .flatMap(step ->
                        plainly(step, back)
                                .or(() -> inPart(step, author))
                                .map(cells -> new Taken(step, cells))
                                .stream())
                .findFirst();
    }

    private Optional<Map<Cell, State>> plainly(int step, boolean back) {
        List<Integer> stack = back
                ? undo.stream().skip(1).toList()
                : Stream.concat(redo.stream().limit(1), undo.stream()).toList();
        return stands(step, stack) == back
                ? Optional.empty()
                : Optional.of((back ? log.undo : log.redo).getFirst().cells);
    }

    private Optional<Map<Cell, State>> inPart(int step, String author) {
        int version = turns.get(step);
        Set<Cell> claimed = othersSince(version, author).stream()
                .flatMap(other -> Stream.concat(
                        changedAt(turns.get(other)).stream(),
                        addressed(events.get(other).action())))
                .collect(toSet());
        PlainGrid next = new PlainGrid(log.now());
        Set<Cell> back = changedAt(version).stream()
                .filter(changed -> next.wiring().cluster(changed).stream()
                        .allMatch(cell -> !claimed.contains(cell)
                                && next.cells.get(cell)
                                        == log.versions.get(version).cells.get(cell)))
                .collect(toSet());
        back.forEach(
                cell -> next.cells.put(cell, log.versions.get(version - 1).cells.get(cell)));
        boolean whole = back.equals(changedAt(version)) || !(events.get(step).action() instanceof Action.Batch);
        return back.isEmpty() || !whole || !next.meetsCounts() ? Optional.empty() : Optional.of(next.cells);
    }
}
