package dev.checkgrid.presenter.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Row;
import dev.checkgrid.view.ViewState;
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
}
