package dev.checkgrid.bench;

import java.util.List;
import java.util.stream.Stream;

/** Times in nanoseconds. */
record Times(List<Long> samples) {
    Times plus(Times other) {
        return new Times(Stream.concat(samples.stream(), other.samples.stream()).toList());
    }

    double percentile(int percent) {
        return samples.stream().sorted().toList().get(samples.size() * percent / 100);
    }
}
