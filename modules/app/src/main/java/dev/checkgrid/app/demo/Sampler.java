package dev.checkgrid.app.demo;

import static java.util.stream.Collectors.toMap;

import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Counts the checked cells of each column at a few hundred versions, which is all that a chart can show. For one thread at a time. */
final class Sampler {
    /** More lines than this could not be told apart. */
    static final int MOST_COLUMNS = 5;

    private static final int POINTS = 256;

    /** For each column, the versions and its counts at them, as the chart takes a series. */
    record Samples(List<Column> columns, List<double[][]> series) {}

    private Map<Long, double[]> known = Map.of();
    private List<Column> knownColumns = List.of();

    /** It samples at multiples of a power of two, so that most points stay known as the log grows or the view pans. */
    Samples sample(Snapshot latest, long from, long to) {
        List<Column> columns = columnsOf(latest);
        long kept = latest.history().firstVersion();
        long last = Math.max(kept, Math.min(to, latest.version()));
        long first = Math.max(kept, Math.min(from, last));
        long stride = Math.max(1, Long.highestOneBit((last - first) / POINTS));
        long[] versions = LongStream.concat(
                        LongStream.iterate(
                                        first / stride * stride, version -> version < last, version -> version + stride)
                                .map(version -> Math.max(kept, version)),
                        LongStream.of(last))
                .toArray();
        Map<Long, double[]> old = columns.equals(knownColumns) ? known : Map.of();
        List<double[]> points = LongStream.of(versions)
                .mapToObj(version -> old.containsKey(version) ? old.get(version) : count(latest.at(version), columns))
                .toList();
        knownColumns = columns;
        known = IntStream.range(0, versions.length).boxed().collect(toMap(i -> versions[i], points::get));
        double[] xs = LongStream.of(versions).asDoubleStream().toArray();
        return new Samples(
                columns,
                IntStream.range(0, columns.size())
                        .mapToObj(column -> new double[][] {
                            xs,
                            points.stream().mapToDouble(point -> point[column]).toArray()
                        })
                        .toList());
    }

    /** Of many columns, those whose count has changed come first. */
    private static List<Column> columnsOf(Snapshot latest) {
        List<Column> all = latest.columns();
        double[] before = count(latest.at(latest.history().firstVersion()), all);
        double[] now = count(latest, all);
        return IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparing(i -> before[i] == now[i]))
                .limit(MOST_COLUMNS)
                .sorted()
                .map(all::get)
                .toList();
    }

    private static double[] count(Snapshot snapshot, List<Column> columns) {
        return columns.stream()
                .mapToDouble(column ->
                        snapshot.contains(Area.column(column.id())) ? (double) snapshot.count(column.id()) : 0)
                .toArray();
    }
}
