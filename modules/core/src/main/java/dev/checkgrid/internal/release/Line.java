package dev.checkgrid.internal.release;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row, a group or a column on its way through an upgrade. For one thread. */
final class Line {
    String id;
    String label;
    boolean isGroup;

    @Nullable
    Line parent;

    /** Its id in the present grid, whose cells it takes along, or null if it is not there. */
    final @Nullable String presentId;

    /** How the last release shipped it, or null if that did not. */
    @Nullable
    Shipped last;

    /** A new one starts on wherever one of these is on. */
    final List<Line> sources = new ArrayList<>();

    /** @param position in grid order */
    record Shipped(String label, @Nullable Line parent, int position) {}

    Line(String id, @Nullable String presentId) {
        this.id = id;
        this.presentId = presentId;
        label = id;
    }

    /** Whether users have removed what was shipped. */
    boolean wasRemoved() {
        return presentId == null && last != null;
    }

    /** Whether the log has had it, or one that it starts from. */
    boolean isKnown() {
        return presentId != null || last != null || sources.stream().anyMatch(Line::isKnown);
    }

    boolean startsFrom(Line other) {
        return sources.stream().anyMatch(source -> source.equals(other) || source.startsFrom(other));
    }

    boolean holds(Line other) {
        return Stream.iterate(other.parent, Objects::nonNull, line -> line.parent)
                .anyMatch(this::equals);
    }
}
