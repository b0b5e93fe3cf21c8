package dev.checkgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AuditTest {
    private static Snapshot after(Event... events) {
        Snapshot now = Reducer.start(Grid.builder()
                .columns(Column.of("e", "Editor"), Column.of("v", "Viewer"))
                .rows(
                        Row.group("o", "Orders", Row.of("o.view", "View"), Row.of("o.pay", "Pay")),
                        Row.group("c", "Customers", Row.of("c.view", "View"), Row.of("c.merge", "Merge")))
                .build());
        for (Event event : events) {
            now = Reducer.reduce(now, event);
        }
        return now;
    }

    private static List<Long> versions(Audit audit) {
        return audit.events().map(History.Entry::version).toList();
    }

    @Test
    void anIdWinsAndALabelMustBelongToOneAlone() {
        Snapshot now = after(Events.renameColumn("v", "e"));
        assertThat(Reads.columnNamed(now, "e")).isEqualTo("e");
        assertThat(Reads.rowNamed(now, "view in customers")).isEqualTo("c.view");
        assertThatThrownBy(() -> Reads.rowNamed(now, "View"))
                .hasMessageContaining("can mean 2 rows. Name one by its id: \"o.view\", \"c.view\"");
        assertThatThrownBy(() -> Reads.columnNamed(now, "Viewer")).hasMessageContaining("There is no column");
        assertThat(versions(Audit.of(now).columns("Viewer"))).containsExactly(1L);
    }

    @Test
    void aLabelThatTwoHaveHadInTurnIsAmbiguous() {
        Snapshot now = after(Events.removeRows("o.pay"), Events.addRows(Place.end(), Row.of("pay2", "Pay")));
        assertThat(Reads.rowNamed(now, "Pay")).isEqualTo("pay2");
        assertThatThrownBy(() -> Audit.of(now).rows("Pay")).hasMessageContainingAll("o.pay", "pay2");
    }

    @Test
    void aRemovedRowIsFoundAndNoLaterColumnConcernsIt() {
        Snapshot now = after(Events.toggle("o.pay", "e"), Events.removeRows("o"), Events.addColumns(Column.of("x")));
        assertThat(versions(Audit.of(now).rows("Pay"))).containsExactly(1L, 2L);
        assertThat(Audit.of(now).rows("Orders").periods()).singleElement().hasToString("Editor for Pay from 1 to 2");
    }

    @Test
    void movingARowOutOfItsGroupEndsNoPeriod() {
        Snapshot now = after(Events.toggle("o.pay", "e"), Events.moveRows(Place.before("c.view"), "o.pay"));
        assertThat(Audit.of(now).rows("c").periods()).singleElement().hasToString("Editor for Pay from 1");
        assertThat(Audit.of(now).rows("Orders").periods()).singleElement().hasToString("Editor for Pay from 1");
        assertThat(Reads.rowNamed(now, "Merge in Customers")).isEqualTo("c.merge");
    }

    @Test
    void manyCellsAreCountedByColumn() {
        assertThat(after(Events.toggle(Area.all()))
                        .history()
                        .get(1)
                        .difference()
                        .summary())
                .isEqualTo("Granted 8 boxes: 4 in Editor, 4 in Viewer.");
    }

    @Test
    void aPageOfEventsComesLatestFirst() {
        Snapshot now = after(IntStream.range(0, 9)
                .mapToObj(i -> Events.toggle("o.pay", i % 4 == 0 ? "e" : "v"))
                .toArray(Event[]::new));
        Audit audit = Audit.of(now).columns("e");
        assertThat(audit.eventsBefore(Long.MAX_VALUE, 2))
                .extracting(History.Entry::version)
                .containsExactly(9L, 5L);
        assertThat(audit.eventsBefore(5, 2)).extracting(History.Entry::version).containsExactly(1L);
    }
}
