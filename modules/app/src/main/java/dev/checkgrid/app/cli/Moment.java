package dev.checkgrid.app.cli;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Refusal;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A version as a flag names it: by its number, or by a time. With neither, it is the last.
 *
 * @param shown the time as it is printed
 */
record Moment(@Nullable Long version, @Nullable Instant time, String shown) {
    static final Moment LAST = new Moment(null, null, "");

    /** Whether a log that has been read up to a snapshot has gone past it. */
    boolean isBefore(Snapshot snapshot) {
        if (time == null || snapshot.version() == snapshot.history().firstVersion()) {
            return version != null && version < snapshot.version();
        }
        Instant stamp = snapshot.history().get(snapshot.version()).event().time();
        return stamp != null && stamp.isAfter(time);
    }

    boolean isReachedBy(Snapshot snapshot) {
        return isBefore(snapshot) || Objects.equals(version, snapshot.version());
    }

    /** Finds it in a log, and says what a time was taken for. */
    Snapshot in(Snapshot last, Object log, Terminal terminal) {
        long first = last.history().firstVersion();
        if (time != null) {
            long found = last.history().versionAt(time);
            terminal.complain("At " + shown + ", " + log + " was at version " + found + ".");
            return last.at(found);
        } else if (version != null && version < first) {
            throw new Refusal(log + " has forgotten version " + version + ". Name one from " + first + " on.");
        } else if (version != null && last.version() < version) {
            throw new Refusal(
                    log + " has no version " + version + ". Name one from " + first + " to " + last.version() + ".");
        }
        return version == null ? last : last.at(version);
    }
}
