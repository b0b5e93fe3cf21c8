package dev.checkgrid.presenter.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Row;
import dev.checkgrid.view.ViewState;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
    private static boolean finds(String query, String label) {
        Snapshot snapshot = Reducer.start(
                Grid.builder().columns("A").rows(Row.of("1", label)).build());
        return Content.of(snapshot, ViewState.initial().withSearch(query))
                        .rows()
                        .size()
                == 1;
    }

    @ParameterizedTest
    @CsvSource({
        "deve, Développeur",
        "STRASSE, Straße",
        "lodz, Łódź",
        "οδος, Οδός",
        "елка, Ёлка",
        "замок, за́мок",
        "שלום, שָׁלוֹם",
        "كتب, كَتَبَ",
        "احمد, أحمد",
        "パス, ﾊﾟｽワード",
        "한, 한국",
        "कम, कमल"
    })
    void marksThatReadersLeaveOutAreIgnored(String query, String label) {
        assertThat(finds(query, label)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "パス, バス",
        "パス, ハス",
        "ハ, パス",
        "мои, мой",
        "іж, їжа",
        "кука, куќа",
        "하, 한국",
        "कल, कुल",
        "कम, कमी",
        "ปา, ป่า",
        "ไม, ไม่",
        "a=, a≠b"
    })
    void anyOtherMarkMakesAnotherLetter(String query, String label) {
        assertThat(finds(query, label)).isFalse();
    }

    @Test
    void chosenColumnsStandSideBySideWithTheRowsInWhichTheyDiffer() {
        Snapshot grid = Reducer.start(Grid.builder()
                .columns("A", "B", "C")
                .rows(Row.of("same").withOn("A", "C"), Row.of("other").withOn("C"))
                .build());
        ViewState state =
                ViewState.initial().withColumns(Set.of("A", "C", "gone")).withFilter(ViewState.Filter.DIFFERENT);
        Content content = Content.of(grid, ViewState.decode(state.encode()));

        assertThat(content.count()).isEqualTo("1 of 2, 2 of 3 columns");
        assertThat(content.rows().get(0).id()).isEqualTo("other");
        assertThat(content.with(Reducer.reduce(grid, Events.toggle("same", "A")), grid)
                        .rows()
                        .size())
                .isEqualTo(2);
    }
}
