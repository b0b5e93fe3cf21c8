package dev.checkgrid.internal.history;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.text.Refusal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line of the log, and through its links all the lines before it. A version keeps its event and just enough to
 * turn the grid before it into the grid after it, and back. Immutable.
 */
public abstract sealed class Version permits Step, UndoRedoVersion {

    private static final int NEAR = 64;

    public final int number;
    public final UndoLedger ledger;
    private final @Nullable Version previous;

    /** Some earlier version. The distances are the digits of a skew binary number, so a search takes log n hops. */
    private final @Nullable Version jump;

    Version(@Nullable Version previous, UndoLedger ledger) {
        this.previous = previous;
        this.ledger = ledger;
        number = previous == null ? ledger.first() : Math.incrementExact(previous.number);
        Version far = previous == null ? null : previous.jump;
        boolean twins = previous != null
                && far != null
                && far.jump != null
                && previous.number - far.number == far.number - far.jump.number;
        jump = twins ? requireNonNull(far).jump : previous;
    }

    /** The first version has no event, and no grid before it. */
    public abstract Event event();

    /** Returns its event's author, without building an event that is kept in parts. */
    public @Nullable String author() {
        return event().author();
    }

    public abstract GridState before(GridState after);

    public abstract GridState after(GridState before);

    /** Returns the top of the undo stack: the step whose result the grid now shows. */
    public abstract Step top();

    public abstract io.vavr.collection.List<Step> redoStack();

    /** Returns the step that this version made, undid or redid, if any. */
    public abstract @Nullable Step moved();

    public final Version previous() {
        return requireNonNull(previous);
    }

    public final boolean isFirst() {
        return previous == null;
    }

    public final Version first() {
        return find(ledger.first());
    }

    public final Version find(long wanted) {
        if (wanted < ledger.first() || wanted > number) {
            throw new Refusal((wanted >= 0 && wanted < ledger.first()
                            ? "Version " + wanted + " has been forgotten"
                            : "There is no version " + wanted)
                    + ". Name one from " + ledger.first() + " to " + number + ".");
        }
        Version found = this;
        while (found.number > wanted) {
            found = found.jump != null && found.jump.number >= wanted ? found.jump : found.previous();
        }
        return found;
    }

    /** Returns the versions after an earlier one, up to this, oldest first. */
    public final List<Version> since(long earlier) {
        Version[] versions = new Version[number - find(earlier).number];
        Version version = this;
        for (int i = versions.length - 1; i >= 0; i--) {
            versions[i] = version;
            version = version.previous();
        }
        return Arrays.asList(versions);
    }

    /** Returns the steps that keep their grids, latest first. Every change of rows or columns is among them, and so is the first version. */
    public final Stream<KeyframeStep> keyframes() {
        return Stream.iterate(this, Objects::nonNull, version -> version.previous)
                .filter(KeyframeStep.class::isInstance)
                .map(KeyframeStep.class::cast);
    }

    /** Returns the number of the version before the first event that is stamped later than a time. */
    public final int numberAt(Instant time) {
        int found = number;
        for (Version version = this; !version.isFirst(); version = version.previous()) {
            Instant stamp = version.event().time();
            found = stamp != null && stamp.isAfter(time) ? version.number - 1 : found;
        }
        return found;
    }

    /** Returns the redefinitions up to this version, latest first. */
    public final io.vavr.collection.List<Version> redefinitions() {
        return ledger.redefinitions().map(this::find);
    }

    /** Returns the grid of an earlier version, given the grid of this one. */
    public final GridState gridOf(Version earlier, GridState grid) {
        if (number - earlier.number > NEAR) {
            return earlier.top().result();
        }
        for (Version version = this; version != earlier; version = version.previous()) {
            grid = version.before(grid);
        }
        return grid;
    }
}
