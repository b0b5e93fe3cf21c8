package dev.checkgrid.internal.grid.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdTableTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5, 1_365, 50_000})
    void findsEveryIdAndNoOther(int size) {
        check(IntStream.range(0, size + 100).mapToObj(i -> "row " + i).toArray(String[]::new), size);
    }

    @Test
    void tellsApartIdsWithOneHash() {
        String[] ids = IntStream.range(1_024, 2_048)
                .mapToObj(i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"))
                .toArray(String[]::new);
        assertThat(Stream.of(ids).map(String::hashCode).distinct()).hasSize(1);
        check(ids, 1_000);
        for (String twice : List.of(ids[0], ids[500])) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new IdTable(
                            Stream.concat(Stream.of(ids), Stream.of(twice)).toArray(String[]::new)))
                    .withMessageContaining(twice);
        }
    }

    private static void check(String[] ids, int listed) {
        IdTable table = new IdTable(Arrays.copyOf(ids, listed));
        assertThat(Stream.of(ids).mapToInt(table::find).toArray())
                .isEqualTo(IntStream.range(0, ids.length)
                        .map(i -> i < listed ? i : SlotTable.NONE)
                        .toArray());
    }
}
