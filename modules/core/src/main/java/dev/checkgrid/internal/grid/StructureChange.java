package dev.checkgrid.internal.grid;

import dev.checkgrid.model.Area;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A change to anything but the value of a cell. The API shows it as a {@code Difference.Change}, whose subjects these are. */
public record StructureChange(
        Subject subject,
        @Nullable String row,
        @Nullable String column,
        @Nullable String from,
        @Nullable String to) {
    public enum Subject {
        TITLE,
        HEADERS,
        RULE,
        COLUMN,
        COLUMN_LABEL,
        COLUMN_SETUP,
        LATCH,
        ROW,
        ROW_LABEL,
        ROW_PLACE,
        NOTE,
        LOCK,
        ABSENCE,
        COUNT,
        PARENTS,
        OVERRIDE
    }

    /** Whether it is about a row or column of an area. One that is added or removed spans all columns or rows. */
    boolean concerns(Area area) {
        return (row != null || column != null)
                && names(area.rows(), row, subject == Subject.COLUMN)
                && names(area.columns(), column, subject == Subject.ROW);
    }

    private static boolean names(@Nullable List<String> ids, @Nullable String id, boolean spansAll) {
        return ids == null || (id == null ? spansAll : ids.contains(id));
    }
}
