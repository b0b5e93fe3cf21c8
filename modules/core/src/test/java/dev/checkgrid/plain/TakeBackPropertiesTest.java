package dev.checkgrid.plain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.TakeBack;
import dev.checkgrid.store.TakenBack;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Taking back what "a" did, on random logs. The rules are spelled out on the values of each version. */
@StatisticsReport(onFailureOnly = true)
class TakeBackPropertiesTest {
    private static final int START = 8;
    private static final int TRIES = 150;
    private static final TakeBack TAKE_BACK =
            TakeBack.of("a", Instant.ofEpochSecond(START)).by("operator");

    /** Events before the start are by all, and those after it by some. */
    private static GridStore play(long seed, Predicate<Action> wanted, String... authors) {
        Dice dice = new Dice(seed);
        Random random = new Random(seed);
        GridStore store = GridStore.inMemory(dice.grid(true));
        for (int i = 0; i < 200 && store.snapshot().version() < START + 14; i++) {
            Snapshot now = store.snapshot();
            Action action = switch (random.nextInt(16)) {
                case 0 -> new Action.UndoOwn();
                case 1 -> new Action.RedoOwn();
                default -> dice.action(new PlainLog(now.toGrid()));
            };
            String author = now.version() < START
                    ? (now.version() % 2 == 0 ? "a" : "b")
                    : authors[random.nextInt(authors.length)];
            if (wanted.test(action)) {
                store.dispatch(new Event(action, Instant.ofEpochSecond(now.version()), author, Map.of()))
                        .join();
            }
        }
        Assume.that(store.snapshot().version() > START);
        return store;
    }

    private static State valueOf(Snapshot snapshot, Cell cell) {
        return has(snapshot, cell) ? snapshot.cell(cell.row(), cell.column()) : State.OFF;
    }

    private static boolean has(Snapshot snapshot, Cell cell) {
        return snapshot.contains(Area.cell(cell.row(), cell.column()))
                && !snapshot.row(cell.row()).isGroup();
    }

    private static boolean follows(Snapshot snapshot, Cell cell) {
        return has(snapshot, cell) && snapshot.follows(cell.row(), cell.column());
    }

    private static List<Cell> cellsOf(Snapshot snapshot) {
        return snapshot.rows().stream()
                .filter(row -> !row.isGroup())
                .flatMap(row -> snapshot.columns().stream().map(column -> new Cell(row.id(), column.id())))
                .toList();
    }

    /** The events that gave a cell another value, from the author's first on, latest first. */
    private static List<History.Entry> changesOf(Snapshot log, Cell cell) {
        List<History.Entry> changes = new ArrayList<>(log.history()
                .after(START)
                .dropWhile(entry -> !isAuthors(entry))
                .filter(entry -> valueOf(log.at(entry.version() - 1), cell) != valueOf(log.at(entry.version()), cell))
                .toList());
        Collections.reverse(changes);
        return changes;
    }

    private static boolean isAuthors(History.Entry entry) {
        return "a".equals(entry.event().author());
    }

    @Property(seed = "51", tries = TRIES)
    void whatTheAuthorAloneDidGoesBackWhole(@ForAll long seed) {
        try (GridStore store = play(seed, action -> !(action instanceof Action.Redefine), "a")) {
            Snapshot before = store.snapshot().at(START);
            TakenBack answer = store.takeBack(TAKE_BACK).join();

            Difference rest = answer.outcome().snapshot().differenceFrom(before);
            boolean whole = rest.cellCount() == 0
                    && rest.others()
                            .allMatch(change -> change.subject() == Difference.Subject.LATCH
                                    || (change.subject() == Difference.Subject.LOCK
                                            && before.isFixed(change.row(), change.column())
                                                    == answer.outcome()
                                                            .snapshot()
                                                            .isFixed(change.row(), change.column())));
            Coverage.require("applied", answer.outcome().isApplied(), 80);
            Coverage.require("whole", whole, 75);
            assertThat(answer.left().isEmpty()).as("%s", rest.others().toList()).isEqualTo(whole);
            // No event can lock a cell, or free one.
            assertThat(whole || answer.left().toString().contains("Only a new definition"))
                    .as("%s", answer.left())
                    .isTrue();
        }
    }

    @Property(seed = "52", tries = TRIES)
    void itGrantsNothingThatAnotherRevokedAndChangesNothingThatAnotherChose(@ForAll long seed) {
        try (GridStore store = play(seed, action -> true, "a", "a", "b", "c")) {
            Snapshot log = store.snapshot();
            TakenBack answer = store.takeBack(TAKE_BACK).join();

            Snapshot after = answer.outcome().snapshot();
            assertThat(answer.outcome().reason()).isEmpty();
            Coverage.require("applied", answer.outcome().isApplied(), 50);
            Coverage.require("left", !answer.left().isEmpty(), 20);
            for (Cell cell : cellsOf(after)) {
                if (valueOf(log, cell) == valueOf(after, cell)) {
                    continue;
                }
                List<History.Entry> changes = changesOf(log, cell);
                if (valueOf(after, cell) == State.ON) {
                    changes.stream()
                            .filter(entry -> !isAuthors(entry))
                            .findFirst()
                            .ifPresent(entry -> assertThat(entry.difference().revoked())
                                    .as("%s", entry)
                                    .doesNotContain(cell));
                }
                if (!follows(after, cell) && !follows(log, cell)) {
                    changes.stream()
                            .takeWhile(entry -> !isAuthors(entry))
                            .filter(entry ->
                                    !entry.isUndone() && !entry.description().matches("(Undo|Redo).*"))
                            .forEach(entry -> assertThat(follows(log.at(entry.version()), cell))
                                    .as("%s chose %s", entry, cell)
                                    .isTrue());
                }
            }
            if (answer.outcome().isApplied()) {
                Snapshot undone = store.dispatch(Events.undoOwn().withAuthor("operator"))
                        .join()
                        .snapshot();
                assertThat(undone.differenceFrom(log).isEmpty()).isTrue();
            }
        }
    }

    @Property(seed = "53", tries = TRIES)
    void aCellThatOnlyTheAuthorChangedGoesBackOrIsListed(@ForAll long seed) {
        try (GridStore store = play(seed, action -> true, "a", "a", "b", "c")) {
            Snapshot log = store.snapshot();
            TakenBack answer = store.previewTakeBack(TAKE_BACK);

            Snapshot after = answer.outcome().snapshot();
            assertThat(store.snapshot()).isSameAs(log);
            Coverage.require("applied", answer.outcome().isApplied(), 50);
            for (Cell cell : cellsOf(after)) {
                List<History.Entry> changes = changesOf(log, cell);
                boolean othersTookTheBox = log.history()
                        .after(START)
                        .filter(entry -> !isAuthors(entry))
                        .flatMap(entry -> entry.difference().others())
                        .anyMatch(change -> change.subject() == Difference.Subject.ABSENCE
                                && cell.row().equals(change.row())
                                && cell.column().equals(change.column()));
                if (!changes.isEmpty()
                        && changes.stream().allMatch(TakeBackPropertiesTest::isAuthors)
                        && !othersTookTheBox) {
                    State old = valueOf(log.at(changes.get(changes.size() - 1).version() - 1), cell);
                    if (valueOf(after, cell) != old) {
                        assertThat(answer.left())
                                .extracting(TakenBack.Leftover::place)
                                .containsAnyOf(
                                        Area.cell(cell.row(), cell.column()),
                                        Area.row(cell.row()),
                                        Area.column(cell.column()));
                    }
                }
            }
        }
    }
}
