package dev.checkgrid.presenter.content;

import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import io.vavr.Lazy;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one layout, by position and by id. What a search needs is worked out when first asked for. */
public final class RowIndex {
    private final Snapshot snapshot;
    private final List<RowInfo> rows;
    private final int leaves;
    private final Lazy<List<RowInfo>> loaded;
    private final Lazy<String[]> texts;

    RowIndex(Snapshot snapshot) {
        this.snapshot = snapshot;
        rows = snapshot.rows();
        Area column = Area.column(snapshot.columns().get(0).id());
        leaves = (int) Stream.of(State.values())
                .mapToLong(state -> snapshot.count(column, state))
                .sum();
        loaded = Lazy.of(() -> List.copyOf(rows));
        texts = Lazy.of(() -> all().stream()
                .map(row -> SearchText.plain(
                        row.note() == null
                                ? row.label()
                                : row.label() + "\n" + row.note().text()))
                .toArray(String[]::new));
    }

    public int size() {
        return rows.size();
    }

    /** Returns how many rows have cells. */
    public int leaves() {
        return leaves;
    }

    public RowInfo get(int position) {
        return (loaded.isEvaluated() ? loaded.get() : rows).get(position);
    }

    /** Returns the position of a row or group, or -1. */
    int positionOf(String id) {
        return snapshot.contains(Area.row(id)) ? rows.indexOf(snapshot.row(id)) : -1;
    }

    /** For a pass over every row. */
    List<RowInfo> all() {
        return loaded.get();
    }

    /** Returns each row's label and note, as a search compares them. */
    public String[] texts() {
        return texts.get();
    }

    /** Returns the position after a row and all that it holds. */
    int end(int position) {
        int depth = get(position).depth();
        int end = position + 1;
        while (end < size() && get(end).depth() > depth) {
            end++;
        }
        return end;
    }

    /** Adds the groups around some positions. */
    BitSet withGroups(BitSet positions) {
        BitSet all = (BitSet) positions.clone();
        for (int position = leaves == size() ? -1 : positions.nextSetBit(0);
                position >= 0;
                position = positions.nextSetBit(position + 1)) {
            RowInfo row = get(position);
            // A row after its sibling or its group has been seen to.
            for (String group = position > 0 && all.get(position - 1) ? null : row.parent();
                    group != null && !all.get(positionOf(group));
                    group = snapshot.row(group).parent()) {
                all.set(positionOf(group));
            }
        }
        return all;
    }

    /** Returns the rows with cells that some rows and groups stand for. Null is all. */
    List<String> leavesOf(@Nullable List<String> ids) {
        return leafIds(
                ids == null
                        ? IntStream.range(0, size())
                        : ids.stream()
                                .mapToInt(this::positionOf)
                                .flatMap(position -> IntStream.range(position, end(position))));
    }

    /** Returns the ids of the rows with cells among some positions. */
    List<String> leafIds(IntStream positions) {
        return List.of(positions
                .mapToObj(this::get)
                .filter(row -> !row.isGroup())
                .map(RowInfo::id)
                .toArray(String[]::new));
    }
}
