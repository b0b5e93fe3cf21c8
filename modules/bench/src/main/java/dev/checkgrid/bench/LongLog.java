package dev.checkgrid.bench;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.Journal;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** A file of a million stamped events: clicks all over the grid, and then a thousand undos. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class LongLog {
    private static final int EVENTS = 1_000_000;

    private final Work versions = new Work(EVENTS);
    private Path file;

    /** The folded log, for the benchmarks that travel in it. */
    @State(Scope.Thread)
    public static class Folded {
        Snapshot last;
        Snapshot unwinding;

        @Setup
        public void fold(LongLog log) {
            unwinding = last = log.replay();
        }
    }

    @Setup
    public void write() throws IOException {
        String[] ids = Work.ids(Work.ROWS);
        Work work = new Work(Work.ROWS);
        Instant start = Instant.parse("2026-03-01T09:30:00Z");
        file = Files.createTempFile(Path.of(""), "long", ".jsonl");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(LogFormat.firstLine(Work.grid(ids)) + "\n");
            for (int seq = 1; seq <= EVENTS; seq++) {
                Event event = seq > EVENTS - 1_000
                        ? Events.undo()
                        : Events.toggle(ids[work.nextRow()], Work.COLUMNS[seq % Work.COLUMNS.length]);
                out.write(LogFormat.eventLine(event.withAuthor("admin").withTime(start.plusMillis(37L * seq)), seq)
                        + "\n");
            }
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Snapshot replay() {
        try (Journal journal = FileJournal.readOnly(file)) {
            return journal.replay();
        }
    }

    @Benchmark
    public long tokens() {
        long tokens = 0;
        try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), file)) {
            while (parser.nextToken() != null) {
                tokens++;
            }
        }
        return tokens;
    }

    @Benchmark
    public Snapshot anyVersion(Folded log) {
        return log.last.at(versions.nextRow());
    }

    /** Undoes its way from the last step to the first, again and again. */
    @Benchmark
    public Snapshot anyUndo(Folded log) {
        log.unwinding = Reducer.reduce(log.unwinding.canUndo() ? log.unwinding : log.last, Events.undo());
        return log.unwinding;
    }
}
