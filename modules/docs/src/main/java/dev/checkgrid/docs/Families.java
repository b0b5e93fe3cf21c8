package dev.checkgrid.docs;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.store.GridStore;
import java.util.List;

/** The examples of roles that inherit. */
@SuppressWarnings("FutureReturnValueIgnored")
final class Families {
    private Families() {}

    static Grid define() {
        Grid grid = Grid.builder()
                .columns("viewer", "editor", "intern")
                .rows(Row.of("view").withOn("viewer"), Row.of("edit").withOn("editor"))
                .rows(Row.of("export").withOn("viewer"))
                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "edit", "view"))
                .inherit("editor", "viewer")
                .inherit(Inheritance.of("intern", "editor").withExcept("export"))
                .build();
        return grid;
    }

    static void edit(GridStore store) {
        store.dispatch(Events.toggle("view", "intern")); // an exception, and so is edit, which needs view
        store.dispatch(Events.override(Area.column("editor"))); // keep all these values
        store.dispatch(Events.follow(Area.column("intern"))); // use the inherited values again
        store.dispatch(Events.inherit("intern", "viewer")); // other parents
    }

    static List<Object> ask(Snapshot now) {
        List<String> parents = now.parentsOf("intern");
        boolean kept = now.isOverride("export", "intern");
        List<String> from = now.inheritedFrom("view", "intern"); // the parents that have it
        Cell granted = now.why("view", "intern").source(); // view for viewer
        return List.of(parents, kept, from, granted);
    }
}
