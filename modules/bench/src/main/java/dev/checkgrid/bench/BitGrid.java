package dev.checkgrid.bench;

import java.util.BitSet;

/** The floor: two mutable sets of bits, with no history, no ids and no listener. */
final class BitGrid implements Contender {
    private final int rows;
    final BitSet first = new BitSet();
    final BitSet second = new BitSet();

    BitGrid(int rows) {
        this.rows = rows;
    }

    @Override
    public long click(int row) {
        first.flip(row);
        second.flip(row);
        return first.size();
    }

    @Override
    public long clickAll() {
        boolean on = first.nextClearBit(0) < rows;
        first.set(0, rows, on);
        second.set(0, rows, on);
        return first.size();
    }
}
