package dev.checkgrid.app.cli;

import dev.checkgrid.History;
import dev.checkgrid.app.print.AuditJson;
import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.table.TableExport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "history", description = "Lists who did what and when, and what that granted and revoked.")
final class ListHistory extends AuditCommand {
    enum HistoryFormat {
        TEXT,
        JSON,
        CSV
    }

    @Option(
            names = "--row",
            paramLabel = "NAME",
            description =
                    "Only events that changed this row or group, through a rule or inheritance too. It may be repeated.")
    List<String> rows = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, json, or csv with a line for each changed cell.")
    HistoryFormat format = HistoryFormat.TEXT;

    ListHistory(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        AuditText text = times.text();
        Stream<History.Entry> entries = audit(rows).events();
        switch (format) {
            case TEXT -> AuditText.write(entries.map(text::withEffect), terminal.text());
            case JSON -> terminal.json().lines(entries, AuditJson::writeWithEffect);
            case CSV -> TableExport.writeHistory(entries, terminal.out());
        }
        return 0;
    }
}
