package dev.checkgrid;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.sheet.Sheet;
import dev.checkgrid.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One line of the log, and through its links all the lines before it. A version keeps its event and just enough to
 * turn the sheet before it into the sheet after it, and back. Immutable.
 */
abstract sealed class Version permits Step, Move {

    private static final int NEAR = 64;

    final int number;
    final Era era;
    private final @Nullable Version previous;

    /** Some earlier version. The distances are the digits of a skew binary number, so a search takes log n hops. */
    private final @Nullable Version jump;

    Version(@Nullable Version previous, Era era) {
        this.previous = previous;
        this.era = era;
        number = previous == null ? 0 : Math.incrementExact(previous.number);
        Version far = previous == null ? null : previous.jump;
        boolean twins = previous != null
                && far != null
                && far.jump != null
                && previous.number - far.number == far.number - far.jump.number;
        jump = twins ? requireNonNull(far).jump : previous;
    }

    /** Version 0 has no event, and no sheet before it. */
    abstract Event event();

    abstract Sheet before(Sheet after);

    abstract Sheet after(Sheet before);

    /** Returns the top of the undo stack: the step whose result the grid now shows. */
    abstract Step top();

    abstract io.vavr.collection.List<Step> redoStack();

    /** Returns the step that this version made, undid or redid, if any. */
    abstract @Nullable Step moved();

    final Version previous() {
        return requireNonNull(previous);
    }

    final Version find(long wanted) {
        if (wanted < 0 || wanted > number) {
            throw new Refusal("There is no version " + wanted + ". Name one from 0 to " + number + ".");
        }
        Version found = this;
        while (found.number > wanted) {
            found = found.jump != null && found.jump.number >= wanted ? found.jump : found.previous();
        }
        return found;
    }

    /** Returns the sheet of an earlier version, given the sheet of this one. */
    final Sheet sheetOf(Version earlier, Sheet sheet) {
        if (number - earlier.number > NEAR) {
            return earlier.top().result();
        }
        for (Version version = this; version != earlier; version = version.previous()) {
            sheet = version.before(sheet);
        }
        return sheet;
    }
}
