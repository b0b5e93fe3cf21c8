package dev.checkgrid.app.cli;

import dev.checkgrid.Explanation;
import dev.checkgrid.app.print.AuditJson;
import dev.checkgrid.app.print.AuditText;
import java.io.IOException;
import java.text.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "why", description = "Says which event last changed a cell, and through which rules.")
@SuppressWarnings("NullAway.Init")
final class Why extends Subcommand {
    @Parameters(index = "0", paramLabel = "LOG")
    String log;

    @Parameters(index = "1", paramLabel = "ROW", description = "The id of the row.")
    String row;

    @Parameters(index = "2", paramLabel = "COLUMN", description = "The id of the column.")
    String column;

    @Option(names = "--at", paramLabel = "N", description = "Asks about version N.")
    @Nullable
    Long at;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    Format format = Format.TEXT;

    Why(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Explanation why = fold(existing(log), at).why(row, column);
        if (format == Format.JSON) {
            terminal.json().line(json -> AuditJson.write(why, json));
        } else {
            AuditText.write(AuditText.of(why), terminal.text());
        }
        return 0;
    }
}
