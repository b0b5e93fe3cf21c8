package dev.checkgrid.app.cli;

import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.store.Forgetting;
import dev.checkgrid.store.Forgotten;
import java.io.IOException;
import java.text.Format;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "forget", description = "Deletes the oldest events of a log for good. Later versions stay as they are.")
@SuppressWarnings("NullAway.Init")
final class Forget extends Rewrite {
    @Option(
            names = "--before",
            required = true,
            paramLabel = "N|TIME",
            description = "The new first version, or " + Times.FORMS
                    + ". The first event that is stamped later is kept, with all after it.")
    String before;

    @Mixin
    Times times;

    Forget(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Forgetting forgetting = times.version(before)
                .map(Forgetting::before)
                .orElseGet(() -> Forgetting.before(times.startOf(before)))
                .by(by);
        Forgotten answer = rewrite(store -> store.previewForget(forgetting), store -> store.forget(forgetting));
        if (format == Format.JSON) {
            terminal.json().line(json -> {
                json.writeNumberProperty("first", answer.snapshot().history().firstVersion())
                        .writeNumberProperty("version", answer.snapshot().version())
                        .writeNumberProperty("forgotten", answer.count())
                        .writeBooleanProperty("dryRun", dryRun);
                answer.heldBackBy().ifPresent(entry -> json.writeNumberProperty("heldBackBy", entry.version()));
            });
        } else {
            AuditText.write(
                    Stream.concat(
                            Stream.of(summaryOf(answer)),
                            answer.heldBackBy().stream()
                                    .map(entry -> "It cannot start later, because this event needs that version: "
                                            + times.text().of(entry))),
                    terminal.text());
        }
        return 0;
    }

    private String summaryOf(Forgotten answer) {
        long first = answer.snapshot().history().firstVersion();
        if (answer.count() == 0) {
            return "Nothing to forget. The log starts at version " + first + ".";
        }
        String events = Text.number(answer.count()) + (answer.count() == 1 ? " event" : " events");
        return dryRun
                ? "Would forget " + events + ", so that the log starts at version " + first + ". Nothing was written."
                : "Forgot " + events + ". The log now starts at version " + first + ", and records that as version "
                        + answer.snapshot().version() + ".";
    }
}
