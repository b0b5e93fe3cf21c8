package dev.checkgrid.app.cli;

import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.jdbc.StoredGrid;
import dev.checkgrid.store.Erased;
import dev.checkgrid.store.Erasure;
import java.io.IOException;
import java.text.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "erase", description = "Replaces the name of an author throughout a log, for good.")
@SuppressWarnings("NullAway.Init")
final class Erase extends Rewrite {
    @Option(
            names = "--author",
            required = true,
            paramLabel = "NAME",
            description = "The author, exactly as the log has it.")
    String author;

    @Option(
            names = "--as",
            paramLabel = "TEXT",
            description = "What takes the name's place; a new pseudonym if left out.")
    @Nullable
    String replacement;

    @Option(
            names = "--meta",
            paramLabel = "KEY",
            description = "Drops this key from the meta of that author's events. It may be repeated.")
    List<String> meta = new ArrayList<>();

    Erase(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Erasure plain =
                Erasure.of(author).droppingMeta(meta.toArray(String[]::new)).by(by);
        Erasure erasure = replacement == null ? plain : plain.as(replacement);
        Erased answer = rewrite(store -> store.previewErase(erasure), store -> store.erase(erasure));
        if (format == Format.JSON) {
            terminal.json().line(json -> {
                json.writeNumberProperty("erased", answer.count())
                        .writeStringProperty("as", answer.count() == 0 ? null : answer.replacement())
                        .writeNumberProperty("version", answer.snapshot().version())
                        .writeBooleanProperty("dryRun", dryRun)
                        .writeArrayPropertyStart("mentions");
                answer.mentions().forEach(json::writeString);
                json.writeEndArray();
            });
        } else {
            AuditText.write(
                    Stream.concat(
                            Stream.of(summaryOf(answer)),
                            answer.mentions().stream().map(place -> "The name still stands in " + place + ".")),
                    terminal.text());
        }
        warnOfOtherGrids();
        return 0;
    }

    private void warnOfOtherGrids() {
        LogName name = existing(log);
        List<String> others = name.isDatabase()
                ? name.grids().stream()
                        .map(StoredGrid::name)
                        .filter(other -> !other.equals(grid))
                        .toList()
                : List.of();
        if (!others.isEmpty()) {
            terminal.warn("This is about the grid " + Text.quote(grid)
                    + " alone. Run it with --grid for each of the others: " + Text.quoteAll(others) + ".");
        }
    }

    private String summaryOf(Erased answer) {
        if (answer.count() == 0) {
            return "No event has that author, so nothing was written.";
        }
        String change = "the author of " + Text.number(answer.count()) + (answer.count() == 1 ? " event" : " events")
                + " by " + Text.quote(answer.replacement());
        return dryRun
                ? "Would replace " + change + ". Nothing was written."
                : "Replaced " + change + ". The log records that as version "
                        + answer.snapshot().version() + ".";
    }
}
