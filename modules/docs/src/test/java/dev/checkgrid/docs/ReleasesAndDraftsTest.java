package dev.checkgrid.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Release;
import java.util.concurrent.CompletableFuture;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

class ReleasesAndDraftsTest {
    private static final Grid FIRST = Grid.builder()
            .columns("clerk")
            .rows(Row.of("change").withOn("clerk"), Row.of("fax"))
            .build();

    private final GridStore store = GridStore.inMemory(FIRST);

    @Test
    void aLogThatSkippedAReleaseTakesItsStepsToo() {
        assertThat(Releases.seventh(store, FIRST)).hasToString("Release 7: no change");
        Release ninth = Releases.ninth(
                Grid.builder().columns("clerk").rows("edit", "refund").build());
        assertThat(Releases.wouldGrant(store, ninth)).extracting(Cell::row).containsExactly("edit", "refund");
    }

    @Test
    void aDraftThatConflictsIsRefreshedAndSaved() {
        Draft draft = store.draft("ann");
        draft.store().dispatch(Events.toggle("fax", "clerk"));
        draft.store().dispatch(Events.toggle("change", "clerk"));
        store.dispatch(Events.toggle("fax", "clerk"));
        store.dispatch(Events.toggle("fax", "clerk"));
        assertThat(Drafts.saveBesideOthers(draft).snapshot().checked(Area.all()))
                .isEmpty();
    }

    @Test
    void anApprovedChangeKeepsItsAuthor() {
        Draft draft = store.draft("ann");
        draft.store().dispatch(Events.toggle("fax", "clerk"));
        Drafts.haveApproved(store, draft, change -> CompletableFuture.completedFuture("bob"))
                .join();
        assertThat(store.snapshot().history().get(1).event())
                .returns("ann", Event::author)
                .returns("bob", event -> event.meta().get("approvedBy"));
        assertThat(store.snapshot().isOn("fax", "clerk")).isTrue();
    }

    @Test
    void theEditorsButtonSaves() throws Exception {
        JButton save = new JButton();
        JButton cancel = new JButton();
        SwingUtilities.invokeAndWait(
                () -> Drafts.editor(store, save, cancel).getStore().dispatch(Events.toggle("fax", "clerk")));
        await().until(save::isEnabled);
        SwingUtilities.invokeAndWait(save::doClick);
        assertThat(store.snapshot().isOn("fax", "clerk")).isTrue();
    }
}
