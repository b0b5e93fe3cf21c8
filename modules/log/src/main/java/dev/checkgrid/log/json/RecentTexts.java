package dev.checkgrid.log.json;

/** Lets equal ids and authors share one string, so that a long log stays small in memory. For one thread. */
final class RecentTexts {
    private final String[] recent = new String[256];

    String shared(String text) {
        int slot = text.hashCode() & (recent.length - 1);
        if (!text.equals(recent[slot])) {
            recent[slot] = text;
        }
        return recent[slot];
    }
}
