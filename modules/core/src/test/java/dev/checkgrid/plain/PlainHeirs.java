package dev.checkgrid.plain;

import static dev.checkgrid.model.State.ON;
import static dev.checkgrid.plain.PlainGrid.require;

import dev.checkgrid.Action;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Inheritance as the manual words it, cell by cell. */
final class PlainHeirs {
    private PlainHeirs() {}

    /** Takes the parents that a definition lists, and returns the cells of its exceptions. */
    static Set<Cell> list(PlainGrid grid, List<Inheritance> inherits) {
        Set<Cell> except = new HashSet<>();
        for (Inheritance heir : inherits) {
            require(!heir.parents().isEmpty() && grid.parents.put(heir.column(), Set.copyOf(heir.parents())) == null);
            except.addAll(grid.in(new Area(heir.except(), List.of(heir.column()))));
        }
        require(except.stream().noneMatch(cell -> grid.cells.get(cell) == ON));
        inOrder(grid);
        return except;
    }

    /** Returns the heirs, parents first, and refuses whatever cannot inherit. */
    static List<String> inOrder(PlainGrid grid) {
        grid.parents.forEach((heir, parents) -> {
            Stream.concat(Stream.of(heir), parents.stream())
                    .forEach(id -> require(!grid.column(id).triState()));
            require(grid.rules.stream()
                    .noneMatch(rule -> rule.columns().contains(heir)
                            || rule.cells().stream()
                                    .anyMatch(cell -> cell.column().equals(heir))));
        });
        List<String> order = new ArrayList<>();
        while (order.size() < grid.parents.size()) {
            order.add(grid.parents.keySet().stream()
                    .filter(heir -> !order.contains(heir))
                    .filter(heir -> grid.parents.get(heir).stream()
                            .allMatch(parent -> order.contains(parent) || !grid.parents.containsKey(parent)))
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new));
        }
        return order;
    }

    static void workOut(PlainGrid grid, Collection<Cell> given) {
        grid.overrides.removeIf(cell -> !grid.parents.containsKey(cell.column()));
        for (String heir : inOrder(grid)) {
            List<Cell> cells = grid.present(Area.column(heir));
            List<Cell> free = grid.free(Area.column(heir));
            grid.overrides.removeIf(cell -> cell.column().equals(heir) && !free.contains(cell));
            PlainRules rules = grid.wiring();
            Predicate<Cell> on = cell -> grid.cells.get(cell) == ON;
            Predicate<Cell> offered =
                    cell -> grid.parents.get(heir).stream().anyMatch(parent -> on.test(new Cell(cell.row(), parent)));

            Map<Cell, Boolean> settled = new HashMap<>();
            cells.stream()
                    .filter(cell -> !free.contains(cell)
                            || grid.overrides.contains(cell)
                            || given.contains(cell)
                            || (on.test(cell) && offered.test(cell)))
                    .forEach(cell -> require(rules.grant(settled, cell, on.test(cell))));

            List<Cell> open = cells.stream()
                    .filter(offered)
                    .filter(cell -> settled.getOrDefault(cell, true))
                    .toList();
            open.stream()
                    .filter(cell -> open.stream()
                            .allMatch(other -> forcedBy(rules, other).getOrDefault(cell, true)))
                    .forEach(cell -> require(rules.grant(settled, cell, true)));

            cells.forEach(cell -> grid.cells.put(cell, State.of(settled.getOrDefault(cell, false))));

            free.stream()
                    .filter(cell -> on.test(cell) != offered.test(cell))
                    .filter(cell -> cells.stream()
                            .filter(on.and(offered))
                            .noneMatch(other -> forcedBy(rules, other).getOrDefault(cell, false)))
                    .forEach(grid.overrides::add);
        }
    }

    private static Map<Cell, Boolean> forcedBy(PlainRules rules, Cell on) {
        Map<Cell, Boolean> forced = new HashMap<>();
        rules.grant(forced, on, true);
        return forced;
    }

    /** Works out the heirs after any event but a redefinition, given the grid as if nothing inherited. */
    static void after(Action action, PlainGrid before, PlainGrid grid) {
        Set<Cell> given = new HashSet<>();
        if (action instanceof Action.Set set) {
            given.addAll(grid.in(set.area()));
        } else if (action instanceof Action.Toggle toggle) {
            given.addAll(grid.in(toggle.area()));
        } else if (action instanceof Action.Paste paste) {
            for (int r = 0; r < paste.rows().size(); r++) {
                for (int c = 0; c < paste.columns().size(); c++) {
                    if (paste.values().get(r).get(c).isPresent()) {
                        given.add(new Cell(paste.rows().get(r), paste.columns().get(c)));
                    }
                }
            }
        } else if (action instanceof Action.AddRows) {
            grid.in(Area.all()).stream()
                    .filter(cell -> !before.cells.containsKey(cell) && grid.cells.get(cell) == ON)
                    .forEach(given::add);
        } else if (action instanceof Action.SetAbsent) {
            given.addAll(before.absent);
        } else if (action instanceof Action.SetParents set) {
            grid.in(Area.column(set.column())).stream()
                    .filter(cell -> !before.parents.containsKey(set.column()) && grid.cells.get(cell) == ON)
                    .forEach(given::add);
            grid.parents.compute(set.column(), (id, old) -> set.parents().isEmpty() ? null : Set.copyOf(set.parents()));
        } else if (action instanceof Action.SetOverride set && set.override()) {
            grid.overrides.addAll(grid.in(set.area()));
        } else if (action instanceof Action.SetOverride set) {
            grid.in(set.area()).forEach(grid.overrides::remove);
        } else if (action instanceof Action.RemoveColumns remove) {
            remove.columns().forEach(grid.parents::remove);
        }
        grid.overrides.removeIf(cell -> before.cells.get(cell) != grid.cells.get(cell));
        workOut(grid, given);
    }

    /** Takes the grid with its values carried over, the cells that start on, and the exceptions. */
    static void redefine(PlainGrid old, PlainGrid grid, Collection<Cell> startingOn, Set<Cell> except) {
        List<Cell> fixed = new ArrayList<>(old.present(Area.all()));
        Set<Cell> surviving = Set.copyOf(fixed);
        fixed.removeAll(old.free(Area.all()));
        Predicate<Cell> on = cell -> grid.cells.get(cell) == ON;
        old.overrides.stream()
                .filter(cell -> old.cells.get(cell) == grid.cells.get(cell))
                .forEach(grid.overrides::add);
        except.stream().filter(on.negate()).forEach(grid.overrides::add);
        workOut(
                grid,
                grid.in(Area.all()).stream()
                        .filter(cell -> fixed.contains(cell)
                                || (on.test(cell)
                                        && (surviving.contains(cell)
                                                ? !old.parents.containsKey(cell.column())
                                                : startingOn.contains(cell))))
                        .toList());
        grid.free(Area.all()).stream()
                .filter(except::contains)
                .filter(on.negate())
                .forEach(grid.overrides::add);
    }
}
