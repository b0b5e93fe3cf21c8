package dev.checkgrid.presenter;

import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.stream.Stream;

/** The rows of one layout, by position. What a search needs is worked out when first asked for. */
final class Catalog {
    private final List<RowInfo> rows;
    private final int leaves;
    private final io.vavr.Lazy<List<RowInfo>> loaded;
    private final io.vavr.Lazy<String[]> texts;

    Catalog(Snapshot snapshot) {
        rows = snapshot.rows();
        Area column = Area.column(snapshot.columns().get(0).id());
        leaves = (int) Stream.of(State.values())
                .mapToLong(state -> snapshot.count(column, state))
                .sum();
        loaded = io.vavr.Lazy.of(() -> List.copyOf(rows));
        texts = io.vavr.Lazy.of(() -> all().stream()
                .map(row -> Search.plain(
                        row.note() == null
                                ? row.label()
                                : row.label() + "\n" + row.note().text()))
                .toArray(String[]::new));
    }

    int size() {
        return rows.size();
    }

    int leaves() {
        return leaves;
    }

    RowInfo get(int position) {
        return (loaded.isEvaluated() ? loaded.get() : rows).get(position);
    }

    /** For a pass over every row. */
    List<RowInfo> all() {
        return loaded.get();
    }

    /** Returns each row's label and note, as a search compares them. */
    String[] texts() {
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
}
