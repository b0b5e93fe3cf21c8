package dev.checkgrid.internal.grid.rows;

import java.util.Arrays;
import java.util.BitSet;

/** Tells the few things that moved in a list from the many that only made room. */
public final class Reordering {
    private Reordering() {}

    /**
     * Given each element's former position, negative if it is new, returns the indexes of a longest run that kept its
     * order.
     */
    public static BitSet unmoved(int[] formers) {
        int[] endValues = new int[formers.length];
        int[] ends = new int[formers.length];
        int[] before = new int[formers.length];
        int longest = 0;
        for (int i = 0; i < formers.length; i++) {
            if (formers[i] >= 0) {
                int length = -Arrays.binarySearch(endValues, 0, longest, formers[i]) - 1;
                before[i] = length == 0 ? -1 : ends[length - 1];
                endValues[length] = formers[i];
                ends[length] = i;
                longest = Math.max(longest, length + 1);
            }
        }
        BitSet run = new BitSet();
        for (int i = longest == 0 ? -1 : ends[longest - 1]; i >= 0; i = before[i]) {
            run.set(i);
        }
        return run;
    }
}
