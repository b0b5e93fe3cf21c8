package dev.checkgrid.internal.grid.rows;

/**
 * Gives each id a small number for good, so that cells stay put when rows move. The ids of a definition stand in a
 * table that never changes, for speed; ids that events add go into a persistent one.
 */
record SlotTable(IdTable defined, io.vavr.collection.Map<String, Integer> added) {
    static final int NONE = -1;

    int find(String id) {
        int slot = defined.find(id);
        return slot != NONE ? slot : added.getOrElse(id, NONE);
    }

    SlotTable with(String id, int slot) {
        return new SlotTable(defined, added.put(id, slot));
    }

    /** Whether no slot stands for one id here and for another there. */
    @SuppressWarnings("ReferenceEquality") // Only a shared table shows, cheaply, a shared definition.
    boolean agreesWith(SlotTable other) {
        if (defined != other.defined) {
            return false;
        }
        SlotTable fewer = added.size() <= other.added.size() ? this : other;
        SlotTable more = fewer == this ? other : this;
        return added == other.added || more.added.containsAll(fewer.added);
    }
}
