package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.rows.Interner;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.model.Row;
import java.util.List;

/** Replaces the parts of a definition by the equal ones that other definitions already hold. */
public final class SharedParts {
    private static final Interner<Object> PARTS = new Interner<>();

    private SharedParts() {}

    /** Returns an immutable copy. */
    public static <T> List<T> of(List<T> parts) {
        return parts.isEmpty() || parts.size() > Interner.MOST_PARTS
                ? List.copyOf(parts)
                : shared(List.copyOf(parts.stream().map(SharedParts::shared).toList()));
    }

    /** Returns an immutable copy. A group that differs in one row shares its other rows. */
    public static List<Row> ofRows(List<Row> rows) {
        int[] count = {rows.size()};
        if (count[0] <= Interner.MOST_PARTS) {
            RowTree.walk(rows, (row, parent) -> count[0]++);
        }
        return count[0] > Interner.MOST_PARTS ? List.copyOf(rows) : ofMembers(rows);
    }

    private static List<Row> ofMembers(List<Row> rows) {
        return of(rows.stream()
                .map(row -> row.rows() == null ? row : Row.group(row.id(), row.label(), ofMembers(row.rows())))
                .toList());
    }

    @SuppressWarnings("unchecked") // Equal parts are of one class.
    private static <T> T shared(T part) {
        return (T) PARTS.intern(part);
    }
}
