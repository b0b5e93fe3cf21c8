package dev.checkgrid.model;

import org.jspecify.annotations.Nullable;

/**
 * A row or a group as it stands in a snapshot.
 *
 * @param id its id
 * @param label its present label
 * @param isGroup whether it is a group
 * @param parent the id of the group that holds it, or null at the top
 * @param depth the number of groups around it
 * @param note its present note, if any
 */
public record RowInfo(
        String id,
        String label,
        boolean isGroup,
        @Nullable String parent,
        int depth,
        @Nullable Note note) {}
