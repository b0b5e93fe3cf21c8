package dev.checkgrid.table.guess;

import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Makes ids from labels, numbering those that repeat. */
final class Ids {
    private static final int ROOM_FOR_NUMBER = 12;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    String of(String label) {
        String id = label.isEmpty() ? "unnamed" : label;
        String stem = Text.shorten(id, Limits.LABEL - ROOM_FOR_NUMBER);
        while (!taken.add(id)) {
            id = stem + " (" + (repeats.merge(stem, 1, Integer::sum) + 1) + ")";
        }
        return id;
    }
}
