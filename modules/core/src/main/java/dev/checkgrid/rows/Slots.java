package dev.checkgrid.rows;

import java.util.Map;

/**
 * Gives each id a small number for good, so that cells stay put when rows move. The ids of a definition stand in a
 * plain map that never changes, for speed; ids that events add go into a persistent one.
 */
record Slots(Map<String, Integer> defined, io.vavr.collection.Map<String, Integer> added) {
    static final int NONE = -1;

    int find(String id) {
        Integer slot = defined.get(id);
        return slot != null ? slot : added.getOrElse(id, NONE);
    }

    Slots with(String id, int slot) {
        return new Slots(defined, added.put(id, slot));
    }

    /** Whether no slot stands for one id here and for another there. */
    @SuppressWarnings("ReferenceEquality") // Only a shared map shows, cheaply, a shared definition.
    boolean agreesWith(Slots other) {
        if (defined != other.defined) {
            return false;
        }
        Slots fewer = added.size() <= other.added.size() ? this : other;
        Slots more = fewer == this ? other : this;
        return added == other.added || more.added.containsAll(fewer.added);
    }
}
