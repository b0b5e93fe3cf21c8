package dev.checkgrid.presenter;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.scenario.PresenterDriver;
import dev.checkgrid.view.ViewState;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class ColumnFitTest {
    private static ColumnFit fit(int width, Stream<String> names) {
        Snapshot grid = Reducer.start(Grid.builder()
                .columns(names.toArray(String[]::new))
                .rows("A permission with a rather long name")
                .build());
        return new ColumnFit(new Measures(PresenterDriver.RULER, Content.of(grid, ViewState.initial())), width);
    }

    @Test
    void namesWrapThenScrollAndTurnUprightOnlyIfThatShowsThemAll() {
        Supplier<Stream<String>> names = () -> IntStream.range(1, 7).mapToObj(i -> "Customer Support Agent " + i);
        assertThat(fit(1_500, names.get()).texts).first().isEqualTo("Customer Support Agent 1");
        assertThat(fit(800, names.get()))
                .matches(fit -> !fit.upright && fit.texts.get(0).equals("Customer\nSupport\nAgent 1"));
        assertThat(fit(480, names.get())).matches(fit -> !fit.upright && fit.labelWidth + fit.starts[6] > 480);
        assertThat(fit(340, names.get())).matches(fit -> fit.upright && fit.labelWidth + fit.starts[6] <= 340);
        assertThat(fit(240, names.get())).matches(fit -> !fit.upright);
    }

    @Property(seed = "15", tries = 300)
    void namesThatDifferNeverReadTheSame(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> names = Stream.generate(() -> Stream.generate(
                                () -> List.of("Administrator ", "a", "b", "x".repeat(40), " ", "😀")
                                        .get(random.nextInt(6)))
                        .limit(1 + random.nextInt(6))
                        .collect(joining("", "n", "n")))
                .distinct()
                .limit(30)
                .toList();
        ColumnFit fit = fit(300 + random.nextInt(2_000), names.stream());
        Statistics.label("a name is cut")
                .collect(fit.texts.stream().anyMatch(text -> text.contains("…")))
                .coverage(tries -> tries.check(true).percentage(share -> share > 25));
        for (int a = 0; a < names.size(); a++) {
            for (int b = 0; b < a; b++) {
                // Spaces at a line's end cannot be seen.
                assertThat(fit.texts.get(a).equals(fit.texts.get(b))
                                && !names.get(a)
                                        .replace(" ", "")
                                        .equals(names.get(b).replace(" ", "")))
                        .as("%s and %s as %s", names.get(a), names.get(b), fit.texts.get(a))
                        .isFalse();
            }
        }
    }
}
