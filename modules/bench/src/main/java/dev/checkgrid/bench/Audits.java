package dev.checkgrid.bench;

import dev.checkgrid.Snapshot;
import dev.checkgrid.app.cli.Checkgrid;
import dev.checkgrid.app.cli.Terminal;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.table.TableExport;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** An auditor's commands on a log of a million events, each with reading the log, and printing to nowhere. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Audits {
    static final String LOG = "audited.jsonl";

    @Param({
        "open",
        "why LOG row_7 A --at 2026-03-01T19:00",
        "history LOG --row row_7",
        "history LOG --since 2026-03-01T19:40",
        "history LOG",
        "history LOG --format json",
        "history LOG --format csv",
        "who LOG row_7",
        "who LOG --column C",
        "diff LOG --from 2026-03-01T12:00 --to 2026-03-01T13:00",
        "take-back LOG --author admin --since 2026-03-01T19:40 --by ops --dry-run",
        "take-back LOG --author first --since 2026-03-01 --by ops --dry-run",
        "take-back LOG --author admin --since 2026-03-01 --by ops --dry-run",
        "import audited.csv LOG --update --dry-run"
    })
    public String command;

    /** Writes the log, and a spreadsheet of all its rows as they were 1,000 events before the end. */
    static void write() throws IOException {
        Work.writeLog(Path.of(LOG), Work.ROWS, 1_000_000, 0);
        try (OutputStream out = Files.newOutputStream(Path.of("audited.csv"))) {
            TableExport.writeCsv(open().at(999_000), out);
        }
    }

    private static Snapshot open() {
        try (GridStore store = GridStore.open(FileJournal.readOnly(Path.of(LOG)))) {
            return store.snapshot();
        }
    }

    @Benchmark
    public Object ask() {
        if (command.equals("open")) {
            return open();
        }
        String[] arguments = Stream.of(command.split(" ", -1))
                .map(word -> word.replace("LOG", LOG).replace('_', ' '))
                .toArray(String[]::new);
        int exit = Checkgrid.run(
                new Terminal(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        OutputStream.nullOutputStream(),
                        null),
                arguments);
        if (exit != 0) {
            throw new IllegalStateException(command + " failed.");
        }
        return exit;
    }
}
