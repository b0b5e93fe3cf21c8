package dev.checkgrid.internal.grid.bits;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of non-negative integers: a 16-way trie over leaves of 512 bits, in which {@code null} is an empty
 * branch.
 *
 * <p>Every operation reuses the nodes that it leaves as they were, and skips the nodes that its operands share. So a
 * flip copies one path, a result that equals an operand is that operand, and comparing two versions of a set costs as
 * much as they differ.
 */
public final class Bits {
    public static final Bits EMPTY = new Bits(null, 0, 0);

    private static final int WORDS = 8;
    private static final int BRANCHES = 16;
    private static final int UNCOUNTED = -1;
    private static final long[] NO_WORDS = new long[WORDS];
    private static final @Nullable Object[] NO_BRANCHES = new Object[BRANCHES];

    /** A {@code long[]} at height 0, else an {@code Object[]}. No node is ever empty. */
    private final @Nullable Object root;

    private final int height;

    /** Counted on first use. Threads that race here write the same value. */
    private int count;

    private Bits(@Nullable Object root, int height, int count) {
        this.root = root;
        this.height = height;
        this.count = count;
    }

    public static Bits of(IntStream members) {
        Builder builder = new Builder();
        members.forEach(builder::add);
        return builder.build();
    }

    /** Returns an array of empty sets. */
    public static Bits[] empties(int length) {
        Bits[] sets = new Bits[length];
        Arrays.fill(sets, EMPTY);
        return sets;
    }

    public boolean isEmpty() {
        return root == null;
    }

    public boolean contains(int bit) {
        if (root == null || heightFor(bit) > height) {
            return false;
        }
        Object node = root;
        for (int level = height; level > 0; level--) {
            node = branches(node)[branch(bit, level)];
        }
        return (words(node)[word(bit)] & (1L << bit)) != 0;
    }

    public boolean containsAll(Bits other) {
        return other.count() <= count() && other.minus(this).isEmpty();
    }

    public boolean intersects(Bits other) {
        return !and(other).isEmpty();
    }

    public boolean sameAs(Bits other) {
        return xor(other).isEmpty();
    }

    public int count() {
        if (count == UNCOUNTED) {
            count = count(root, height);
        }
        return count;
    }

    public Bits with(int bit, boolean present) {
        return contains(bit) == present ? this : flip(bit);
    }

    public Bits flip(int bit) {
        int top = Math.max(height, heightFor(bit));
        return new Bits(flip(rootAt(top), top, bit), top, count() + (contains(bit) ? -1 : 1));
    }

    public Bits or(Bits other) {
        return combine(other, Operator.OR);
    }

    public Bits and(Bits other) {
        return combine(other, Operator.AND);
    }

    public Bits minus(Bits other) {
        return combine(other, Operator.MINUS);
    }

    public Bits xor(Bits other) {
        return combine(other, Operator.XOR);
    }

    /** Returns the members in rising order. */
    public int[] toArray() {
        IntStream.Builder members = IntStream.builder();
        whileDifferent(EMPTY, bit -> {
            members.add(bit);
            return true;
        });
        return members.build().toArray();
    }

    public IntStream stream() {
        return Arrays.stream(toArray());
    }

    /** Visits, in rising order, the bits that only one of the sets has. Returns false if the visitor stopped it. */
    public boolean whileDifferent(Bits other, IntPredicate visitor) {
        int top = Math.max(height, other.height);
        return whileDifferent(rootAt(top), other.rootAt(top), top, 0, visitor);
    }

    private Bits combine(Bits other, Operator operator) {
        int top = Math.max(height, other.height);
        Object mine = rootAt(top);
        Object theirs = other.rootAt(top);
        Object result = combine(mine, theirs, top, operator);
        return result == mine ? this : result == theirs ? other : new Bits(result, top, UNCOUNTED);
    }

    private @Nullable Object rootAt(int top) {
        return lift(root, top - height);
    }

    private enum Operator {
        OR,
        AND,
        MINUS,
        XOR;

        long apply(long a, long b) {
            return switch (this) {
                case OR -> a | b;
                case AND -> a & b;
                case MINUS -> a & ~b;
                case XOR -> a ^ b;
            };
        }
    }

    private static @Nullable Object combine(@Nullable Object a, @Nullable Object b, int level, Operator operator) {
        if (a == b || a == null || b == null) {
            boolean kept = operator.apply(a == null ? 0 : 1, b == null ? 0 : 1) != 0;
            return !kept ? null : a == null ? b : a;
        }
        if (level == 0) {
            return combine(words(a), words(b), operator);
        }
        @Nullable Object[] result = new Object[BRANCHES];
        boolean isA = true;
        boolean isB = true;
        for (int i = 0; i < BRANCHES; i++) {
            result[i] = combine(branches(a)[i], branches(b)[i], level - 1, operator);
            isA &= result[i] == branches(a)[i];
            isB &= result[i] == branches(b)[i];
        }
        return isA ? a : isB ? b : unlessEmpty(result);
    }

