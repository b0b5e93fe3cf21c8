package dev.checkgrid.internal.release;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.grid.StructureChange;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Inheritance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides who inherits after an upgrade. The rule: a column keeps the parents that users have chosen, unless the application
 * has changed that column's own, or they no longer fit its definition. All ids are those after the upgrade. For one thread.
 */
final class InheritanceMerge {
    private final Map<String, Inheritance> last;
    private final Map<String, Inheritance> shipped;
    private final Map<String, List<String>> parents = new LinkedHashMap<>();

    /** What users had chosen, and do not keep. */
    final List<StructureChange> overridden = new ArrayList<>();

    /**
     * @param chosen the present parents of each column that stays, empty for one that does not inherit
     * @param next the definition after the upgrade, of which only the columns and the rules count
     */
    InheritanceMerge(Map<String, List<String>> chosen, List<Inheritance> last, List<Inheritance> shipped, Grid next) {
        this.last = last.stream().collect(toMap(Inheritance::column, heir -> heir, (one, other) -> one));
        this.shipped = shipped.stream().collect(toMap(Inheritance::column, heir -> heir));
        Map<Boolean, List<String>> byUsers = next.columns().stream()
                .map(Column::id)
                .collect(Collectors.partitioningBy(
                        id -> chosen.containsKey(id) && parentsIn(this.last, id).equals(parentsIn(this.shipped, id))));
        // The application's changes come first, so that where the two make a circle, the users' give way.
        requireNonNull(byUsers.get(false)).forEach(id -> add(id, parentsIn(this.shipped, id), next));
        requireNonNull(byUsers.get(true)).forEach(id -> add(id, Set.copyOf(requireNonNull(chosen.get(id))), next));
        chosen.forEach((id, was) -> {
            List<String> is = parents.getOrDefault(id, List.of());
            if (!Set.copyOf(was).equals(parentsIn(this.last, id))
                    && !Set.copyOf(was).equals(Set.copyOf(is))) {
                overridden.add(new StructureChange(StructureChange.Subject.PARENTS, null, id, text(was), text(is)));
            }
        });
    }

    private static Set<String> parentsIn(Map<String, Inheritance> inherits, String column) {
        return Set.copyOf(inherits.getOrDefault(column, Inheritance.of(column)).parents());
    }

    private static @Nullable String text(List<String> ids) {
        return ids.isEmpty() ? null : String.join(", ", ids);
    }

    private void add(String heir, Set<String> wanted, Grid next) {
        if (wanted.isEmpty()) {
            return;
        }
        List<String> twoState = next.columns().stream()
                .filter(column -> !column.triState())
                .map(Column::id)
                .toList();
        boolean ruled = next.rules().stream()
                .anyMatch(rule -> rule.columns().contains(heir)
                        || rule.cells().stream().map(Cell::column).anyMatch(heir::equals));
        List<String> fitting = twoState.stream()
                .filter(id -> wanted.contains(id) && !descendsFrom(id, heir))
                .toList();
        if (!ruled && twoState.contains(heir) && !fitting.isEmpty()) {
            parents.put(heir, fitting);
        }
    }

    private boolean descendsFrom(String column, String ancestor) {
        Set<String> seen = new HashSet<>(Set.of(column));
        for (Deque<String> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            parents.getOrDefault(open.pop(), List.of()).stream()
                    .filter(seen::add)
                    .forEach(open::push);
        }
        return seen.contains(ancestor);
    }

    /** Returns the exceptions that the application lists for a column. */
    List<String> shippedExceptions(String column) {
        return shipped.getOrDefault(column, Inheritance.of(column)).except();
    }

    /** Returns the exceptions that it listed the last time. */
    List<String> lastExceptions(String column) {
        return last.getOrDefault(column, Inheritance.of(column)).except();
    }

    /** Returns the heirs, given the exceptions of each. */
    List<Inheritance> toDefinition(Function<String, List<String>> except) {
        return parents.entrySet().stream()
                .map(heir -> new Inheritance(heir.getKey(), heir.getValue(), except.apply(heir.getKey())))
                .toList();
    }
}
