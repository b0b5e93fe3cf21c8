package dev.checkgrid.rows;

import static dev.checkgrid.text.Text.quote;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.text.Checks;
import dev.checkgrid.text.Refusal;
import dev.checkgrid.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns of a grid, by index and by id. Immutable. */
public final class Columns {
    private final List<Column> list;
    private final Map<String, Integer> indexes = new HashMap<>();

    public Columns(List<Column> columns) {
        if (columns.isEmpty()) {
            throw new Refusal("The grid has no columns. Give it one or more.");
        }
        Checks.atMost(Limits.COLUMNS, columns.size(), "columns");
        Checks.distinct(columns.stream().map(Column::id).toList(), "the columns");
        list = List.copyOf(columns);
        list.forEach(column -> indexes.put(column.id(), indexes.size()));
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
        return indexes.getOrDefault(id, -1);
    }

    public int index(String id) {
        int index = find(id);
        if (index < 0) {
            throw Reason.of(
                            Rejection.Kind.UNKNOWN_ID,
                            "There is no column " + quote(id) + "."
                                    + Text.suggestion(id, list.stream().map(Column::id)))
                    .at(Area.column(id))
                    .toException();
        }
        return index;
    }

    /** Returns the indexes of some columns, left to right and each once; null stands for all. */
    public int[] indexes(@Nullable List<String> ids) {
        if (ids != null && ids.size() > 1) {
            return ids.stream().mapToInt(this::index).sorted().distinct().toArray();
        }
        int[] found = new int[ids == null ? size() : ids.size()];
        Arrays.setAll(found, i -> ids == null ? i : index(ids.get(i)));
        return found;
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
