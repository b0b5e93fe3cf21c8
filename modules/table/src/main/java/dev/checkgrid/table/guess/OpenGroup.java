package dev.checkgrid.table.guess;

import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A group that is still being filled. */
final class OpenGroup {
    private final String id;
    private final String label;
    private final List<Supplier<Row>> rows = new ArrayList<>();
    private final Map<String, OpenGroup> groups = new HashMap<>();
    private @Nullable OpenGroup last;

    OpenGroup(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** The row is asked for once the whole table is read. */
    void add(Supplier<Row> row) {
        rows.add(row);
        last = null;
    }

    OpenGroup open(String label, Ids ids) {
        OpenGroup group = new OpenGroup(ids.of(label), label);
        rows.add(() -> Row.group(group.id, label, group.rows()));
        groups.put(label, group);
        last = group;
        return group;
    }

    /** Goes down a path, and opens what is missing. Unless it gathers, only a group that is still open counts. */
    OpenGroup follow(List<String> path, boolean gathers, Ids ids) {
        Checks.atMost(Limits.DEPTH, path.size(), "groups within each other");
        OpenGroup here = this;
        for (String step : path) {
            OpenGroup known = gathers ? here.groups.get(step) : here.last;
            here = known != null && known.label.equals(step) ? known : here.open(step, ids);
        }
        return here;
    }

    /** Opens the last step of a path, even beside a group of that name. */
    void openLast(List<String> path, boolean gathers, Ids ids) {
        follow(path.subList(0, path.size() - 1), gathers, ids).open(path.get(path.size() - 1), ids);
    }

    List<Row> rows() {
        return rows.stream().map(Supplier::get).toList();
    }
}
