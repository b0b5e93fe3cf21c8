package dev.checkgrid.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Column;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SamplerTest {
    @Test
    void aLongLogGivesFewPointsAndAZoomGivesEachVersion() {
        Snapshot last = Reducer.start(Grid.builder()
                .columns("A")
                .rows(IntStream.range(0, 5_001).mapToObj(i -> "" + i).toArray(String[]::new))
                .build());
        for (int row = 0; row < 5_001; row++) {
            last = Reducer.reduce(last, Events.toggle("" + row, "A"));
        }
        Sampler sampler = new Sampler();
        double[][] whole = sampler.sample(last, 0, 5_001).series().get(0);
        assertThat(whole[1])
                .containsExactly(whole[0])
                .startsWith(0)
                .endsWith(5_001)
                .hasSizeLessThan(600);
        assertThat(sampler.sample(last, 15, 18).series().get(0)[1]).containsExactly(15, 16, 17, 18);
    }

    @Test
    void ofManyColumnsItTakesFiveWithThoseThatChanged() {
        Snapshot start = Reducer.start(
                Grid.builder().columns("ABCDEFGH".split("", 8)).rows("1").build());
        assertThat(new Sampler()
                        .sample(Reducer.reduce(start, Events.toggle("1", "H")), 0, 1)
                        .columns())
                .extracting(Column::id)
                .containsExactly("A", "B", "C", "D", "H");
    }
}
