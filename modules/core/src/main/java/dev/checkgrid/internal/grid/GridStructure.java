package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rows.RowTree;
import io.vavr.Lazy;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** All of a grid but its values, with what is worked out once for all the grids that share it. Immutable. */
final class GridStructure {
    private static final SoftReference<Map<Bits, Bits>> NONE_YET = new SoftReference<>(null);

    final GridSchema schema;
    final RowTree rows;
    final Locks locks;

    /** Null if there is no count. */
    final @Nullable Lazy<CountIndex> counts;

    /**
     * All rows less a column's fixed or absent ones, by the set that is left out. Headers and All ask for these again and
     * again. A history keeps its structures, so the collector may take them.
     */
    private volatile SoftReference<Map<Bits, Bits>> remainders = NONE_YET;

    GridStructure(GridSchema schema, RowTree rows, Locks locks) {
        this(schema, rows, locks, schema.counts().isEmpty() ? null : Lazy.of(() -> new CountIndex(schema, rows)));
    }

    private GridStructure(GridSchema schema, RowTree rows, Locks locks, @Nullable Lazy<CountIndex> counts) {
        this.schema = schema;
        this.rows = rows;
        this.locks = locks;
        this.counts = counts;
    }

    GridStructure with(Locks other) {
        return new GridStructure(schema, rows, other, counts);
    }

    /** Returns those of some rows whose cell in a column a click can change. */
    Bits free(Bits some, int column) {
        return minus(some, locks.fixed().get(column));
    }

    /** Returns those of some rows whose cell in a column is not absent. */
    Bits present(Bits some, int column) {
        return minus(some, locks.absent().get(column));
    }

    private Bits minus(Bits some, Bits leftOut) {
        if (some != rows.leaves() || leftOut.isEmpty()) {
            return some.minus(leftOut);
        }
        Map<Bits, Bits> known = remainders.get();
        if (known == null) {
            known = new ConcurrentHashMap<>();
            remainders = new SoftReference<>(known);
        }
        return known.computeIfAbsent(leftOut, some::minus);
    }
}
