package dev.checkgrid.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds how many cells of an area are on. It never changes a cell; it only says no. The area is live: a group, or a list
 * that is left out, means what it holds now. Immutable, and equal to any count with the same parts.
 */
public final class Count {
    /** What is bounded. */
    public enum Per {
        /** The area as a whole. */
        AREA,
        /** Each row of the area by itself, unless it has no cell there. */
        ROW,
        /** Each column of the area by itself, unless it has no cell there. */
        COLUMN;

        /** Returns the name that the log uses, such as {@code row}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Area area;
    private final Per per;
    private final OptionalLong min;
    private final OptionalLong max;

    private Count(Area area, Per per, OptionalLong min, OptionalLong max) {
        this.area = requireNonNull(area, "area");
        this.per = per;
        this.min = min;
        this.max = max;
        if (min.orElse(0) < 0 || min.orElse(0) > max.orElse(Long.MAX_VALUE)) {
            throw new Refusal("The count " + this + " can never hold. Give it bounds with 0 ≤ min ≤ max.");
        }
    }

    /** Returns a count with a lower bound. */
    public static Count atLeast(long min, Area area) {
        return new Count(area, Per.AREA, OptionalLong.of(min), OptionalLong.empty());
    }

    /** Returns a count with an upper bound. */
    public static Count atMost(long max, Area area) {
        return new Count(area, Per.AREA, OptionalLong.empty(), OptionalLong.of(max));
    }

    /** Returns a count with both bounds, which are included. */
    public static Count between(long min, long max, Area area) {
        return new Count(area, Per.AREA, OptionalLong.of(min), OptionalLong.of(max));
    }

    /** Returns this count for each row of its area. */
    public Count perRow() {
        return new Count(area, Per.ROW, min, max);
    }

    /** Returns this count for each column of its area. */
    public Count perColumn() {
        return new Count(area, Per.COLUMN, min, max);
    }

    /** Returns the cells that are counted. */
    public Area area() {
        return area;
    }

    /** Returns what is bounded. */
    public Per per() {
        return per;
    }

    /** Returns the fewest cells that may be on, if that is given. */
    public OptionalLong min() {
        return min;
    }

    /** Returns the most cells that may be on, if that is given. */
    public OptionalLong max() {
        return max;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Count count
                && area.equals(count.area)
                && per == count.per
                && min.equals(count.min)
                && max.equals(count.max);
    }

    @Override
    public int hashCode() {
        return Objects.hash(area, per, min, max);
    }

    /** Returns its parts, for use in a message. */
    @Override
    public String toString() {
        return Stream.of(
                        area.rows() == null ? "" : "rows " + Text.quoteAll(area.rows()),
                        area.columns() == null ? "" : "columns " + Text.quoteAll(area.columns()),
                        per == Per.AREA ? "" : "per " + per,
                        min.isPresent() ? "min " + min.getAsLong() : "",
                        max.isPresent() ? "max " + max.getAsLong() : "")
                .filter(part -> !part.isEmpty())
                .collect(joining("; ", "(", ")"));
    }
}
