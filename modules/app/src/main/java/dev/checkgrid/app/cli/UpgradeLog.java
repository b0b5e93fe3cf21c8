package dev.checkgrid.app.cli;

import dev.checkgrid.Difference;
import dev.checkgrid.app.print.AuditJson;
import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.app.storage.Definitions;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.text.Labels;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.log.file.FileTrouble;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.store.Release;
import dev.checkgrid.store.Upgrade;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.JsonGenerator;

@Command(
        name = "upgrade",
        sortOptions = false,
        description = "Applies a numbered release of a definition, once, and keeps what users have changed.")
@SuppressWarnings("NullAway.Init")
final class UpgradeLog extends Subcommand {
    @Parameters(index = "0", paramLabel = "LOG")
    String log;

    @Parameters(index = "1", paramLabel = "FILE.json")
    Path file;

    @Option(names = "--release", paramLabel = "N", required = true, description = "The number of the release, from 1.")
    long number;

    @Option(names = "--dry-run", description = "Says what would change, and writes nothing.")
    boolean dryRun;

    @Option(
            names = "--retire-row",
            paramLabel = "ID",
            hideParamSyntax = true,
            parameterConsumer = Step.class,
            description = "Removes a row or group.")
    List<String> retireRow = List.of();

    @Option(
            names = "--retire-column",
            paramLabel = "ID",
            hideParamSyntax = true,
            parameterConsumer = Step.class,
            description = "Removes a column.")
    List<String> retireColumn = List.of();

    @Option(
            names = "--rename-row",
            paramLabel = "OLD NEW",
            hideParamSyntax = true,
            parameterConsumer = Step.class,
            description = "Gives a row a new id, and keeps its cells.")
    List<String> renameRow = List.of();

    @Option(
            names = "--rename-column",
            paramLabel = "OLD NEW",
            hideParamSyntax = true,
            parameterConsumer = Step.class,
            description = "Gives a column a new id, and keeps its cells.")
    List<String> renameColumn = List.of();

    @Option(
            names = "--start-row",
            paramLabel = "NEW SOURCE",
            hideParamSyntax = true,
            parameterConsumer = Step.class,
            description = "Starts a new row on wherever another is on.")
    List<String> startRow = List.of();

    @Option(
            names = "--start-column",
            paramLabel = "NEW SOURCE",
            hideParamSyntax = true,
            parameterConsumer = Step.class,
            description = "Starts a new column on wherever another is on.")
    List<String> startColumn = List.of();

    @Option(
            names = "--in",
            paramLabel = "M",
            hideParamSyntax = true,
            parameterConsumer = Step.class,
            description = "The steps after this belong to release M, which a log may have skipped.")
    List<String> in = List.of();

    @Option(names = "--keep-unlisted", description = "Leaves to the users what the definition no longer lists.")
    boolean keepUnlisted;

    @Option(
            names = {"--by", "--author"},
            paramLabel = "AUTHOR",
            description = "The author of the release.")
    @Nullable
    String author;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    Format format = Format.TEXT;

    private final List<Consumer<Release.Builder>> steps = new ArrayList<>();

    UpgradeLog(Terminal terminal) {
        super(terminal);
    }

    /** Gathers the steps in the order in which they are given, whatever their flags. */
    static final class Step implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli hands over a Stack.
        public void consumeParameters(Stack<String> arguments, ArgSpec flag, CommandSpec spec) {
            UpgradeLog command = (UpgradeLog) spec.userObject();
            String name = ((OptionSpec) flag).longestName();
            boolean two = flag.paramLabel().contains(" ");
            Supplier<String> next = () -> {
                command.require(
                        !arguments.isEmpty() && !spec.optionsMap().containsKey(arguments.peek()),
                        name + " takes " + flag.paramLabel() + ".");
                return arguments.pop();
            };
            String id = next.get();
            String other = two ? next.get() : "";
            command.require(!name.equals("--in") || id.matches("[0-9]{1,18}"), "--in takes the number of a release.");
            command.steps.add(
                    switch (name) {
                        case "--retire-row" -> release -> release.retireRows(id);
                        case "--retire-column" -> release -> release.retireColumns(id);
                        case "--rename-row" -> release -> release.renameRow(id, other);
                        case "--rename-column" -> release -> release.renameColumn(id, other);
                        case "--start-row" -> release -> release.startRowFrom(id, other);
                        case "--start-column" -> release -> release.startColumnFrom(id, other);
                        default -> release -> release.in(Long.parseLong(id));
                    });
        }
    }

    @Override
    public Integer call() throws IOException {
        require(!log.equals("-"), "Standard input cannot be upgraded. Name a file or a database as the log.");
        require(number > 0, "Releases are numbered from 1.");
        Release release = readRelease();
        LogName name = existing(log);
        GridStore.Builder builder =
                author == null ? GridStore.builder() : GridStore.builder().author(author);
        try (GridStore store = builder.open(dryRun ? name.read(terminal::warn) : name.write(terminal::warn))) {
            Upgrade upgrade = dryRun
                    ? store.previewUpgrade(release)
                    : store.upgrade(release).join();
            if (format == Format.JSON) {
                terminal.json().line(json -> write(upgrade, json));
            }
            upgrade.outcome().reason().ifPresent(reason -> {
                throw new Refusal(name + " cannot take release " + number + ", and stays as it is. " + reason);
            });
            if (format == Format.TEXT) {
                AuditText.write(linesOf(upgrade), terminal.text());
            }
            return 0;
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private Release readRelease() {
        try {
            Release.Builder release = Release.builder(number, Definitions.read(file, definition -> definition));
            steps.forEach(step -> step.accept(release));
            return (keepUnlisted ? release.keepUnlisted() : release).build();
        } catch (IOException failure) {
            throw new Refusal(file + " cannot be read: " + FileTrouble.of(failure));
        }
    }

    private Stream<String> linesOf(Upgrade upgrade) {
        if (!upgrade.isRecorded()) {
            return Stream.of("The log has release " + number + " or a later one, so there is nothing to do.");
        }
        Difference difference = upgrade.difference();
        Labels labels = Reads.labelsOf(difference);
        return Stream.of(
                        Stream.of(upgrade.toString()),
                        difference.others().map(change -> AuditText.of(change, labels)),
                        difference.granted().map(cell -> "grant " + AuditText.of(cell, labels)),
                        difference.revoked().map(cell -> "revoke " + AuditText.of(cell, labels)),
                        upgrade.overridden().stream()
                                .map(change -> "in place of the users' change, " + AuditText.of(change, labels)),
                        Stream.of(
                                dryRun
                                        ? "This was a dry run, and nothing was written."
                                        : "Recorded as version "
                                                + upgrade.outcome().snapshot().version() + "."))
                .reduce(Stream.empty(), Stream::concat);
    }

    private void write(Upgrade upgrade, JsonGenerator json) {
        Outcome outcome = upgrade.outcome();
        AuditJson.write(outcome, upgrade.difference(), dryRun, json);
        json.writeBooleanProperty("recorded", upgrade.isRecorded());
        outcome.reason().ifPresent(reason -> json.writeStringProperty("reason", reason));

        AuditJson.write("overridden", upgrade.overridden().stream(), json);
    }
}
