package dev.checkgrid.app.cli;

import dev.checkgrid.Explanation;
import dev.checkgrid.Snapshot;
import dev.checkgrid.app.print.AuditJson;
import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import io.vavr.control.Try;
import java.io.IOException;
import java.text.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "why", description = "Says which event last changed a cell, and through which rules.")
@SuppressWarnings("NullAway.Init")
final class Why extends Subcommand {
    @Parameters(index = "0", paramLabel = "LOG")
    String log;

    @Parameters(index = "1", paramLabel = "ROW", description = "The id or label of the row.")
    String row;

    @Parameters(index = "2", paramLabel = "COLUMN", description = "The id or label of the column.")
    String column;

    @Option(
            names = "--at",
            paramLabel = "N|TIME",
            description = "Asks about a version, or the end of " + Times.FORMS + ".")
    @Nullable
    String at;

    @Mixin
    Times times;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    Format format = Format.TEXT;

    Why(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Snapshot now = fold(existing(log), times.at(at));
        if (!namesACell(now, row, column) && namesACell(now, column, row)) {
            throw new Refusal(Text.quote(row) + " is a column. Name the row first, and then the column.");
        }
        Explanation why = now.why(Reads.rowNamed(now, row), Reads.columnNamed(now, column));
        long first = now.history().firstVersion();
        if (format == Format.JSON) {
            terminal.json()
                    .line(json -> AuditJson.write(
                            why,
                            json.writeBooleanProperty(
                                            "override",
                                            now.isOverride(
                                                    why.cell().row(), why.cell().column()))
                                    .writeBooleanProperty(
                                            "forgotten",
                                            first > 0 && why.cause().isEmpty())));
        } else {
            AuditText.write(times.text().of(why, now), terminal.text());
        }
        return 0;
    }

    private static boolean namesACell(Snapshot grid, String row, String column) {
        return Try.of(() -> Reads.rowNamed(grid, row) + Reads.columnNamed(grid, column))
                .isSuccess();
    }
}
