package dev.checkgrid;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Limits;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An action, with who sent it and when. Only the action affects the grid.
 *
 * @param action what it does
 * @param time when it was sent; a store stamps an event that has no time
 * @param author who sent it, if any
 * @param meta the application's own facts, such as a reason
 */
public record Event(
        Action action, @Nullable Instant time, @Nullable String author, Map<String, String> meta) {
    /** Copies the facts, in their order, and checks their size. */
    public Event {
        requireNonNull(action, "action");
        Checks.atMost(Limits.TEXT, author == null ? 0 : author.length(), "characters in a title or author");
        meta = meta.isEmpty() ? Map.of() : checkedCopy(meta);
    }

    /** Returns an event with no time, author or facts. */
    public static Event of(Action action) {
        return new Event(action, null, null, Map.of());
    }

    /** Returns this event with a time. */
    public Event withTime(Instant time) {
        return new Event(action, time, author, meta);
    }

    /** Returns this event with an author. */
    public Event withAuthor(String author) {
        return new Event(action, time, author, meta);
    }

    /** Returns this event with one more fact. */
    public Event withMeta(String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(meta);
        more.put(key, value);
        return new Event(action, time, author, more);
    }

    private static Map<String, String> checkedCopy(Map<String, String> meta) {
        Map<String, String> copy = new LinkedHashMap<>(meta);
        long size = copy.entrySet().stream()
                .mapToLong(
                        fact -> (long) fact.getKey().length() + fact.getValue().length())
                .sum();
        Checks.atMost(Limits.NOTE, size, "characters in meta");
        // The log's JSON reader takes half a surrogate pair in a value, but not in a key.
        if (copy.keySet().stream()
                .flatMapToInt(String::codePoints)
                .anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw new Refusal("A key in meta holds half a surrogate pair. Use whole characters.");
        }
        return Collections.unmodifiableMap(copy);
    }
}
