package dev.checkgrid.app.example;

import dev.checkgrid.Event;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/** Makes up a past for an example. */
final class Steps {
    private static final Duration BETWEEN = Duration.ofHours(101);

    private Steps() {}

    static Event by(String author, String reason, Event event) {
        return event.withAuthor(author).withMeta("reason", reason);
    }

    static List<Event> overTheLastWeeks(Event... steps) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        return IntStream.range(0, steps.length)
                .mapToObj(i -> steps[i].withTime(now.minus(BETWEEN.multipliedBy((long) steps.length - i))))
                .toList();
    }
}
