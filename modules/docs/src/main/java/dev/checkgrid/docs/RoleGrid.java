package dev.checkgrid.docs;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;

/** The grid of the recipes: a row for each permission, and a column for each role. */
public final class RoleGrid {
    private RoleGrid() {}

    public static Grid define() {
        return Grid.builder()
                .title("Roles")
                .columns("admin", "clerk", "guest")
                .rows(
                        Row.group("orders", "Orders", Row.of("view"), Row.of("edit")),
                        Row.of("manage").withOn("admin"),
                        Row.of("audit"))
                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "edit", "view"))
                .absent(Area.cell("manage", "guest"))
                .atLeast(1, Area.row("manage"))
                .build();
    }
}
