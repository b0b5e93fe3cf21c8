package dev.checkgrid.app.cli;

import dev.checkgrid.Event;
import dev.checkgrid.OwnStep;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import io.vavr.control.Either;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "apply",
        description = "Sends events from standard input, one per line, and answers each once it is durable.")
@SuppressWarnings("NullAway.Init")
final class Apply extends Subcommand {
    /** Events are read ahead of their answers, so that many can share one sync. */
    private static final int READ_AHEAD = 4_096;

    @Parameters(paramLabel = "LOG")
    String log;

    @Option(
            names = {"--by", "--author"},
            paramLabel = "AUTHOR",
            description = "The author of the events that name none.")
    @Nullable
    String author;

    private final Semaphore room = new Semaphore(READ_AHEAD);
    /** Completes with the log's version once every line so far is answered. */
    private CompletableFuture<Long> answered;

    private volatile boolean refused;

    Apply(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        require(!log.equals("-"), "Standard input carries the events. Name a file or a database as the log.");
        GridStore.Builder builder =
                author == null ? GridStore.builder() : GridStore.builder().author(author);
        try (GridStore store = builder.open(existing(log).write(terminal::warn))) {
            answered = CompletableFuture.completedFuture(store.snapshot().version());
            LogFormat.readEvents(terminal.in(), line -> take(store, line));
            answered.join();
        } catch (CompletionException failure) {
            throw new IOException(
                    Stream.iterate((Throwable) failure, Objects::nonNull, Throwable::getCause)
                            .reduce((outer, inner) -> inner)
                            .orElseThrow()
                            .getMessage(),
                    failure);
        }
        return refused ? Checkgrid.BAD_DATA : 0;
    }

    private void take(GridStore store, Either<String, Event> line) {
        room.acquireUninterruptibly();
        if (answered.isCompletedExceptionally()) {
            answered.join();
        }
        if (line.isLeft()) {
            answered = answered.thenApply(version -> answer("rejected", version, line.getLeft(), Optional.empty()));
        } else {
            CompletableFuture<Outcome> sent = store.dispatch(line.get());
            answered = answered.thenCompose(version -> sent.handle((outcome, failure) -> failure == null
                    ? answer(
                            outcome.kind().toString(),
                            outcome.snapshot().version(),
                            outcome.reason().orElse(null),
                            outcome.ownStep())
                    : answer("failed", version, String.valueOf(failure.getMessage()), Optional.empty())));
        }
        answered = answered.whenComplete((version, failure) -> room.release());
    }

    private long answer(String outcome, long version, @Nullable String reason, Optional<OwnStep> taken) {
        terminal.json().line(json -> {
            json.writeStringProperty("outcome", outcome).writeNumberProperty("version", version);
            taken.ifPresent(
                    step -> json.writeNumberProperty("step", step.original().version())
                            .writeStringProperty("description", step.description())
                            .writeNumberProperty("kept", step.cellsKept()));
            if (reason != null) {
                json.writeStringProperty("reason", reason);
                refused = true;
            }
        });
        return version;
    }
}
