package dev.checkgrid;

import static dev.checkgrid.Events.addRows;
import static dev.checkgrid.Events.moveRows;
import static dev.checkgrid.Events.note;
import static dev.checkgrid.Events.redefine;
import static dev.checkgrid.Events.redo;
import static dev.checkgrid.Events.removeRows;
import static dev.checkgrid.Events.renameColumn;
import static dev.checkgrid.Events.renameRow;
import static dev.checkgrid.Events.revert;
import static dev.checkgrid.Events.set;
import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Events.toggleColumn;
import static dev.checkgrid.Events.toggleRow;
import static dev.checkgrid.Events.undo;
import static dev.checkgrid.Samples.area;
import static dev.checkgrid.Samples.ids;
import static dev.checkgrid.Samples.paste;
import static dev.checkgrid.Samples.plain;
import static dev.checkgrid.Story.given;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import io.reactivex.rxjava3.core.Observable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HistoryTest {
    @Test
    void eachEventReadsInPlainWordsWithTheLabelsOfItsTime() {
        Snapshot now = given(plain().columns(Column.of("T", "Light").asTriState()))
                .when(
                        toggle("1", "A"),
                        toggle("1", "T"),
                        renameRow("1", "One"),
                        toggleRow("1"),
                        toggleColumn("B"),
                        toggle(Area.all()),
                        toggle(Area.all()),
                        paste(area("1 2", "A B"), "x?", "??"),
                        undo(),
                        redo(),
                        redo(),
                        addRows(Place.end(), Row.of("4", "Four")),
                        moveRows(Place.end(), "1", "2"),
                        removeRows("4"),
                        note("2", Note.of("Text")),
                        note("2", Note.of("")),
                        renameColumn("A", "Read"),
                        set("1", "A", OFF),
                        revert(1),
                        redefine(plain().columns("T").build()))
                .now();
        assertThat(now.history().stream().map(History.Entry::description))
                .containsExactly(
                        "Check A for 1",
                        "Set Light for 1 to mixed",
                        "Rename 1 to One",
                        "Check everything for One",
                        "Check B for all rows",
                        "Check everything",
                        "Clear everything",
                        "Paste into 2 columns for 2 rows",
                        "Undo: Paste into 2 columns for 2 rows",
                        "Redo: Paste into 2 columns for 2 rows",
                        "Redo (no change)",
                        "Add Four",
                        "Move 2 rows",
                        "Remove Four",
                        "Edit the note on 2",
                        "Remove the note on 2",
                        "Rename A to Read",
                        "Clear Read for One",
                        "Restore version 1",
                        "Redefine the grid");
        assertThat(now.history().earliestRevert()).isEqualTo(20);
    }

    @Test
    void undoAndRedoNameTheirSteps() {
        Snapshot now = given(plain())
                .when(toggle("1", "A"), toggleColumn("B"), toggleRow("3"), undo(), undo(), redo())
                .now();
        assertThat(now.undoStep().orElseThrow().description()).isEqualTo("Check B for all rows");
        assertThat(now.redoStep().orElseThrow().description()).isEqualTo("Check everything for 3");
        assertThat(now.history().stream().filter(History.Entry::isUndone).map(History.Entry::version))
                .containsExactly(3L);
        assertThat(now.at(0).undoStep()).isEmpty();
        assertThat(now.at(3).redoStep()).isEmpty();
    }

    @Test
    void everyEventComesBackAsItWasSent() {
        List<Event> events = List.of(
                toggle("1", "A"),
                set("2", "A", ON).withAuthor("ops").withTime(Instant.ofEpochMilli(5)),
                toggle("1", "A").withTime(Instant.ofEpochSecond(1, 1)),
                toggle("1", "A").withTime(Instant.ofEpochSecond(Instant.MAX.getEpochSecond())),
                toggle("1", "A").withMeta("ticket", "7"),
                toggle(area("1 1", "A")),
                toggle(area("1", "A A")),
                toggle(area("1", "A B")),
                undo());
        assertThat(given(plain())
                        .when(events.toArray(Event[]::new))
                        .now()
                        .history()
                        .events())
                .isEqualTo(events);
    }

    @Test
    void anyVersionOfALongLogIsReachedAndEveryStepUndone() {
        Random random = new Random(1);
        List<Snapshot> live = new ArrayList<>(List.of(Reducer.start(Grid.builder()
                .columns("A", "B")
                .rows(ids("", 600))
                .linkColumns("A", "B")
                .build())));
        for (int i = 0; i < 12_000; i++) {
            int roll = random.nextInt(3_000);
            live.add(Reducer.reduce(
                    live.get(i),
                    roll == 0
                            ? toggleColumn("A")
                            : roll < 200 ? undo() : roll < 300 ? redo() : toggle("" + random.nextInt(600), "A")));
        }
        Snapshot now = live.get(12_000);
        for (int version = 0; version <= 12_000; version += 37) {
            assertThat(now.at(version).differenceFrom(live.get(version)).isEmpty())
                    .isTrue();
            assertThat(now.at(version).canRedo()).isEqualTo(live.get(version).canRedo());
        }
        while (now.canUndo()) {
            now = Reducer.reduce(now, undo());
        }
        assertThat(now.count(Area.all(), ON)).isZero();
    }

    @Test
    void aSnapshotCanBeTheStartOfTwoFutures() {
        Snapshot fork = given(plain()).when(toggle("1", "A")).now();
        Snapshot left = Reducer.reduce(fork, addRows(Place.end(), Row.of("L").withOn("A")));
        Snapshot right = Reducer.reduce(fork, addRows(Place.end(), Row.of("R").withOn("A")));
        assertThat(right.differenceFrom(left).cells())
                .containsExactly(new Difference.CellChange(new Cell("R", "A"), OFF, ON));
        assertThat(fork.rows()).hasSize(3);
    }

    @Test
    void aVersionThatIsNotThereIsRefused() {
        Snapshot now = given(plain()).when(toggle("1", "A")).now();
        assertThatIllegalArgumentException().isThrownBy(() -> now.at(2)).withMessageContaining("from 0 to 1");
        assertThatIllegalArgumentException().isThrownBy(() -> now.at(-1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> now.history().get(0))
                .withMessageContaining("definition");
        assertThat(now.at(0).history().stream()).isEmpty();
    }

    @Test
    void theReducerFitsAPlainScan() {
        Observable.just(toggleColumn("A"), toggle("nobody", "A"), undo())
                .scan(Reducer.start(plain().build()), Reducer::reduce)
                .map(snapshot -> snapshot.count("A"))
                .test()
                .assertResult(0L, 3L, 3L, 0L);
    }

    @Test
    void aClickKeepsItsTimeToTheNanosecondAndItsEntryEqualsItself() {
        Event click = Events.toggle("1", "A").withTime(Instant.parse("2026-03-01T09:30:00.000000001Z"));
        Snapshot once = Reducer.reduce(
                Reducer.start(Grid.builder().columns("A").rows("1").build()), click);
        Snapshot twice = Reducer.reduce(once, click);
        assertThat(twice.history().events()).containsExactly(click, click);
        assertThat(twice.history().get(1))
                .isEqualTo(twice.history().get(1))
                .isNotIn(twice.history().get(2), once.history().get(1));
    }
}
