package dev.checkgrid.bench;

import dev.checkgrid.Snapshot;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.store.Forgetting;
import dev.checkgrid.store.GridStore;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Opening a log of a million events that has kept its last thousand, beside one that only ever had a thousand. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Retention {
    private static final int KEPT = 1_000;

    @Param({"forgotten", "short"})
    public String log;

    /** Writes both logs, for the forks to read. */
    static void write() throws IOException {
        Work.writeLog(fileOf("short"), Work.ROWS, KEPT, 0);
        Work.writeLog(fileOf("forgotten"), Work.ROWS, 1_000_000, 0);
        try (GridStore store = GridStore.open(FileJournal.open(fileOf("forgotten")))) {
            store.forget(Forgetting.before(store.snapshot().version() - KEPT)).join();
        }
    }

    private static Path fileOf(String log) {
        return Path.of(log + ".jsonl");
    }

    static double bytesKept(String log) {
        long before = Footprint.liveBytes();
        Snapshot snapshot = open(log);
        try {
            return (double) (Footprint.liveBytes() - before);
        } finally {
            Reference.reachabilityFence(snapshot);
        }
    }

    private static Snapshot open(String log) {
        try (GridStore store = GridStore.open(FileJournal.readOnly(fileOf(log)))) {
            return store.snapshot();
        }
    }

    @Benchmark
    public Snapshot open() {
        return open(log);
    }
}
