package dev.checkgrid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;

/** Durable appends, timed per event. Each sender waits for its own to be synced before it sends the next. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class Appends {
    static final int THREADS = 8;
    private static final Event CLICK = Events.toggle("row 0", "A");

    private Path file;
    private Path plainFile;
    private GridStore store;
    private FileChannel plain;
    private long seq;

    @Setup
    public void open() throws IOException {
        file = Files.createTempFile(Path.of(""), "store", ".jsonl");
        plainFile = Files.createTempFile(Path.of(""), "plain", ".jsonl");
        store = GridStore.open(FileJournal.open(file), Work.grid(Work.ids(Work.ROWS)));
        plain = FileChannel.open(plainFile, StandardOpenOption.APPEND);
    }

    @TearDown
    public void close() throws IOException {
        store.close();
        plain.close();
        Files.delete(file);
        Files.delete(plainFile);
    }

    @Benchmark
    @Threads(THREADS)
    public Outcome store() {
        return store.dispatch(CLICK).join();
    }

    @Benchmark
    public void loop() throws IOException {
        plain.write(UTF_8.encode(LogFormat.eventLine(CLICK.withTime(Instant.now()), ++seq) + "\n"));
        plain.force(true);
    }
}
