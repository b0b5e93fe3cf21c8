package dev.checkgrid.docs;

import dev.checkgrid.Action;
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
import dev.checkgrid.store.Release;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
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
        Release first = Release.builder(1, definition).keepUnlisted().build();
        store.upgrade(first).join().orElseThrow();
        return store;
    }

    /** Here an author's name is their role's. An event with no author holds nothing. */
    static Guard onlyWhatTheyHold() {
        return (event, grid, change) -> change.granted()
                .filter(cell -> !(event.action() instanceof Action.Redefine)) // a release
                .filter(cell -> event.author() == null || !holds(grid, event.author(), cell.row()))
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
        return draft.save("Add the role Trainee", Map.of("ticket", "OPS-42"));
    }
}
