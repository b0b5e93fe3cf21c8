package dev.checkgrid.app.cli;

import dev.checkgrid.Action;
import dev.checkgrid.Audit;
import dev.checkgrid.app.print.AuditJson;
import dev.checkgrid.app.print.AuditText;
import java.io.IOException;
import java.text.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "who",
        description = "Lists each period in which a box of a row or column was on, with who began and who ended it.")
final class Who extends AuditCommand {
    @Parameters(index = "1..*", arity = "0..*", paramLabel = "ROW", description = "A row or group, by its id or label.")
    List<String> rows = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    Format format = Format.TEXT;

    Who(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        require(!rows.isEmpty() || !columns.isEmpty(), "Name a row, or a column with --column.");
        AuditText text = times.text();
        List<Audit.Period> periods = audit(rows).periods();
        periods.stream()
                .flatMap(period -> Stream.concat(period.begunBy().stream(), period.endedBy().stream()))
                .filter(entry -> entry.event().action() instanceof Action.Redefine)
                .findFirst()
                .ifPresent(
                        entry -> terminal.warn(
                                "Version " + entry.version()
                                        + " redefined the grid. If it gave a row or column a new id, ask for both ids to see all its periods."));
        if (format == Format.JSON) {
            terminal.json().lines(periods.stream(), AuditJson::write);
        } else {
            AuditText.write(
                    periods.isEmpty()
                            ? Stream.of("No such box was on.")
                            : periods.stream().map(text::of),
                    terminal.text());
        }
        return 0;
    }
}
