package dev.checkgrid.presenter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.scenario.ForwardingJournal;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.view.ViewState;
import io.reactivex.rxjava3.disposables.Disposable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a component tells its user, and for how long. */
class MessagesTest extends OnPresenter {
    @Test
    void aPasteThatCannotLandChangesNothingAndSaysWhy() {
        show(permissions());
        Map.of("maybe", "is no mark", "x\tx\tx\tx", "there is room for", "FALSE", "is locked")
                .forEach((text, reason) -> {
                    ui().setClipboard(text);
                    keys("CONTROL V");
                    eventually(() -> assertThat(ui().message()).contains(reason));
                });
        assertThat(store.snapshot().version()).isZero();
    }

    @Test
    void whatARuleChangesOutOfSightIsNamed() {
        show(Grid.builder()
                .columns("A")
                .rows("view", "edit")
                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "edit", "view"))
                .build());
        ui().setViewState(ViewState.initial().withSearch("edit"));
        click(tile("edit", "A").box());
        eventually(() -> assertThat(ui().message()).isEqualTo("This also checked view for A."));
    }

    @Test
    void aMessagePushesTheFirstRowsOutOfSightAndNotTheRowThatKeysHaveReached() {
        show(numbered(60));
        keys("CONTROL END");
        String first = ui().picture(0).tiles().values().stream()
                .map(tile -> tile.target().row())
                .filter(Objects::nonNull)
                .sorted()
                .distinct()
                .toList()
                .get(1);
        store.dispatch(Events.redefine(numbered(60).toBuilder()
                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "r59", first, "r00"))
                .build()));
        keys("SPACE");
        assertThat(ui().message()).isEqualTo("This also checked r00, " + first + " for B.");
    }

    @Test
    void anUndoThatPassesOverTheLastStepSaysSo() {
        store = GridStore.builder()
                .author("me")
                .inMemory(Grid.builder()
                        .columns("A", "B")
                        .rows("1", "2")
                        .requiresColumns("B", "A")
                        .build());
        ui().show(store);
        click(tile("1", "A").box());
        click(tile("2", "A").box());
        eventually(() -> assertThat(checked("A")).hasSize(2));
        store.dispatch(Events.toggle("2", "B").withAuthor("other"));
        eventually(() -> assertThat(tile("2", "B").state()).isEqualTo(State.ON));
        keys("CONTROL Z");
        eventually(() ->
                assertThat(ui().message()).startsWith("Undo: Check A for 1. Another step of yours was passed over"));
        Rejection unknown =
                store.snapshot().rejectionOf(Events.toggle("3", "A")).orElseThrow();
        ui().ask(view -> {
            view.showRejection(unknown);
            return true;
        });
        eventually(() -> assertThat(ui().message()).isEqualTo(Words.of("gone")));
    }

    @Test
    void anUndoIsBroughtIntoViewOrNamed() {
        show(numbered(60));
        click(0, 0);
        keys("CONTROL END");
        eventually(() -> assertThat(tile(0, 0)).isNull());
        keys("CONTROL Z");
        assertThat(tile("r00", "A").state()).isEqualTo(State.OFF);
        ui().setViewState(ViewState.initial().withSearch("r5"));
        keys("CONTROL Y");
        eventually(() -> assertThat(ui().message()).isEqualTo("This checked A for r00."));
        ui().setViewState(ViewState.initial());
        eventually(() -> assertThat(ui().message()).isEmpty());
    }

    @Test
    void anAnswerThatTheNextClickHasOvertakenIsStillTold() {
        CompletableFuture<Optional<String>> verdict = new CompletableFuture<>();
        try (GridStore slow = GridStore.builder()
                .guard((event, grid, change) -> change.changes(new Cell("r00", "A"))
                                && Thread.currentThread().getName().equals("checkgrid-writer")
                        ? verdict.join()
                        : Optional.empty())
                .open(Journal.inMemory(), numbered(2))) {
            store = slow;
            ui().show(slow);
            click(0, 0);
            click(1, 0);
            verdict.complete(Optional.of("Not that one."));
            sees("~ ~. All\n. .. r00\n~ x. r01\n");
            assertThat(ui().message()).isEqualTo("About your earlier change to A for r00: Not that one.");
        }
    }

    @Test
    void aFailureSaysThatNothingWasSavedOnlyIfThatIsCertain() {
        Exception cause = new IOException("The disk is full");
        assertThat(Notices.of(new CompletionException(JournalException.nothingStored("No.", cause))))
                .contains("nothing was changed");
        assertThat(Notices.of(new JournalException("Lost.", cause))).startsWith("It is not known");
    }

    @Test
    void onlyTheUsersOwnUndoMovesTheViewWhicheverControlSentIt() {
        store = GridStore.builder().author("me").inMemory(numbered(60));
        ui().show(store);
        store.dispatch(Events.toggle("r59", "A"));
        store.dispatch(Events.toggle("r58", "A").withAuthor("other"));
        store.dispatch(Events.undoOwn().withAuthor("other"));
        assertThat(tile(0, 0)).isNotNull();
        Binding.ofStep(store, Runnable::run, true, look -> {}).click(reason -> {});
        assertThat(tile("r59", "A").state()).isEqualTo(State.OFF);
    }

    @Test
    void aViewShowsTheSnapshotsThatItIsHandedAndNeverAnEarlierOne() {
        store = GridStore.inMemory(numbered(1));
        List<Long> shown = new ArrayList<>();
        StoreConnection connection = new StoreConnection(
                store, Runnable::run, latest -> shown.add(latest.snapshot().version()));
        Stream.of("A", "B", "A").forEach(column -> store.dispatch(Events.toggle("r00", column)));
        Stream.of(2, 1, 3).map(store.snapshot()::at).forEach(connection::show);
        assertThat(shown).containsExactly(2L, 2L, 3L);
    }

    @Test
    void aRejectionGoesAwayWhenItNoLongerHolds() {
        show(Grid.builder().columns("A", "B").rows(Row.of("1").withLocked("A")).build());
        click(0, 0);
        eventually(() -> assertThat(ui().message()).isNotEmpty());
        store.dispatch(Events.toggle("1", "B"));
        sees("x .x All\nx .x 1\n");
        assertThat(ui().message()).isNotEmpty();
        store.dispatch(
                Events.redefine(Grid.builder().columns("A", "B").rows("1").build()));
        eventually(() -> assertThat(ui().message()).isEmpty());
    }

    @Test
    void aLabelThatRepeatsIsSaidWithItsGroup() {
        show(jobs().build());
        click(tile("cv", "x").box());
        eventually(() -> assertThat(ui().spokenFocus()).isEqualTo("View in Customers, Other, checked"));
        assertThat(store.snapshot().undoStep().orElseThrow().description())
                .isEqualTo("Check Other for View in Customers");
        assertThat(ui().spoken(new Spot(2, 3))).isEqualTo("Export, Other, not checked");
    }

    @Test
    void itSpeaksGerman() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            show(permissions());
            click(tile("owner", "write").box());
            eventually(() -> assertThat(ui().message()).isEqualTo("Write für Owner ist gesperrt."));
            assertThat(tile(null, null).caption().text()).isEqualTo("Alle");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aHeaderChangesTheRowsThatACountAllowsAndNamesTheRest() {
        show(Grid.builder()
                .columns("Mail", "Push")
                .rows(
                        Row.of("Security").withOn("Mail"),
                        Row.of("Billing").withOn("Mail", "Push"),
                        Row.of("News").withOn("Mail"))
                .count(Count.atLeast(1, new Area(List.of("Security", "Billing"), null))
                        .perRow())
                .build());
        click(tile(null, "Mail").box());
        eventually(
                () -> assertThat(ui().message())
                        .isEqualTo(
                                "These stay as they are, to keep within a limit: Security. At least 1 must stay checked in Security. Check another first."));
        assertThat(checked("Mail")).containsExactly("Security");
        assertThat(store.snapshot().version()).isEqualTo(1);
    }

    @Test
    void itSaysWhileItsGridMayBeStale() {
        AtomicBoolean down = new AtomicBoolean();
        Journal journal = Journal.inMemory();
        try (GridStore other = GridStore.open(journal, numbered(1));
                GridStore own = GridStore.open(failing(journal, down))) {
            store = own;
            ui().show(own);
            down.set(true);
            other.dispatch(Events.toggle("r00", "A")).join();
            eventually(() -> assertThat(ui().message()).startsWith("This grid may be out of date since"));
            down.set(false);
            sees("~ x. All\n~ x. r00\n");
            eventually(() -> assertThat(ui().message()).isEmpty());
        }
    }

    private static Journal failing(Journal journal, AtomicBoolean down) {
        return new ForwardingJournal(journal) {
            @Override
            public void read(long after, Predicate<Event> reader) {
                if (down.get()) {
                    throw new JournalException("The database is down.");
                }
                super.read(after, reader);
            }

            @Override
            public Disposable watch(Runnable listener) {
                return journal.watch(listener);
            }
        };
    }
}
