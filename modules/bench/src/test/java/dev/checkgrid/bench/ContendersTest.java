package dev.checkgrid.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContendersTest {
    @Test
    void allDoTheSameWork() {
        String[] ids = Work.ids(50);
        StoreGrid store = new StoreGrid(Work.grid(ids), ids);
        TableGrid table = new TableGrid(ids.length, false);
        TableGrid lean = new TableGrid(ids.length, true);
        TableById byId = new TableById(ids);
        BitGrid bits = new BitGrid(ids.length);
        Work work = new Work(ids.length);
        for (int round = 0; round < 100; round++) {
            int clicked = work.nextRow();
            if (round % 10 < 2) {
                Stream.of(store, table, lean, byId, bits).forEach(Contender::clickAll);
            } else {
                Stream.of(store, table, lean, byId, bits).forEach(each -> each.click(clicked));
            }
            for (int row = 0; row < ids.length; row++) {
                assertThat(List.of(
                                table.model.getValueAt(row, 1),
                                lean.model.getValueAt(row, 1),
                                byId.table.model.getValueAt(row, 1),
                                bits.first.get(row),
                                bits.second.get(row)))
                        .containsOnly(store.store.snapshot().isOn(ids[row], "B"));
            }
        }
    }
}
