package dev.checkgrid.plain;

import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The rules as the manual words them, over single cells, applied again and again until nothing follows. */
record PlainRules(List<Rule> overCells) {
    static PlainRules of(List<Rule> rules, List<String> rows, List<Column> columns) {
        List<Rule> spelledOut = new ArrayList<>();
        for (Rule rule : rules) {
            Consumer<Stream<Cell>> add = cells -> spelledOut.add(Rule.ofCells(rule.kind(), cells.toArray(Cell[]::new)));
            if (!rule.columns().isEmpty()) {
                rows.forEach(row -> add.accept(rule.columns().stream().map(column -> new Cell(row, column))));
            } else if (!rule.rows().isEmpty()) {
                columns.stream()
                        .filter(column -> !column.triState())
                        .forEach(column -> add.accept(rule.rows().stream().map(row -> new Cell(row, column.id()))));
            } else {
                spelledOut.add(rule);
            }
        }
        return new PlainRules(spelledOut);
    }

    /** Adds a wish and all that it forces, or adds nothing and returns false. */
    boolean grant(Map<Cell, Boolean> settled, Cell cell, boolean on) {
        Map<Cell, Boolean> trial = new HashMap<>(settled);
        Deque<Map.Entry<Cell, Boolean>> open = new ArrayDeque<>(List.of(Map.entry(cell, on)));
        while (!open.isEmpty()) {
            Map.Entry<Cell, Boolean> next = open.pop();
            Boolean known = trial.putIfAbsent(next.getKey(), next.getValue());
            if (known == null) {
                open.addAll(follows(next.getKey(), next.getValue()));
            } else if (!known.equals(next.getValue())) {
                return false;
            }
        }
        settled.putAll(trial);
        return true;
    }

    private List<Map.Entry<Cell, Boolean>> follows(Cell cell, boolean on) {
        List<Map.Entry<Cell, Boolean>> forced = new ArrayList<>();
        for (Rule rule : overCells) {
            int place = rule.cells().indexOf(cell);
            for (int other = 0; place >= 0 && other < rule.cells().size(); other++) {
                boolean reaches = switch (rule.kind()) {
                    case LINK -> true;
                    case REQUIRES -> on == (other > place);
                    case EXCLUSIVE -> on;
                };
                if (reaches && other != place) {
                    forced.add(Map.entry(rule.cells().get(other), on && rule.kind() != Rule.Kind.EXCLUSIVE));
                }
            }
        }
        return forced;
    }

    /** All that follows from the cells' values agrees with them, through absent cells too. */
    boolean holdFor(List<Cell> present, Predicate<Cell> isOn) {
        Map<Cell, Boolean> settled = new HashMap<>();
        return present.stream().allMatch(cell -> grant(settled, cell, isOn.test(cell)));
    }

    /** Returns the cells that rules connect with one. */
    Set<Cell> cluster(Cell cell) {
        Set<Cell> cluster = new HashSet<>(Set.of(cell));
        for (int size = 0; size < cluster.size(); ) {
            size = cluster.size();
            overCells.stream()
                    .filter(rule -> !Collections.disjoint(rule.cells(), cluster))
                    .forEach(rule -> cluster.addAll(rule.cells()));
        }
        return cluster;
    }
}
