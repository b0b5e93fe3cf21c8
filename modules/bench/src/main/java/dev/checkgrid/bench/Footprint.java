package dev.checkgrid.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.ref.Reference;

/** What a contender keeps per click: the live heap after a million clicks, less that before them. */
final class Footprint {
    private static final int CLICKS = 1_000_000;

    private Footprint() {}

    static double bytesPerClick(Contender contender) {
        Work work = new Work(Work.ROWS);
        long before = liveBytes();
        try {
            for (int click = 0; click < CLICKS; click++) {
                contender.click(work.nextRow());
            }
            return (double) (liveBytes() - before) / CLICKS;
        } finally {
            Reference.reachabilityFence(contender);
        }
    }

    static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }
}
