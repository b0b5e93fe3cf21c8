package dev.checkgrid.docs;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;

/** The grid that the manual uses throughout. */
public final class Permissions {
    private Permissions() {}

    public static Grid define() {
        Grid grid = Grid.builder()
                .title("Permissions")
                .columns("read", "write")
                .columns(Column.of("beta", "Beta features").asTriState())
                .rows(Row.of("owner", "Owner").withOn("write").withLocked("write"))
                .rows(Row.group("ops", "Operations", Row.of("deploy"), Row.of("backup")))
                .requiresColumns("write", "read")
                .rule(Rule.ofCells(Rule.Kind.EXCLUSIVE, new Cell("deploy", "write"), new Cell("backup", "write")))
                .build();
        return grid;
    }
}
