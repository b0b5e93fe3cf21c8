package dev.checkgrid.bench;

import dev.checkgrid.Difference;
import dev.checkgrid.Events;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        file = Files.createTempFile(Path.of(""), "long", ".jsonl");
        Work.writeLog(file, Work.ROWS, EVENTS, 1_000);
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

    /** A store on the log. */
    @State(Scope.Thread)
    public static class Opened {
        GridStore store;

        @Setup
        public void open(LongLog log) {
            store = GridStore.open(FileJournal.open(log.file));
        }

        @TearDown
        public void close() {
            store.close();
        }
    }

    /** Takes back the very first step, each time on a snapshot that has not been asked before. */
    @Benchmark
    public Difference ownUndo(Folded log) {
        Snapshot now = Reducer.reduce(log.last, Events.toggle("row 0", "C"));
        return now.preview(Events.undoOwn().withAuthor("first")).get();
    }

    @Benchmark
    public Snapshot sendFromTheStart(Opened log) {
        return log.store
                .dispatch(Events.toggle("row " + (Work.ROWS - 1), "C").withAuthor("first"), 0)
                .join()
                .toEither()
                .get();
    }
}
