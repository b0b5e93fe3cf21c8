package dev.checkgrid.internal.grid.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class BitsTest {
    /** Few numbers, around the edges of words, leaves and levels, so that sets overlap. */
    @Provide
    Arbitrary<List<Integer>> members() {
        return Arbitraries.of(0, 64, 512, 8_192, 131_072, 2_097_152)
                .flatMap(edge -> Arbitraries.integers().between(Math.max(0, edge - 2), edge + 1))
                .list()
                .ofMaxSize(14);
    }

    private static Bits bits(List<Integer> members) {
        return Bits.of(members.stream().mapToInt(Integer::intValue));
    }

    private static void agrees(Bits bits, Stream<Integer> expected) {
        List<Integer> members = expected.distinct().sorted().toList();
        assertThat(bits.stream().boxed().toList()).isEqualTo(members);
        assertThat(bits.count()).isEqualTo(members.size());
        assertThat(bits.isEmpty()).isEqualTo(members.isEmpty());
        assertThat(members).allMatch(bits::contains);
    }

    @Property(seed = "1", tries = 500)
    void setOperationsAgreeWithLists(@ForAll("members") List<Integer> a, @ForAll("members") List<Integer> b) {
        agrees(bits(a).or(bits(b)), Stream.concat(a.stream(), b.stream()));
        agrees(bits(a).and(bits(b)), a.stream().filter(b::contains));
        agrees(bits(a).minus(bits(b)), a.stream().filter(bit -> !b.contains(bit)));
        agrees(
                bits(a).xor(bits(b)),
                Stream.concat(a.stream(), b.stream()).filter(bit -> a.contains(bit) != b.contains(bit)));
        assertThat(bits(a).containsAll(bits(b))).isEqualTo(a.containsAll(b));
        assertThat(bits(a).intersects(bits(b))).isEqualTo(!Collections.disjoint(a, b));
        assertThat(bits(a).sameAs(bits(b))).isEqualTo(Set.copyOf(a).equals(Set.copyOf(b)));
        Bits both = bits(a).or(bits(b));
        assertThat(both.containsAll(bits(b)) && both.sameAs(bits(b).or(bits(a))))
                .isTrue();
        b.forEach(bit -> assertThat(bits(a).contains(bit)).isEqualTo(a.contains(bit)));
    }

    @Property(seed = "2", tries = 500)
    void flipsLeaveTheOriginalAlone(@ForAll("members") List<Integer> start, @ForAll("members") List<Integer> flips) {
        Bits original = bits(start);
        Bits flipped = original;
        Bits.Builder sum = new Bits.Builder();
        for (int bit : flips) {
            flipped = flipped.flip(bit);
            sum.flip(bit);
        }
        agrees(original, start.stream());
        agrees(flipped.xor(original), flips.stream().filter(bit -> Collections.frequency(flips, bit) % 2 == 1));
        agrees(sum.build(), flips.stream().filter(bit -> Collections.frequency(flips, bit) % 2 == 1));
    }

    @Property(seed = "3", tries = 200)
    void whatChangesNothingReturnsTheSameSet(@ForAll("members") List<Integer> a, @ForAll("members") List<Integer> b) {
        Bits both = bits(a).or(bits(b));
        Bits onlyA = bits(a).minus(bits(b));
        assertThat(both.or(bits(b))).isSameAs(both);
        assertThat(onlyA.minus(bits(b))).isSameAs(onlyA);
        assertThat(onlyA.and(both)).isSameAs(onlyA);
    }

    @Test
    void aVisitorCanStopTheComparison() {
        List<Integer> seen = new ArrayList<>();
        assertThat(bits(List.of(1, 2, 600, 9_000)).whileDifferent(bits(List.of(2)), bit -> seen.add(bit) && bit < 600))
                .isFalse();
        assertThat(seen).containsExactly(1, 600);
    }
}
