package dev.checkgrid.presenter;

import dev.checkgrid.model.RowInfo;
import dev.checkgrid.text.Words;
import dev.checkgrid.view.ViewState;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows as they are shown: the favourites, and then the rest, less what is filtered out or folded away. */
final class Lines {
    final Catalog catalog;
    final ViewState state;
    private final Search search;
    private final @Nullable BitSet matches;
    /** The position of each line's row, or null if all rows are shown in their order. */
    private final int @Nullable [] positions;

    private final Map<Integer, List<String>> matchesOfGroups = new HashMap<>();

    Lines(Catalog catalog, ViewState state) {
        this.catalog = catalog;
        this.state = state;
        search = new Search(state.search());
        matches = search.isEmpty() ? null : search.in(catalog);
        boolean arranged = !state.starred().isEmpty()
                || (matches == null && !state.folded().isEmpty());
        positions =
                arranged ? arrange() : matches == null ? null : matches.stream().toArray();
    }

    private int[] arrange() {
        IntStream.Builder favourites = IntStream.builder();
        IntStream.Builder rest = IntStream.builder();
        List<RowInfo> rows = catalog.all();
        int foldedUntil = 0;
        for (int position = 0; position < rows.size(); position++) {
            if (matches != null && !matches.get(position)) {
                continue;
            }
            if (isStarred(rows.get(position))) {
                favourites.add(position);
            } else if (position >= foldedUntil) {
                rest.add(position);
                foldedUntil = isFolded(rows.get(position)) ? catalog.end(position) : 0;
            }
        }
        return IntStream.concat(favourites.build(), rest.build()).toArray();
    }

    int size() {
        return positions == null ? catalog.size() : positions.length;
    }

    int position(int line) {
        return positions == null ? line : positions[line];
    }

    RowInfo get(int line) {
        return catalog.get(position(line));
    }

    /** Returns the line of a row, or -1. It looks near a line first, since rows seldom go far. */
    int find(String id, int near) {
        return IntStream.concat(
                        IntStream.range(Math.max(0, near - 50), Math.min(size(), near + 50)),
                        IntStream.range(0, size()))
                .filter(line -> get(line).id().equals(id))
                .findFirst()
                .orElse(-1);
    }

    boolean isFiltered() {
        return matches != null;
    }

    boolean isStarred(RowInfo row) {
        return !row.isGroup() && state.starred().contains(row.id());
    }

    /** A search opens every group, so that it hides no match. */
    boolean isFolded(RowInfo row) {
        return row.isGroup() && matches == null && state.folded().contains(row.id());
    }

    /** Returns the ids of the rows with cells on some lines, both ends included. */
    List<String> leaves(int first, int last) {
        return idsOfLeaves(IntStream.rangeClosed(first, last).map(this::position));
    }

    /** Returns the rows that a line stands for, as an area names them. Under a filter, a header has only its matches. */
    @Nullable
    List<String> rowsOf(int line) {
        BitSet found = matches;
        if (line != Spot.HEADER && (found == null || !get(line).isGroup())) {
            return List.of(get(line).id());
        }
        // The same list each time lets the snapshot remember its rows.
        return found == null
                ? null
                : matchesOfGroups.computeIfAbsent(line, key -> {
                    int first = line == Spot.HEADER ? 0 : position(line);
                    int end = line == Spot.HEADER ? catalog.size() : catalog.end(first);
                    return idsOfLeaves(found.get(first, end).stream().map(offset -> first + offset));
                });
    }

    private List<String> idsOfLeaves(IntStream some) {
        return List.of(some.mapToObj(catalog::get)
                .filter(row -> !row.isGroup())
                .map(RowInfo::id)
                .toArray(String[]::new));
    }

    String count() {
        List<String> found = rowsOf(Spot.HEADER);
        return found == null ? "" : Words.of("search.count", found.size(), catalog.leaves());
    }

    List<String> suggestions() {
        return matches == null ? List.of() : search.suggestions(catalog, matches);
    }
}
