package dev.checkgrid.presenter.content;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.view.ViewState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows as they are shown: the favourites, and then the rest, less what is filtered out or folded away. */
public final class ShownRows {
    private final RowIndex index;
    private final ViewState state;

    private final @Nullable BitSet matches;
    private final int[] favourites;
    /** The positions of the lines under the favourites, or null if all rows are shown in their order. */
    private final int @Nullable [] rest;

    /** The same list each time lets the snapshot remember its rows. */
    private final Map<Integer, List<String>> matchesOfGroups = new ConcurrentHashMap<>();

    /** Takes the positions that the search and the filter leave, or null for all. */
    ShownRows(RowIndex index, ViewState state, @Nullable BitSet matches) {
        this.index = index;
        this.state = state;
        this.matches = matches;
        favourites = state.starred().stream()
                .mapToInt(index::positionOf)
                .filter(position -> position >= 0
                        && isMatch(position)
                        && !index.get(position).isGroup())
                .sorted()
                .toArray();
        rest = matches == null && favourites.length == 0 && state.folded().isEmpty() ? null : arrange();
    }

    private int[] arrange() {
        BitSet shown = new BitSet();
        if (matches == null) {
            shown.set(0, index.size());
            state.folded().stream()
                    .mapToInt(index::positionOf)
                    .filter(position -> position >= 0)
                    .forEach(position -> shown.clear(position + 1, index.end(position)));
        } else {
            shown.or(matches);
        }
        IntStream.of(favourites).forEach(shown::clear);
        return shown.stream().toArray();
    }

    public RowIndex index() {
        return index;
    }

    public ViewState state() {
        return state;
    }

    public int size() {
        return rest == null ? index.size() : favourites.length + rest.length;
    }

    int position(int line) {
        return rest == null ? line : line < favourites.length ? favourites[line] : rest[line - favourites.length];
    }

    public RowInfo get(int line) {
        return index.get(position(line));
    }

    /** Returns the line of a row or group, or -1 if it is not shown. */
    public int lineOf(String id) {
        int position = index.positionOf(id);
        if (rest == null || position < 0) {
            return position;
        }
        int below = Arrays.binarySearch(rest, position);
        return below >= 0 ? favourites.length + below : Math.max(-1, Arrays.binarySearch(favourites, position));
    }

    public boolean isFiltered() {
        return matches != null;
    }

    boolean isMatch(int position) {
        return matches == null || matches.get(position);
    }

    /** Whether a row has cells, and passes the filter if there is one. It may still be folded away. */
    boolean hasMatchingLeaf(String id) {
        int position = index.positionOf(id);
        return position >= 0 && isMatch(position) && !index.get(position).isGroup();
    }

    public boolean isStarred(RowInfo row) {
        return !row.isGroup() && state.starred().contains(row.id());
    }

    /** A search or filter opens every group, so that it hides no match. */
    public boolean isFolded(RowInfo row) {
        return row.isGroup() && matches == null && state.folded().contains(row.id());
    }

    /**
     * Returns the rows that a row, a group or, given null, the header stands for, as an area names them. Under a filter,
     * a header has only its matches.
     */
    @Nullable
    List<String> rowsOf(@Nullable String id) {
        BitSet found = matches;
        int position = id == null ? Spot.HEADER : index.positionOf(id);
        if (found == null || (id != null && !index.get(position).isGroup())) {
            return id == null ? null : List.of(id);
        }
        return matchesOfGroups.computeIfAbsent(position, key -> {
            int first = Math.max(0, position);
            int end = id == null ? index.size() : index.end(first);
            return index.leafIds(found.get(first, end).stream().map(offset -> first + offset));
        });
    }

    /** Returns how many rows match, or empty text without a filter. */
    String count() {
        List<String> found = rowsOf(null);
        return found == null ? "" : Words.of("search.count", found.size(), index.leaves());
    }
}
