package dev.checkgrid;

import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Events.toggleColumn;
import static dev.checkgrid.Events.toggleRow;
import static dev.checkgrid.Samples.group;
import static dev.checkgrid.Samples.ids;
import static dev.checkgrid.Story.given;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.model.Column;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Row;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The behaviour that Qt's checkboxes and item trees have, and that people expect of any. */
class QtCasesTest {
    @Test
    void aTriStateCellCycles() {
        Event click = toggle("light", "A");
        given(Grid.builder().columns(Column.of("A").asTriState()).rows("light"))
                .when(click)
                .then("- - All", "- - light")
                .when(click)
                .then("x x All", "x x light")
                .when(click)
                .then(". . All", ". . light");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void linkedPairsAgreeAndTheirHeadersAreOnJustWhenAllAre(int pairs) {
        Story story = given(Grid.builder()
                .headers(Headers.TWO_STATE)
                .columns("A", "B")
                .rows(ids("", pairs))
                .linkColumns("A", "B"));
        BitSet checked = new BitSet();
        Random random = new Random(pairs);
        for (int click = 0; click < 200; click++) {
            int row = random.nextInt(pairs + 1);
            String column = random.nextBoolean() ? "A" : "B";
            if (row == pairs) {
                checked.set(0, pairs, checked.cardinality() < pairs);
            } else {
                checked.flip(row);
            }
            story.when(row == pairs ? toggleColumn(column) : toggle("" + row, column))
                    .then((checked.cardinality() == pairs ? "x xx All" : ". .. All")
                            + IntStream.range(0, pairs)
                                    .mapToObj(i -> (checked.get(i) ? "\nx xx " : "\n. .. ") + i)
                                    .collect(joining()));
        }
    }

    @Test
    void aTreeSumsUpAndHandsDown() {
        given(Grid.builder()
                        .columns("A", "B")
                        .rows(Row.group("top", "", Row.of("leaf"), group("sub", "p", "q")), Row.of("other")))
                .when(toggle("p", "B"), toggle("top", "A"))
                .then("- -- All", "- x- top", "- x.   leaf", "- x-   sub", "x xx     p", "- x.     q", ". .. other")
                .when(toggle("sub", "B"), toggle("leaf", "A"))
                .then("- -- All", "- -- top", ". ..   leaf", "x xx   sub", "x xx     p", "x xx     q", ". .. other")
                .when(toggleRow("sub"))
                .then(". .. All", ". .. top", ". ..   leaf", ". ..   sub", ". ..     p", ". ..     q", ". .. other");
    }
}
