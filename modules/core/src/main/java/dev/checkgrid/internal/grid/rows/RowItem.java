package dev.checkgrid.internal.grid.rows;

import dev.checkgrid.model.Note;
import org.jspecify.annotations.Nullable;

/** What a row or group is, apart from its place and its cells. */
public record RowItem(
        String id, String label, boolean isGroup, @Nullable Note note) {}
