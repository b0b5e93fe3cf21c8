package dev.checkgrid.app.cli;

import dev.checkgrid.store.GridStore;
import java.text.Format;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that rewrite a log have in common. */
@SuppressWarnings("NullAway.Init")
abstract class Rewrite extends Subcommand {
    @Parameters(paramLabel = "LOG")
    String log;

    @Option(
            names = "--by",
            paramLabel = "OPERATOR",
            description = "Who the log records as having done it; your user name if left out.")
    String by = System.getProperty("user.name");

    @Option(names = "--dry-run", description = "Says what it would do, and writes nothing.")
    boolean dryRun;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    Format format = Format.TEXT;

    Rewrite(Terminal terminal) {
        super(terminal);
    }

    /** Opens a store on the log, and asks it for the one or the other. */
    final <T> T rewrite(Function<GridStore, T> preview, Function<GridStore, CompletableFuture<T>> change) {
        return withStore(
                log,
                dryRun,
                store -> dryRun ? preview.apply(store) : change.apply(store).join());
    }
}