    private static @Nullable Object combine(long[] a, long[] b, Operator operator) {
        long any = 0;
        long notA = 0;
        long notB = 0;
        for (int i = 0; i < WORDS; i++) {
            long word = operator.apply(a[i], b[i]);
            any |= word;
            notA |= word ^ a[i];
            notB |= word ^ b[i];
        }
        if (any == 0 || notA == 0 || notB == 0) {
            return any == 0 ? null : notA == 0 ? a : b;
        }
        long[] result = new long[WORDS];
        Arrays.setAll(result, i -> operator.apply(a[i], b[i]));
        return result;
    }

    private static @Nullable Object flip(@Nullable Object node, int level, int bit) {
        if (level == 0) {
            long[] copy = words(node).clone();
            copy[word(bit)] ^= 1L << bit;
            return copy[word(bit)] == 0 && Arrays.equals(copy, NO_WORDS) ? null : copy;
        }
        @Nullable Object[] copy = branches(node).clone();
        int branch = branch(bit, level);
        copy[branch] = flip(copy[branch], level - 1, bit);
        return copy[branch] != null ? copy : unlessEmpty(copy);
    }

    private static boolean whileDifferent(
            @Nullable Object a, @Nullable Object b, int level, int first, IntPredicate visitor) {
        if (a == b) {
            return true;
        }
        if (level == 0) {
            for (int i = 0; i < WORDS; i++) {
                for (long rest = words(a)[i] ^ words(b)[i]; rest != 0; rest &= rest - 1) {
                    if (!visitor.test(first + i * Long.SIZE + Long.numberOfTrailingZeros(rest))) {
                        return false;
                    }
                }
            }
            return true;
        }
        @Nullable Object[] left = branches(a);
        @Nullable Object[] right = branches(b);
        for (int i = 0; i < BRANCHES; i++) {
            if (left[i] != right[i]
                    && !whileDifferent(left[i], right[i], level - 1, first + (i << shift(level)), visitor)) {
                return false;
            }
        }
        return true;
    }

    private static int count(@Nullable Object node, int level) {
        int sum = 0;
        if (level == 0) {
            for (long word : words(node)) {
                sum += Long.bitCount(word);
            }
        } else if (node != null) {
            for (Object branch : branches(node)) {
                sum += count(branch, level - 1);
            }
        }
        return sum;
    }

    private static @Nullable Object lift(@Nullable Object node, int levels) {
        if (node == null || levels == 0) {
            return node;
        }
        @Nullable Object[] parent = new Object[BRANCHES];
        parent[0] = lift(node, levels - 1);
        return parent;
    }

    private static @Nullable Object unlessEmpty(@Nullable Object[] branches) {
        for (Object branch : branches) {
            if (branch != null) {
                return branches;
            }
        }
        return null;
    }

    private static long[] words(@Nullable Object leaf) {
        return leaf == null ? NO_WORDS : (long[]) leaf;
    }

    private static @Nullable Object[] branches(@Nullable Object node) {
        return node == null ? NO_BRANCHES : (Object[]) node;
    }

    /** A bit's number reads, from the low end: 6 bits within a word, 3 for the word, then 4 for each level. */
    private static int shift(int level) {
        return 5 + 4 * level;
    }

    private static int heightFor(int bit) {
        return (Integer.SIZE - Integer.numberOfLeadingZeros(bit >>> shift(1)) + 3) / 4;
    }

    private static int branch(int bit, int level) {
        return (bit >>> shift(level)) % BRANCHES;
    }

    private static int word(int bit) {
        return (bit >>> 6) % WORDS;
    }

    /** Gathers many bits in place. */
    public static final class Builder {
        private @Nullable Object root;
        private int height;

        public void add(int bit) {
            leaf(bit)[word(bit)] |= 1L << bit;
        }

        public void flip(int bit) {
            leaf(bit)[word(bit)] ^= 1L << bit;
        }

        /** Hands over the bits, and is empty again. */
        public Bits build() {
            Bits built = new Bits(prune(root, height), height, UNCOUNTED);
            root = null;
            return built.isEmpty() ? EMPTY : built;
        }

        private long[] leaf(int bit) {
            int top = Math.max(height, heightFor(bit));
            Object node = root == null ? node(top) : requireNonNull(lift(root, top - height));
            root = node;
            height = top;
            for (int level = top; level > 0; level--) {
                @Nullable Object[] parent = branches(node);
                node = parent[branch(bit, level)];
                if (node == null) {
                    node = node(level - 1);
                    parent[branch(bit, level)] = node;
                }
            }
            return words(node);
        }

        private static Object node(int level) {
            return level == 0 ? new long[WORDS] : new Object[BRANCHES];
        }

        private static @Nullable Object prune(@Nullable Object node, int level) {
            if (node == null || level == 0) {
                return Arrays.equals(words(node), NO_WORDS) ? null : node;
            }
            @Nullable Object[] branches = branches(node);
            for (int i = 0; i < BRANCHES; i++) {
                branches[i] = prune(branches[i], level - 1);
            }
            return unlessEmpty(branches);
        }
    }
}
