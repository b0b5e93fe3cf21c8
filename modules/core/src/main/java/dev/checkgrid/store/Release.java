package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.release.Axis;
import dev.checkgrid.internal.release.ReleasePlan;
import dev.checkgrid.internal.release.ReleaseStep;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * An application's definition with a number, for {@link GridStore#upgrade}. Raise the number whenever the definition changes.
 * What a definition alone cannot say is a step: that a row or column is retired, has a new id, or starts as another is. Immutable.
 *
 * <pre>{@code
 * Release.builder(9, definition)
 *         .in(8).renameRow("change", "edit")
 *         .in(9).startRowFrom("refund", "edit").retireRows("fax")
 *         .build();
 * }</pre>
 */
public final class Release {
    private static final long LARGEST_NUMBER = 999_999_999_999_999_999L;

    final ReleasePlan plan;

    private Release(ReleasePlan plan) {
        this.plan = plan;
    }

    /** Returns a release that needs no step. Its number is 1 or more. */
    public static Release of(long number, Grid definition) {
        return builder(number, definition).build();
    }

    /** Starts a release with steps. Its number is 1 or more. */
    public static Builder builder(long number, Grid definition) {
        return new Builder(number, definition);
    }

    /** Returns the number. */
    public long number() {
        return plan.number();
    }

    /** Returns the definition, which also starts a new log. */
    public Grid definition() {
        return plan.definition();
    }

    @Override
    public String toString() {
        return "Release " + number();
    }

    /** Gathers the steps of a release, and those of earlier ones that some log may have skipped. For one thread. */
    public static final class Builder {
        private final long number;
        private final Grid definition;
        private final List<ReleaseStep> steps = new ArrayList<>();
        private long stepsRelease;
        private boolean keepsUnlisted;

        private Builder(long number, Grid definition) {
            if (number < 1 || number > LARGEST_NUMBER) {
                throw new Refusal(
                        "A release cannot have the number " + number + ". Use one from 1 on, of 18 digits at most.");
            }
            this.number = number;
            this.definition = requireNonNull(definition, "definition");
            stepsRelease = number;
        }

        /**
         * Says which release the following steps belong to. A log takes the steps of each release above its last, in order.
         * Without this call they belong to the present one.
         */
        public Builder in(long release) {
            if (release < 1 || release > number) {
                throw new Refusal("Release " + number + " cannot have steps of release " + release
                        + ". Name one from 1 to " + number + ".");
            }
            stepsRelease = release;
            return this;
        }

        /** Removes rows, with their cells. What a retired group still holds moves out of it. */
        public Builder retireRows(String... ids) {
            Stream.of(ids).forEach(id -> step(ReleaseStep.Kind.RETIRE, Axis.ROWS, id, id));
            return this;
        }

        /** Removes columns, with their cells. */
        public Builder retireColumns(String... ids) {
            Stream.of(ids).forEach(id -> step(ReleaseStep.Kind.RETIRE, Axis.COLUMNS, id, id));
            return this;
        }

        /** Gives a row or group a new id. It keeps its cells, note and place. */
        public Builder renameRow(String id, String newId) {
            return step(ReleaseStep.Kind.RENAME, Axis.ROWS, id, newId);
        }

        /** Gives a column a new id. It keeps its cells and place. */
        public Builder renameColumn(String id, String newId) {
            return step(ReleaseStep.Kind.RENAME, Axis.COLUMNS, id, newId);
        }

        /** Starts a new row on wherever another is on, in users' own columns too, besides where the definition lists it. */
        public Builder startRowFrom(String newId, String source) {
            return step(ReleaseStep.Kind.START_FROM, Axis.ROWS, newId, source);
        }

        /** Starts a new column on wherever another is on, in users' own rows too, besides where the definition lists it. */
        public Builder startColumnFrom(String newId, String source) {
            return step(ReleaseStep.Kind.START_FROM, Axis.COLUMNS, newId, source);
        }

        /**
         * Leaves to the users each row and column that the log has from an earlier definition, and that this one neither lists
         * nor retires. Without it, such a release is refused. Use it if the log was started from users' own data.
         */
        public Builder keepUnlisted() {
            keepsUnlisted = true;
            return this;
        }

        private Builder step(ReleaseStep.Kind kind, Axis axis, String id, String other) {
            Checks.notEmpty(id);
            Checks.notEmpty(other);
            steps.add(new ReleaseStep(stepsRelease, kind, axis, id, other));
            return this;
        }

        /**
         * Checks and returns the release.
         *
         * @throws IllegalArgumentException if a step contradicts the definition, as a misspelt id does
         */
        public Release build() {
            return new Release(new ReleasePlan(
                    number,
                    definition,
                    steps.stream()
                            .sorted(Comparator.comparingLong(ReleaseStep::release))
                            .toList(),
                    keepsUnlisted));
        }
    }
}
