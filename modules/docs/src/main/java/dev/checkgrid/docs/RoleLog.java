package dev.checkgrid.docs;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Load;
import dev.checkgrid.Snapshot;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Guard;
import dev.checkgrid.store.Outcome;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import javax.sql.DataSource;

/** The log as the truth, with an application's table kept in step. */
public final class RoleLog {
    private RoleLog() {}

    public static GridStore open(DataSource pool, Grid definition) throws SQLException {
        JdbcJournal journal = JdbcJournal.open(pool, "roles").mirroredTo("role_permission", new RoleTable());
        Grid start = definition;
        if (!journal.gridNames().contains("roles")) {
            try (Connection connection = pool.getConnection()) {
                start = Load.exactly(definition, new RoleTable().read(connection));
            }
        }
        GridStore store = GridStore.builder().guard(onlyWhatTheyHold()).open(journal, start);
        store.redefineKeepingColumns(definition).join().reason().ifPresent(System.err::println);
        return store;
    }

    /** Here an author's name is their role's. What has no author comes from the application itself. */
    static Guard onlyWhatTheyHold() {
        return (event, grid, change) -> change.granted()
                .filter(cell -> event.author() != null && !holds(grid, event.author(), cell.row()))
                .findFirst()
                .map(cell -> "You cannot grant " + cell.row() + ", since you do not hold it.");
    }

    private static boolean holds(Snapshot grid, String role, String permission) {
        return grid.contains(Area.cell(permission, role))
                && !grid.row(permission).isGroup()
                && grid.isOn(permission, role);
    }

    static CompletableFuture<Outcome> copyRole(GridStore store, String author) {
        Draft draft = store.draft(author);
        draft.store().dispatch(Events.copyColumn(draft.store().snapshot(), "clerk", "trainee", "Trainee"));
        draft.store().dispatch(Events.set("edit", "trainee", State.OFF));
        return draft.save("Add the role Trainee").whenComplete((outcome, failure) -> draft.close());
    }
}
