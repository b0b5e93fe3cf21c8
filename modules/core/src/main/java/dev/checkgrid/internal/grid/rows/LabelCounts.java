package dev.checkgrid.internal.grid.rows;

import static java.util.stream.Collectors.toMap;

import io.vavr.Lazy;
import java.util.Map;

/** How many rows and groups have each label: those of the definition, counted when first asked for, and the changes since. */
record LabelCounts(Lazy<Map<String, Integer>> defined, io.vavr.collection.Map<String, Integer> changes) {
    static LabelCounts of(io.vavr.collection.Vector<RowItem> items) {
        return new LabelCounts(
                Lazy.of(() -> items.toJavaStream().collect(toMap(RowItem::label, item -> 1, Integer::sum))),
                io.vavr.collection.HashMap.empty());
    }

    LabelCounts plus(String label, int count) {
        return new LabelCounts(defined, changes.put(label, count, Integer::sum));
    }

    boolean repeats(String label) {
        return defined.get().getOrDefault(label, 0) + changes.getOrElse(label, 0) > 1;
    }
}
