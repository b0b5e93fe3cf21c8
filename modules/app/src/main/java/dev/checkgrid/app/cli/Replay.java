package dev.checkgrid.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.Snapshot;
import dev.checkgrid.log.Snapshots;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.table.TableExport;
import io.reactivex.rxjava3.disposables.Disposable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.sql.SQLException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Prints the grid at the end of a log, or at any version.")
@SuppressWarnings("NullAway.Init")
final class Replay extends Subcommand {
    enum GridFormat {
        TEXT,
        JSON,
        CSV,
        PAIRS,
        MARKDOWN
    }

    @Parameters(paramLabel = "LOG", description = "The log, or - for standard input.")
    String log;

    @Option(
            names = "--at",
            paramLabel = "N|TIME",
            description = "Stops at a version, or at the end of " + Times.FORMS + ", and reads no further.")
    @Nullable
    String at;

    @Mixin
    Times times;

    @Option(names = "--trace", description = "Prints every version from the first.")
    boolean trace;

    @Option(names = "--follow", description = "Goes on printing as others change the log.")
    boolean follow;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, json, csv, pairs or markdown.")
    GridFormat format = GridFormat.TEXT;

    private long printed = -1;

    Replay(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        require(
                format == GridFormat.TEXT || format == GridFormat.JSON || !(trace || follow),
                "A table holds one grid. Use text or json with --trace and --follow.");
        require(!follow || (at == null && !log.equals("-")), "--follow needs a file or a database, and no --at.");
        if (!trace && !follow) {
            print(fold(existing(log), times.at(at)));
            return 0;
        }
        try (Journal journal = read(existing(log))) {
            Snapshot last = fold(journal, times.at(at), this::pass);
            print(last);
            if (follow) {
                follow(journal, last);
            }
        }
        return 0;
    }

    /** Runs until the process or the thread is interrupted. A database that is away for a while is waited for. */
    private void follow(Journal journal, Snapshot start) {
        Semaphore news = new Semaphore(1);
        Disposable watch = journal.watch(news::release);
        try {
            for (Snapshot now = start; ; print(now)) {
                news.acquire();
                news.drainPermits();
                now = catchUp(journal, now);
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        } finally {
            watch.dispose();
        }
    }

    private Snapshot catchUp(Journal journal, Snapshot from) {
        try {
            return journal.replay(from, this::pass);
        } catch (JournalException failure) {
            if (!(failure.getCause() instanceof SQLException)) {
                throw failure;
            }
            terminal.warn(String.valueOf(failure.getMessage()));
            return from;
        }
    }

    private boolean pass(Snapshot snapshot) {
        if (trace) {
            print(snapshot);
        }
        return true;
    }

    private void print(Snapshot snapshot) {
        if (snapshot.version() <= printed) {
            return;
        }
        try {
            switch (format) {
                case TEXT -> Snapshots.writeText(snapshot, terminal.text().append(printed < 0 ? "" : "\n"));
                case JSON -> {
                    Writer out = new OutputStreamWriter(terminal.out(), UTF_8);
                    Snapshots.writeJson(snapshot, out);
                    out.append('\n').flush();
                }
                case CSV -> TableExport.writeCsv(snapshot, terminal.out());
                case PAIRS -> TableExport.writePairs(snapshot, terminal.out());
                case MARKDOWN -> TableExport.writeMarkdown(snapshot, terminal.out());
            }
            printed = snapshot.version();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
