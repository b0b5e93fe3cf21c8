package dev.checkgrid.plain;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.store.Clash;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.store.Release;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Drafts on random grids, while other authors and releases change the log. */
@StatisticsReport(onFailureOnly = true)
class DraftPropertiesTest {
    private static Set<Cell> on(Snapshot snapshot) {
        return snapshot.checked(Area.all()).collect(toSet());
    }

    private static void edit(GridStore store, Dice dice, String author, int events) {
        for (int i = 0; i < events; i++) {
            Action action = dice.action(new PlainLog(store.snapshot().toGrid()));
            store.dispatch(Event.of(action).withAuthor(author)).join();
        }
    }

    private static void othersWork(GridStore store, Dice dice, Random random) {
        edit(store, dice, "b", random.nextInt(3));
        if (random.nextInt(5) == 0) {
            store.upgrade(Release.builder(store.snapshot().version() + 1, dice.grid(true))
                            .keepUnlisted()
                            .build())
                    .join();
        }
        edit(store, dice, "c", random.nextInt(2));
    }

    /** The rule: a save grants and revokes exactly the cells that the draft showed, or changes nothing. */
    private static Outcome save(GridStore store, Draft draft) {
        Snapshot before = store.snapshot();
        Difference shown = draft.difference();
        Outcome outcome = draft.save("Save").join();
        if (outcome.rejection().isPresent()) {
            assertThat(store.snapshot()).isSameAs(before);
            assertThat(draft.difference().cells().toList())
                    .isEqualTo(shown.cells().toList());
        } else {
            Difference made = store.snapshot().differenceFrom(before);
            assertThat(made.granted().collect(toSet()))
                    .isEqualTo(shown.granted().collect(toSet()));
            // A cell that someone else has removed with its row or column is revoked already.
            assertThat(made.revoked().collect(toSet()))
                    .isEqualTo(shown.revoked()
                            .filter(cell -> before.contains(Area.cell(cell.row(), cell.column())))
                            .collect(toSet()));
            assertThat(inheritance(made, store.snapshot())).isEqualTo(inheritance(shown, store.snapshot()));
            assertThat(store.snapshot().version() - before.version()).isLessThanOrEqualTo(1);
            assertThat(draft.isDirty()).isFalse();
        }
        return outcome;
    }

    /** Returns the changes of parents and overrides, as far as a grid still has their places. */
    private static Set<String> inheritance(Difference difference, Snapshot grid) {
        return difference
                .others()
                .filter(change -> change.subject() == Difference.Subject.PARENTS
                        || (change.subject() == Difference.Subject.OVERRIDE
                                && grid.contains(Area.cell(change.row(), change.column()))))
                .map(change -> change.row() + " " + change.column() + " "
                        + (change.to() == null ? 0 : change.to().length()))
                .collect(toSet());
    }

    @Property(seed = "32", tries = 600)
    void savingHasExactlyTheEffectThatTheDraftShowedOrNone(@ForAll long seed) {
        Dice dice = new Dice(seed);
        GridStore store = GridStore.inMemory(dice.grid(true));
        Draft draft = store.draft("a");
        edit(draft.store(), dice, "a", 6);
        if ((seed & 3) > 0) {
            othersWork(store, dice, new Random(seed));
        }
        boolean alone = store.snapshot().version() == 0;
        Outcome outcome = save(store, draft);
        Coverage.require("saved alone", outcome.isApplied() && alone, 25);
        Coverage.require("saved over others' steps", outcome.isApplied() && !alone, 8);
        Coverage.require("in conflict", outcome.isConflict(), 5);
        if (alone && outcome.rejection().isPresent()) {
            // Only a row or column that was removed and added in another form cannot be saved.
            Rejection rejection = outcome.rejection().get();
            Snapshot shown = draft.store().snapshot();
            boolean breaksALock = rejection.kind() == Rejection.Kind.FIXED
                    && rejection.cells().stream()
                            .anyMatch(cell -> store.snapshot().isFixed(cell.row(), cell.column())
                                    && (!shown.isFixed(cell.row(), cell.column())
                                            || shown.cell(cell.row(), cell.column())
                                                    != store.snapshot().cell(cell.row(), cell.column())));
            assertThat(rejection.kind()).isEqualTo(breaksALock ? Rejection.Kind.FIXED : Rejection.Kind.OTHER);
        } else if (alone) {
            assertThat(store.snapshot().differenceFrom(draft.store().snapshot()).others())
                    .allMatch(change -> change.subject() == Difference.Subject.LATCH);
        }
    }

    /** The rule: after a refresh the draft differs from the saved grid by its own edits, except where it lists a clash. */
    @Property(seed = "34", tries = 500)
    void aRefreshLosesAndAddsNoEditInSilenceAndThenTheDraftCanBeSaved(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Random random = new Random(seed);
        GridStore store = GridStore.inMemory(dice.grid(true));
        Draft draft = store.draft("a");
        boolean clashed = false;
        for (int round = 0; round < 3; round++) {
            edit(draft.store(), dice, "a", 4);
            othersWork(store, dice, random);
            Set<Cell> granted = draft.difference().granted().collect(toSet());
            Set<Cell> revoked = draft.difference().revoked().collect(toSet());
            if (draft.refresh().rejection().isPresent()) {
                assertThat(draft.difference().granted().collect(toSet())).isEqualTo(granted);
                draft.discard();
                continue;
            }
            assertThat(on(draft.baseline())).isEqualTo(on(store.snapshot()));
            Set<Cell> expected = on(store.snapshot());
            expected.addAll(granted);
            expected.removeAll(revoked);
            List<Clash> clashes = draft.clashes();
            Predicate<Cell> undisputed = cell -> clashes.stream().noneMatch(clash -> covers(clash.place(), cell));
            assertThat(on(draft.store().snapshot()).stream().filter(undisputed))
                    .containsExactlyInAnyOrderElementsOf(
                            expected.stream().filter(undisputed).toList());

            clashed |= !clashes.isEmpty();
            assertThat(clashes.isEmpty() || save(store, draft).isConflict()).isTrue();
            clashes.forEach(
                    clash -> (random.nextBoolean() ? draft.keepMine(List.of(clash)) : draft.takeTheirs(List.of(clash)))
                            .isApplied());
            draft.takeTheirs(draft.clashes());
            if (draft.clashes().isEmpty()) {
                assertThat(save(store, draft).isConflict()).isFalse();
            }
            draft.discard();
        }
        Coverage.require("clashed", clashed, 20);
    }

    private static boolean covers(Area place, Cell cell) {
        return (place.columns() == null || place.columns().contains(cell.column()))
                && (place.rows() == null || place.rows().contains(cell.row()));
    }
}
