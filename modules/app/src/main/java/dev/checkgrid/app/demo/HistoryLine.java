package dev.checkgrid.app.demo;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.Event;
import dev.checkgrid.History;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One line of the history, in words. In a draft, the steps that are saved stand above its start, and its own below.
 *
 * @param what the author's reason, or else the description
 * @param effect what it granted and revoked
 * @param whole whatever of the description and the effect may not be seen in the line, for where there is room
 */
record HistoryLine(String what, String effect, String origin, String whole, boolean undone) {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm").withZone(ZoneId.systemDefault());

    static int savedSteps(History history) {
        return history.saved().map(saved -> saved.events().size()).orElse(0);
    }

    static HistoryLine at(History history, int line) {
        int saved = savedSteps(history);
        if (line < saved) {
            History log = history.saved().orElseThrow();
            return of(log.get(log.firstVersion() + line + 1), "Saved");
        } else if (line > saved) {
            long version = Timeline.firstOf(history) + line - saved;
            return of(history.get(version), history.saved().isPresent() ? "Not saved" : "Version " + version);
        }
        String start = history.saved().isPresent()
                ? "The start of this draft"
                : history.firstVersion() > 0 ? "All that came before is forgotten" : "The start";
        return new HistoryLine(
                start, "", history.saved().isPresent() ? "" : "Version " + history.firstVersion(), "", false);
    }

    private static HistoryLine of(History.Entry entry, String place) {
        Event event = entry.event();
        String summary = entry.difference().summary();
        String effect = summary.isEmpty() ? "Nothing was granted or revoked." : summary;
        String origin = Stream.of(
                        event.author(),
                        event.time() == null ? null : TIME.format(event.time()),
                        place,
                        entry.isUndone() ? "undone" : null)
                .filter(Objects::nonNull)
                .collect(joining(" · "));
        return new HistoryLine(
                event.meta().getOrDefault("reason", entry.description()),
                effect,
                origin,
                event.meta().containsKey("reason") ? entry.description() + ". " + effect : effect,
                entry.isUndone());
    }
}
