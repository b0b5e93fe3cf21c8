package dev.checkgrid.internal.rewrite;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Event;
import dev.checkgrid.internal.history.RewriteMark;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.text.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces one author of a log.
 *
 * @param replacement no other author has it, so everyone's own undo stays as it was
 * @param droppedMeta the keys that go from that author's events
 * @param count how many events the author has
 */
public record ErasurePlan(VersionedGrid log, String name, String replacement, Set<String> droppedMeta, int count) {
    /** Without a replacement, it makes a pseudonym. It throws a {@link Refusal} if the replacement is someone's name. */
    public static ErasurePlan of(
            VersionedGrid log, String name, @Nullable String replacement, Set<String> droppedMeta) {
        List<Event> events = log.head().since(log.head().ledger.first()).stream()
                .map(Version::event)
                .toList();
        Set<String> authors =
                events.stream().map(Event::author).filter(Objects::nonNull).collect(toSet());
        Set<String> erased = events.stream()
                .flatMap(event -> RewriteMark.replacementIn(event).stream())
                .collect(toSet());
        if (replacement != null
                && (name.equals(replacement) || (authors.contains(replacement) && !erased.contains(replacement)))) {
            throw new Refusal(quote(replacement)
                    + " is an author in this log, who would get the erased steps as their own. Choose another text.");
        }
        String text = replacement != null
                ? replacement
                : IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> "erased-" + number)
                        .filter(pseudonym -> !authors.contains(pseudonym) && !erased.contains(pseudonym))
                        .findFirst()
                        .orElseThrow();
        return new ErasurePlan(log, name, text, droppedMeta, (int)
                events.stream().filter(event -> name.equals(event.author())).count());
    }

    /** Returns the log without the name, and with the record of that. If it is no author, that is the same log. */
    public VersionedGrid result(Event sent) {
        if (count > 0 && replacement.equals(sent.author())) {
            throw new Refusal(quote(replacement)
                    + " is who erases the name, and would get the erased steps as their own. Choose another text.");
        }
        return count == 0
                ? log
                : Refold.from(log.head().first().ledger.definition(), log, this::erase)
                        .next(erase(RewriteMark.ofErasure(sent, replacement)));
    }

    private Event erase(Event event) {
        if (!name.equals(event.author())) {
            return event;
        }
        Map<String, String> meta = new LinkedHashMap<>(event.meta());
        meta.keySet().removeAll(droppedMeta);
        return new Event(event.action(), event.time(), replacement, meta);
    }
}
