package dev.checkgrid.internal.grid;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rule.RuleSet;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Rule;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which columns inherit from which, checked and put in order. Immutable. */
public final class Parents {
    static final Parents NONE = new Parents();
    private static final int[] NO_COLUMNS = {};

    /** The parents of each heir. Both are in grid order. */
    private final Map<String, List<String>> ids = new LinkedHashMap<>();

    private final int[][] indexes;
    private final int[] heirs;

    private Parents() {
        indexes = new int[0][];
        heirs = new int[0];
    }

    private Parents(Map<String, List<String>> listed, Columns columns, RuleSet rules) {
        indexes = new int[columns.size()][];
        Arrays.fill(indexes, NO_COLUMNS);
        listed.forEach((heir, parents) -> indexes[twoState(columns, heir)] = parents.stream()
                .mapToInt(id -> twoState(columns, id))
                .sorted()
                .distinct()
                .toArray());
        for (int column = 0; column < indexes.length; column++) {
            if (isHeir(column)) {
                ids.put(
                        columns.get(column).id(),
                        IntStream.of(indexes[column])
                                .mapToObj(parent -> columns.get(parent).id())
                                .toList());
            }
        }
        rules.list().forEach(this::requireNoHeirIn);
        heirs = parentsFirst(columns);
    }

    /** Takes each heir's parents, one or more, or throws a {@link Refusal}. */
    static Parents of(Map<String, List<String>> listed, Columns columns, RuleSet rules) {
        return listed.isEmpty() ? NONE : new Parents(listed, columns, rules);
    }

    /** As {@link #of}, for what a definition lists. */
    static Parents listed(List<Inheritance> inherits, Columns columns, RuleSet rules) {
        Map<String, List<String>> listed = new LinkedHashMap<>();
        for (Inheritance each : inherits) {
            if (each.parents().isEmpty()) {
                throw new Refusal("The column " + quote(each.column())
                        + " is listed as an heir with no parent. Give it one, or leave it out.");
            } else if (listed.put(each.column(), each.parents()) != null) {
                throw new Refusal("The column " + quote(each.column())
                        + " is listed twice as an heir. List it once, with all its parents.");
            }
        }
        return of(listed, columns, rules);
    }

    private static int twoState(Columns columns, String id) {
        int index = columns.index(id);
        if (columns.get(index).triState()) {
            throw Reason.of(
                            Rejection.Kind.CANNOT_INHERIT,
                            "The column " + quote(id)
                                    + " is tri-state, so it can be neither an heir nor a parent. Leave it out.")
                    .at(Area.column(id))
                    .toException();
        }
        return index;
    }

    private void requireNoHeirIn(Rule rule) {
        Stream.concat(rule.columns().stream(), rule.cells().stream().map(Cell::column))
                .filter(ids::containsKey)
                .findFirst()
                .ifPresent(heir -> {
                    throw Reason.of(
                                    Rejection.Kind.CANNOT_INHERIT,
                                    "The column " + quote(heir) + " cannot inherit while the rule " + rule
                                            + " names it. Give up one of the two.")
                            .at(Area.column(heir))
                            .by(Optional.of(rule))
                            .toException();
                });
    }

    /** A depth-first walk with a stack of its own, since a chain may be as long as the grid is wide. */
    private int[] parentsFirst(Columns columns) {
        IntStream.Builder order = IntStream.builder();
        int[] visited = new int[indexes.length];
        BitSet done = new BitSet();
        Deque<Integer> path = new ArrayDeque<>();
        for (int start = 0; start < indexes.length; start++) {
            for (path.push(start); !path.isEmpty(); ) {
                int column = path.getFirst();
                if (done.get(column) || !isHeir(column)) {
                    path.pop();
                } else if (visited[column] == indexes[column].length) {
                    done.set(column);
                    order.add(column);
                } else {
                    int parent = indexes[column][visited[column]++];
                    if (visited[parent] > 0 && !done.get(parent)) {
                        throw circle(path, parent, columns);
                    }
                    path.push(parent);
                }
            }
        }
        return order.build().toArray();
    }

    private static Refusal circle(Deque<Integer> path, int first, Columns columns) {
        List<String> circle = io.vavr.collection.List.ofAll(path)
                .takeUntil(column -> column == first)
                .append(first)
                .reverse()
                .map(column -> columns.get(column).id())
                .asJava();
        return Reason.of(
                        Rejection.Kind.CIRCLE,
                        "The column " + quote(circle.get(0)) + " would inherit from itself"
                                + (circle.size() == 1
                                        ? ""
                                        : ", through " + Text.quoteAll(circle.subList(1, circle.size())))
                                + ". Take one of these parents away.")
                .at(circle.stream().map(Area::column).toList())
                .toException();
    }

    /** Returns these with other parents for one column, or none. */
    Parents with(String heir, List<String> parents, Columns columns, RuleSet rules) {
        Map<String, List<String>> changed = new LinkedHashMap<>(ids);
        changed.compute(heir, (id, old) -> parents.isEmpty() ? null : parents);
        return of(changed, columns, rules);
    }

    /** Returns these under other columns. It refuses to lose a parent whose heir stays. */
    Parents among(Columns columns, RuleSet rules) {
        Map<String, List<String>> staying = new LinkedHashMap<>(ids);
        staying.keySet().removeIf(heir -> columns.find(heir) < 0);
        staying.values().stream()
                .flatMap(List::stream)
                .filter(parent -> columns.find(parent) < 0)
                .findFirst()
                .ifPresent(parent -> {
                    throw hasHeirs(
                            parent,
                            staying.keySet().stream()
                                    .filter(heir -> idsOf(heir).contains(parent))
                                    .toList());
                });
        return of(staying, columns, rules);
    }

    private static Refusal hasHeirs(String parent, List<String> heirs) {
        return Reason.of(
                        Rejection.Kind.HAS_HEIRS,
                        "The column " + quote(parent) + " cannot be removed while it is a parent of "
                                + Text.quoteAll(heirs) + ". Change their parents first, or remove them with it.")
                .at(Stream.concat(Stream.of(parent), heirs.stream())
                        .map(Area::column)
                        .toList())
                .toException();
    }

    /** Whether no column inherits. */
    public boolean isEmpty() {
        return heirs.length == 0;
    }

    public boolean isHeir(int column) {
        return of(column).length > 0;
    }

    /** Returns the parents of a column, left to right. The caller must not change them. */
    public int[] of(int column) {
        return indexes.length == 0 ? NO_COLUMNS : indexes[column];
    }

    /** Returns none for a column that the grid lacks. */
    public List<String> idsOf(String column) {
        return ids.getOrDefault(column, List.of());
    }

    /** Returns the heirs, each after its parents. The caller must not change them. */
    public int[] heirs() {
        return heirs;
    }

    /** Whether a column has the same parents here and there, in whatever order. */
    public boolean agreesWith(Parents other, String column) {
        return Set.copyOf(idsOf(column)).equals(Set.copyOf(other.idsOf(column)));
    }

    /** For grids with the same columns. */
    boolean sameAs(Parents other) {
        return ids.equals(other.ids);
    }
}
