package dev.checkgrid.docs;

import dev.checkgrid.Event;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.swing.CheckGridPanel;
import dev.checkgrid.swing.SwingBindings;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.swing.JButton;

/** Saving a draft while others write. */
final class Drafts {
    private Drafts() {}

    static CheckGridPanel editor(GridStore store, JButton save, JButton cancel) {
        Draft draft = store.draft();
        CheckGridPanel panel = new CheckGridPanel(draft.store());
        SwingBindings.bindDraft(draft, panel, save, cancel, () -> draft.save("Edit roles"));
        return panel;
    }

    static Outcome saveBesideOthers(Draft draft) {
        Outcome outcome = draft.save("Edit roles").join();
        if (outcome.isConflict()) {
            draft.refresh();
            draft.takeTheirs(draft.clashes());
            outcome = draft.save("Edit roles").join();
        }
        return outcome;
    }

    static CompletableFuture<Outcome> haveApproved(
            GridStore store, Draft draft, Function<Event, CompletableFuture<String>> approval) {
        Event change = draft.toEvent("Edit roles").getOrElseThrow(why -> new IllegalStateException(why.message()));
        return approval.apply(change).thenCompose(approver -> store.dispatch(change.withMeta("approvedBy", approver)));
    }
}
