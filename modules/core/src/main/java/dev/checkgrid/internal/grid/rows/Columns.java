package dev.checkgrid.internal.grid.rows;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of a grid, by index and by id. Immutable. */
public final class Columns {
    private final List<Column> list;
    private final IdTable indexes;
    private final int[] all;

    public Columns(List<Column> columns) {
        if (columns.isEmpty()) {
            throw new Refusal("The grid has no columns. Give it one or more.");
        }
        Checks.atMost(Limits.COLUMNS, columns.size(), "columns");
        Checks.distinct(columns.stream().map(Column::id).toList(), "the columns");
        list = List.copyOf(columns);
        all = IntStream.range(0, list.size()).toArray();
        indexes = new IdTable(list.stream().map(Column::id).toArray(String[]::new));
    }

    public List<Column> list() {
        return list;
    }

    public int size() {
        return list.size();
    }

    public Column get(int index) {
        return list.get(index);
    }

    /** Returns the index of a column, or a negative number. */
    public int find(String id) {
        return indexes.find(id);
    }

    public int index(String id) {
        int index = find(id);
        if (index < 0) {
            throw Reason.unknown(Area.column(id), id, list.stream().map(Column::id))
                    .toException();
        }
        return index;
    }

    /** Returns the indexes of some columns, left to right and each once; null stands for all. The caller must not change them. */
    public int[] indexes(@Nullable List<String> ids) {
        if (ids != null && ids.size() > 1) {
            return ids.stream().mapToInt(this::index).sorted().distinct().toArray();
        }
        return ids == null ? all : ids.isEmpty() ? new int[0] : new int[] {index(ids.get(0))};
    }

    public void requireTriState(int index) {
        if (!get(index).triState()) {
            throw new Refusal("The column " + quote(get(index).id())
                    + " cannot hold mixed. Use on or off, or make it tri-state.");
        }
    }

    public Columns renamed(int index, String label) {
        List<Column> renamed = new ArrayList<>(list);
        Column column = get(index);
        renamed.set(index, new Column(column.id(), label, column.triState(), column.locked()));
        return new Columns(renamed);
    }
}
