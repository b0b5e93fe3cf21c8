package dev.checkgrid.store;

import static dev.checkgrid.Events.redo;
import static dev.checkgrid.Events.renameRow;
import static dev.checkgrid.Events.set;
import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Events.toggleRow;
import static dev.checkgrid.Events.undo;
import static dev.checkgrid.Samples.access;
import static dev.checkgrid.Samples.area;
import static dev.checkgrid.Samples.paste;
import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.model.State;
import io.reactivex.rxjava3.observers.TestObserver;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SeveralWritersTest {
    private final Journal journal = Journal.inMemory();

    @AutoClose
    private final GridStore ops = GridStore.builder().author("ops").open(journal, access().build());

    @AutoClose
    private final GridStore audit = GridStore.builder().author("audit").open(journal);

    @AutoClose
    private final GridStore nameless = GridStore.open(journal);

    @Test
    void twoPeopleCheckingOneBoxDoNotCancelOut() {
        ops.dispatch(toggle("dev", "read"), 0).join();
        Outcome second = audit.dispatch(toggle("dev", "read"), 0).join();
        assertThat(second.isConflict()).isTrue();
        assertThat(second.reason().orElseThrow()).contains("ops", "version 1", "Check read for dev");
        assertThat(second.snapshot().isOn("dev", "read")).isTrue();
        assertThat(audit.dispatch(toggle("dev", "read"), 1).join().isApplied()).isTrue();
    }

    @Test
    void aCellThatARuleWouldChangeConflictsToo() {
        ops.dispatch(toggle("dev", "read")).join();
        nameless.dispatch(toggle("dev", "admin")).join();
        assertThat(audit.dispatch(toggle("dev", "read"), 1).join().reason().orElseThrow())
                .contains("write", "another writer");
    }

    @Test
    void anAddressedCellConflictsEvenIfItWouldNotChange() {
        ops.dispatch(toggle("dev", "read")).join();
        assertThat(Stream.of(set("dev", "read", ON), toggleRow("team"), paste(area("dev", "read"), "x")))
                .allMatch(event -> audit.dispatch(event, 0).join().isConflict());
    }

    @Test
    void aPasteDoesNotConflictOnACellThatItLeavesEmpty() {
        ops.dispatch(toggle("dev", "read")).join();
        assertThat(audit.dispatch(paste(area("dev qa", "read"), "?", "x"), 0)
                        .join()
                        .isApplied())
                .isTrue();
        assertThat(ops.dispatch(paste(area("dev qa", "read"), "?", "x"), 0)
                        .join()
                        .isConflict())
                .isTrue();
    }

    @Test
    void otherCellsAndOnesOwnClicksAreNoConflict() {
        ops.dispatch(toggle("dev", "read")).join();
        assertThat(Stream.of(toggle("qa", "read"), toggle("qa", "read"), renameRow("dev", "Dev"), undo()))
                .allMatch(event -> nameless.dispatch(event, 0).join().isApplied());
    }

    @Test
    void nobodyUndoesOrRedoesAnotherAuthorsStep() {
        ops.dispatch(toggle("dev", "read")).join();
        assertThat(audit.dispatch(undo()).join().reason().orElseThrow()).contains("undo", "ops", "Check read for dev");
        assertThat(nameless.dispatch(undo(), 0).join().isConflict()).isTrue();
        assertThat(nameless.dispatch(undo(), 1).join().isApplied()).isTrue();
        assertThat(audit.dispatch(redo()).join().reason().orElseThrow()).contains("redo", "ops");
        assertThat(ops.dispatch(redo()).join().isApplied()).isTrue();
    }

    @Test
    void othersEventsAppearLiveUnchangedOnesAsVersionsOnly() {
        TestObserver<Event> events = audit.events().test();
        journal.append(0, List.of(redo(), toggle("dev", "read")));
        await().until(() -> audit.snapshot().version() == 2);
        events.awaitCount(1).assertValuesOnly(toggle("dev", "read"));
    }

    @Test
    void anEventThatIsDeliveredTwiceLandsOnceThroughAnyStore() {
        Event click = toggle("dev", "read").withAuthor("ops");
        assertThat(ops.dispatchOnce(click, 0).join().isApplied()).isTrue();

        assertThat(audit.dispatchOnce(click, 0).join().kind()).isEqualTo(Outcome.Kind.UNCHANGED);
        assertThat(audit.dispatchOnce(click.withAuthor("audit"), 0).join().isConflict())
                .isTrue();
        assertThat(audit.dispatchOnce(Events.set("dev", "read", State.OFF).withAuthor("ops"), 0)
                        .join()
                        .isApplied())
                .isTrue();
    }
}
