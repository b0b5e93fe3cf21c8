package dev.checkgrid.internal.merge;

import dev.checkgrid.Event;
import dev.checkgrid.internal.history.RewriteMark;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import io.vavr.control.Try;
import java.util.HashSet;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;

/** Names one request for good: who sent it, and which of that sender's requests it is. It is logged in the event's facts. */
public record RequestId(String sender, long number) {
    private static final String KEY = "checkgrid.request";
    private static final int LONGEST_SENDER = 100;

    public RequestId {
        Checks.atMost(LONGEST_SENDER, sender.length(), "characters in the id of a sender");
        if (sender.isEmpty() || number < 0) {
            throw new Refusal(
                    "A request needs the id of its sender, and a number from 0 on. Give each sender a random id, and count its requests.");
        }
    }

    public Event mark(Event event) {
        return event.withMeta(KEY, sender + "/" + number);
    }

    /** Returns the number of a logged event, if the same sender made it under the same author, or one that has been erased since. */
    private OptionalLong numberOf(Event logged, Event sent, Set<String> pseudonyms) {
        String id = logged.meta().getOrDefault(KEY, "");
        String digits = id.substring(id.lastIndexOf('/') + 1);
        return id.equals(sender + "/" + digits)
                        && (Objects.equals(logged.author(), sent.author())
                                || (logged.author() != null && pseudonyms.contains(logged.author())))
                ? Try.of(() -> OptionalLong.of(Long.parseLong(digits))).getOrElse(OptionalLong.empty())
                : OptionalLong.empty();
    }

    public boolean isSenderOf(Event logged, Event sent) {
        return numberOf(logged, sent, Set.of()).isPresent();
    }

    /**
     * Returns the version that this request made, if it has landed since the version that its sender saw.
     *
     * @throws Refusal if it has not, but a later one of its sender has, which it must not overwrite
     */
    public OptionalLong findIn(VersionedGrid now, long seen, Event sent) {
        boolean overtaken = false;
        Set<String> pseudonyms = new HashSet<>();
        for (Version version = now.head(); version.number > seen; version = version.previous()) {
            RewriteMark.replacementIn(version.event()).ifPresent(pseudonyms::add);
            long logged = numberOf(version.event(), sent, pseudonyms).orElse(-1);
            if (logged == number) {
                return OptionalLong.of(version.number);
            }
            overtaken |= logged > number;
        }
        if (overtaken) {
            throw new Refusal(
                    "Request " + number
                            + " came after a later one of its sender had been applied. Look at the grid, and send a new request if it is still wanted.");
        }
        return OptionalLong.empty();
    }
}
