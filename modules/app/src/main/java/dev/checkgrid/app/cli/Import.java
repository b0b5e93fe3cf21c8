package dev.checkgrid.app.cli;

import dev.checkgrid.Event;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.app.storage.Definitions;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.log.file.FileTrouble;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.table.TableImport;
import dev.checkgrid.view.ViewSettings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Starts a log from a CSV, TSV, xlsx or Markdown table, or from a .json definition. With --update, it applies a table to a log that exists. A COLUMN is a header or a letter.")
@SuppressWarnings({"NullAway.Init", "try"})
final class Import extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE")
    Path file;

    @Parameters(index = "1", paramLabel = "LOG")
    String log;

    @Option(
            names = "--update",
            description = "Gives the cells of the log the table's values, as one step. It adds and removes nothing.")
    boolean update;

    @Option(names = "--dry-run", description = "With --update, says what would change, and writes nothing.")
    boolean dryRun;

    @Option(
            names = {"--by", "--author"},
            paramLabel = "AUTHOR",
            description = "With --update, the author of the step; your user name if left out.")
    String author = System.getProperty("user.name");

    @Option(names = "--on", paramLabel = "TEXT", description = "Reads a text as on.")
    List<String> on = new ArrayList<>();

    @Option(names = "--off", paramLabel = "TEXT", description = "Reads a text as off.")
    List<String> off = new ArrayList<>();

    @Option(names = "--mixed", paramLabel = "TEXT", description = "Reads a text as mixed.")
    List<String> mixed = new ArrayList<>();

    @Option(names = "--absent", paramLabel = "TEXT", description = "Reads a text as an absent cell.")
    List<String> absent = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    Optional<String> sheet = Optional.empty();

    @Option(names = "--table", paramLabel = "NAME", description = "The table in Markdown, by number or heading.")
    Optional<String> table = Optional.empty();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of a text file.")
    Optional<Charset> encoding = Optional.empty();

    @Option(names = "--delimiter", paramLabel = "CHAR", description = "The character between cells, or tab.")
    Optional<String> delimiter = Optional.empty();

    @Option(names = "--header-row", paramLabel = "N", description = "The row that names the columns, from 1.")
    Optional<Integer> headerRow = Optional.empty();

    @Option(names = "--no-header", description = "No row names the columns.")
    boolean noHeader;

    @Option(names = "--skip-row", paramLabel = "N", split = ",", description = "Leaves out a line or row, from 1.")
    List<Integer> skippedRows = new ArrayList<>();

    @Option(names = "--rows-from", paramLabel = "COLUMN", description = "In a join table, names the rows.")
    Optional<String> rowsFrom = Optional.empty();

    @Option(names = "--columns-from", paramLabel = "COLUMN", description = "In a join table, names the columns.")
    Optional<String> columnsFrom = Optional.empty();

    @Option(names = "--values-from", paramLabel = "COLUMN", description = "In a join table, says yes or no.")
    Optional<String> valuesFrom = Optional.empty();

    @Option(names = "--label-column", paramLabel = "COLUMN", description = "Labels the rows.")
    Optional<String> labelColumn = Optional.empty();

    @Option(names = "--group-column", paramLabel = "COLUMN", description = "Makes groups.")
    List<String> groupColumns = new ArrayList<>();

    @Option(names = "--note-column", paramLabel = "COLUMN", description = "Goes into the notes.")
    List<String> noteColumns = new ArrayList<>();

    @Option(names = "--mark-column", paramLabel = "COLUMN", description = "Holds marks.")
    List<String> markColumns = new ArrayList<>();

    @Option(names = "--no-categories", description = "A column that repeats makes no groups.")
    boolean noCategories;

    @Option(
            names = "--headings",
            negatable = true,
            description = "Whether a row with a name and no marks heads a group.")
    @Nullable
    Boolean headings;

    @Option(names = "--no-lists", description = "In a join table, a cell such as read,write is one name.")
    boolean noLists;

    Import(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        if (update) {
            return update();
        }
        Stream.of("--dry-run", "--by")
                .forEach(flag -> require(
                        !spec.commandLine().getParseResult().hasMatchedOption(flag),
                        flag + " goes with --update. Add that, or leave it out."));
        LogName target = fresh(log, existing(log).grid());
        List<String> report = new ArrayList<>();
        try (Progress progress = new Progress(terminal, "Importing", null)) {
            target.create(read(report));
        }
        AuditText.write(Stream.concat(report.stream(), Stream.of("Started " + target + ".")), terminal.text());
        return 0;
    }

    private int update() throws IOException {
        require(
                !new LogName(file.toString(), grid).hasKnownKind(),
                "The table comes first, and then the log. Swap the two.");
        require(
                !Definitions.isDefinition(file),
                "--update takes a table. Apply a definition with the command upgrade.");
        TableImport settings = settings();
        Stream<String> report = withStore(log, dryRun, store -> {
            Snapshot before = store.snapshot();
            TableImport.Update table = readUpdate(settings, before);
            table.warnings().forEach(terminal::warn);
            Event event = table.event().withAuthor(author);
            Outcome outcome = dryRun
                    ? store.preview(event)
                    : store.dispatch(event, before.version()).join();
            outcome.rejection().ifPresent(rejection -> {
                throw new Refusal("Nothing was changed. " + inLabels(rejection, before));
            });
            Snapshot after = outcome.snapshot();
            return Stream.concat(
                    Stream.of(table.summary()),
                    AuditText.of(
                            outcome,
                            after.differenceFrom(after.at(after.version() - (outcome.isApplied() ? 1 : 0))),
                            dryRun));
        });
        AuditText.write(report, terminal.text());
        return 0;
    }

    private static String inLabels(Rejection rejection, Snapshot grid) {
        return rejection.kind() == Rejection.Kind.OTHER
                ? rejection.message().replace("In event 1 of the batch: ", "")
                : Text.printable(new Notices(grid, ViewSettings.none()).of(rejection));
    }

    private TableImport.Update readUpdate(TableImport settings, Snapshot grid) {
        try {
            return settings.readUpdate(file, grid);
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    private Refusal unreadable(IOException failure) {
        return new Refusal(file + " cannot be read: " + FileTrouble.of(failure));
    }

    private Snapshot read(List<String> report) {
        try {
            if (Definitions.isDefinition(file)) {
                spec.commandLine()
                        .getParseResult()
                        .matchedOptions()
                        .forEach(option -> require(
                                option.longestName().equals("--grid"),
                                option.longestName() + " is for tables, and this is a definition. Leave it out."));
                return Definitions.read(file);
            }
            TableImport.Result result = settings().read(file);
            result.warnings().forEach(terminal::warn);
            report.add(result.summary());
            return Reducer.start(result.grid());
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    private TableImport settings() {
        TableImport settings = new TableImport().categories(!noCategories).lists(!noLists);
        on.forEach(settings::on);
        off.forEach(settings::off);
        mixed.forEach(settings::mixed);
        absent.forEach(settings::absent);
        sheet.ifPresent(settings::sheet);
        table.ifPresent(settings::table);
        encoding.ifPresent(settings::encoding);
        delimiter
                .map(text -> text.equals("tab") || text.equals("\\t") ? "\t" : text)
                .ifPresent(text -> {
                    require(text.length() == 1, "--delimiter takes one character, or the word tab.");
                    settings.delimiter(text.charAt(0));
                });
        headerRow.ifPresent(settings::headerRow);
        if (noHeader) {
            require(headerRow.isEmpty(), "--no-header and --header-row contradict each other. Leave one out.");
            settings.noHeader();
        }
        skippedRows.forEach(settings::skipRow);
        rowsFrom.ifPresent(settings::rowsFrom);
        columnsFrom.ifPresent(settings::columnsFrom);
        valuesFrom.ifPresent(settings::valuesFrom);
        labelColumn.ifPresent(settings::labelColumn);
        groupColumns.forEach(settings::groupColumn);
        noteColumns.forEach(settings::noteColumn);
        markColumns.forEach(settings::markColumn);
        return headings == null ? settings : settings.headings(headings);
    }
}
