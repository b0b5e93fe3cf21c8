package dev.checkgrid.app.cli;

import dev.checkgrid.app.print.AuditJson;
import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.jdbc.StoredGrid;
import java.io.IOException;
import java.text.Format;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "grids", description = "Lists the grids of a database, each with its version and its last change.")
@SuppressWarnings("NullAway.Init")
final class ListGrids extends Subcommand {
    @Parameters(paramLabel = "DB")
    String database;

    @Mixin
    Times times;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    Format format = Format.TEXT;

    ListGrids(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        LogName name = new LogName(database, grid);
        require(name.isDatabase(), "A .jsonl log holds one grid. Name a .db file or a jdbc: URL.");
        require(grid.equals(LogName.DEFAULT_GRID), "This lists every grid. Leave out --grid.");
        AuditText text = times.text();
        List<StoredGrid> grids = name.grids();
        if (format == Format.JSON) {
            terminal.json().lines(grids.stream(), AuditJson::write);
        } else {
            AuditText.write(
                    grids.isEmpty()
                            ? Stream.of("The database holds no grid.")
                            : grids.stream().map(text::of),
                    terminal.text());
        }
        return 0;
    }
}
