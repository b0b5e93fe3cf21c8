package dev.checkgrid.plain;

import net.jqwik.api.statistics.Statistics;

/** Fails a property whose tries too seldom reach the case that it is about. */
final class Coverage {
    private Coverage() {}

    static void require(String what, boolean reached, int leastPercent) {
        Statistics.label(what)
                .collect(reached)
                .coverage(tries -> tries.check(true).percentage(share -> share >= leastPercent));
    }
}
