package dev.checkgrid.table.guess;

import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Row;
import dev.checkgrid.text.Checks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A group that is still being filled. */
final class Branch {
    private final String id;
    private final String label;
    private final List<Supplier<Row>> rows = new ArrayList<>();
    private final Map<String, Branch> groups = new HashMap<>();
    private @Nullable Branch last;

    Branch(String id, String label) {
        this.id = id;
        this.label = label;
    }

    void add(Row row) {
        rows.add(() -> row);
        last = null;
    }

    Branch open(String label, Ids ids) {
        Branch group = new Branch(ids.of(label), label);
        rows.add(() -> Row.group(group.id, label, group.rows()));
        groups.put(label, group);
        last = group;
        return group;
    }

    /** Goes down a path, and opens what is missing. Unless it gathers, only a group that is still open counts. */
    Branch follow(List<String> path, boolean gathers, Ids ids) {
        Checks.atMost(Limits.DEPTH, path.size(), "groups within each other");
        Branch here = this;
        for (String step : path) {
            Branch known = gathers ? here.groups.get(step) : here.last;
            here = known != null && known.label.equals(step) ? known : here.open(step, ids);
        }
        return here;
    }

    List<Row> rows() {
        return rows.stream().map(Supplier::get).toList();
    }
}
