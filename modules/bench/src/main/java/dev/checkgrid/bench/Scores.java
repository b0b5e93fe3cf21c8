package dev.checkgrid.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** The results of one JMH run, by method and parameter, such as {@code "click table"}. */
final class Scores {
    private final Map<String, RunResult> results = new LinkedHashMap<>();

    Scores(Class<?> benchmarks) throws RunnerException {
        this(benchmarks, 3);
    }

    Scores(Class<?> benchmarks, int warmUpSeconds) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmarks.getName() + "\\.")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(2)
                .warmupIterations(warmUpSeconds)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .addProfiler(org.openjdk.jmh.profile.GCProfiler.class)
                .output(benchmarks.getSimpleName() + ".txt");
        for (RunResult result : new Runner(options.build()).run()) {
            BenchmarkParams params = result.getParams();
            results.put(
                    params.getBenchmark().replaceFirst(".*\\.", "")
                            + params.getParamsKeys().stream()
                                    .map(key -> " " + params.getParam(key))
                                    .collect(joining()),
                    result);
        }
    }

    Set<String> names() {
        return results.keySet();
    }

    double nanos(String name) {
        return result(name).getPrimaryResult().getScore();
    }

    double bytes(String name) {
        return requireNonNull(result(name).getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }

    private RunResult result(String name) {
        return requireNonNull(results.get(name), name);
    }
}
