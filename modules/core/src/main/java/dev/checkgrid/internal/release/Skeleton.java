package dev.checkgrid.internal.release;

import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridSchema;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.HeirEdits;
import dev.checkgrid.internal.grid.Redefinition;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Row;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Definitions that list no values but those of locked cells. */
final class Skeleton {
    private Skeleton() {}

    /** Keeps the notes. */
    static Grid of(GridState grid) {
        GridSchema schema = grid.schema();
        return Grid.builder()
                .title(schema.title())
                .headers(schema.headers())
                .columns(schema.columns().list())
                .rows(Redefinition.keptRows(grid, schema.columns().list()))
                .rules(schema.rules().list())
                .counts(schema.counts())
                .absent(CellSet.absent(grid).toAreas())
                .inherits(HeirEdits.toDefinition(grid).stream()
                        .map(Inheritance::withExcept)
                        .toList())
                .build();
    }

    /** Returns the rows of a definition without their notes, too. */
    static List<Row> rowsOf(Grid definition) {
        return bare(
                definition.rows(),
                definition.columns().stream()
                        .filter(Column::locked)
                        .map(Column::id)
                        .collect(toSet()));
    }

    private static List<Row> bare(List<Row> rows, Set<String> lockedColumns) {
        return rows.stream()
                .map(row -> {
                    UnaryOperator<List<String>> locked = columns -> columns.stream()
                            .filter(column -> lockedColumns.contains(column)
                                    || row.locked().contains(column))
                            .toList();
                    return new Row(
                            row.id(),
                            row.label(),
                            locked.apply(row.on()),
                            locked.apply(row.mixed()),
                            row.locked(),
                            null,
                            row.rows() == null ? null : bare(row.rows(), lockedColumns));
                })
                .toList();
    }

    static Grid.Builder withoutRows(Grid definition) {
        return Grid.builder()
                .title(definition.title())
                .headers(definition.headers())
                .columns(definition.columns())
                .rules(definition.rules())
                .counts(definition.counts())
                .absent(definition.absent())
                .inherits(definition.inherits());
    }
}
