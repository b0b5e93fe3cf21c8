package dev.checkgrid.bench;

import java.util.List;

/** Times in nanoseconds. */
record Times(List<Long> samples) {
    double percentile(int percent) {
        return samples.stream().sorted().toList().get(samples.size() * percent / 100);
    }
}
