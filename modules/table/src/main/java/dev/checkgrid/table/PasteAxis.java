package dev.checkgrid.table;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The rows, or the columns, of a view that a block with labels is pasted into. It says which line of the block each one
 * takes. A block lands in the selection, and spreads beyond it only from a single cell.
 *
 * @param words the start of the keys of its refusals
 */
record PasteAxis(List<String> shown, List<String> selected, UnaryOperator<String> labelOf, String words) {
    /** Returns each id that takes a line of the block, with the index of that line. */
    Map<String, Integer> place(List<String> labels, boolean fromOneCell) {
        List<String> own = selected.stream().map(labelOf).toList();
        boolean chosen = !own.isEmpty() && (own.size() == 1 || own.size() < shown.size());
        boolean others = labels.size() == own.size() && !Set.copyOf(own).containsAll(labels);
        if (own.equals(labels) || (chosen && (labels.size() == 1 || others))) {
            return inOrder(selected, labels.size());
        }
        Map<String, Integer> byLabel = match(labels);
        boolean spreads = selected.isEmpty()
                || (fromOneCell && (labels.size() == shown.size() || Objects.equals(byLabel.get(selected.get(0)), 0)));
        if (!spreads) {
            byLabel.keySet().retainAll(fromOneCell ? Set.of() : Set.copyOf(selected));
        }
        if (byLabel.isEmpty()) {
            throw new Refusal(Words.of(words + ".elsewhere", labels.size()));
        }
        return byLabel;
    }

    /** Gives some ids the lines of a block in order. A block of one line is repeated. */
    static Map<String, Integer> inOrder(List<String> ids, int lines) {
        Map<String, Integer> places = new LinkedHashMap<>();
        ids.forEach(id -> places.put(id, Math.min(places.size(), lines - 1)));
        return places;
    }

    /** Namesakes are matched in order, which is sure only if the block has them all. */
    private Map<String, Integer> match(List<String> labels) {
        Map<String, Long> wanted = labels.stream().collect(groupingBy(label -> label, counting()));
        Map<String, Deque<String>> found = shown.stream().collect(groupingBy(labelOf, toCollection(ArrayDeque::new)));
        for (String label : labels) {
            int count = found.containsKey(label) ? found.get(label).size() : 0;
            if (count != wanted.getOrDefault(label, 0L)) {
                throw new Refusal(Words.of(words + (count == 0 ? ".unknown" : ".unsure"), quote(label)));
            }
        }
        Map<String, Integer> matched = new LinkedHashMap<>();
        labels.forEach(label -> matched.put(requireNonNull(found.get(label)).remove(), matched.size()));
        return matched;
    }
}
