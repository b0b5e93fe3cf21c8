package dev.checkgrid.table.guess;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes one grid of the tables that a document has split it into. Each becomes a group. */
final class JoinedTables {
    private final Ids ids = new Ids();
    private final Findings findings = new Findings();

    private JoinedTables() {}

    /** Whether they are matrices with the same columns, each under a heading of its own. */
    static boolean fit(List<TableReading> parts) {
        return parts.stream()
                        .allMatch(part -> part.outcome().isRight()
                                && !part.findings().isPairs
                                && !part.grid().title().isBlank())
                && parts.stream().map(part -> part.grid().title()).distinct().count() == parts.size()
                && parts.stream()
                                .map(part -> part.grid().columns().stream()
                                        .map(Column::id)
                                        .toList())
                                .distinct()
                                .count()
                        == 1;
    }

    static TableChoice.Read of(List<TableReading> parts) {
        JoinedTables joined = new JoinedTables();
        List<Column> columns = parts.get(0).grid().columns().stream()
                .map(column ->
                        parts.stream().anyMatch(part -> part.grid().columns().contains(column.asTriState()))
                                ? column.asTriState()
                                : column)
                .toList();
        List<Row> groups = parts.stream().map(joined::groupOf).toList();
        return new TableChoice.Read(
                Grid.builder()
                        .columns(columns)
                        .rows(groups)
                        .absent(joined.findings.absentAreas())
                        .build(),
                joined.findings);
    }

    private Row groupOf(TableReading part) {
        String title = part.grid().title();
        Map<String, String> newIds = new HashMap<>();
        Row group = Row.group(ids.of(title), title, renamed(part.grid().rows(), newIds));
        Findings own = part.findings();
        own.absent.forEach((column, rows) -> findings.absent
                .computeIfAbsent(column, any -> new ArrayList<>())
                .addAll(rows.stream().map(id -> requireNonNull(newIds.get(id))).toList()));
        own.textColumns.stream()
                .filter(name -> !findings.textColumns.contains(name))
                .forEach(findings.textColumns::add);
        findings.account.addAll(own.account);
        own.warnings.forEach(warning -> findings.warnings.add("Under " + quote(title) + ": " + warning));
        return group;
    }

    private List<Row> renamed(List<Row> rows, Map<String, String> newIds) {
        List<Row> renamed = new ArrayList<>();
        for (Row row : rows) {
            String id = ids.of(row.label());
            newIds.put(row.id(), id);
            renamed.add(new Row(
                    id,
                    row.label(),
                    row.on(),
                    row.mixed(),
                    row.locked(),
                    row.note(),
                    row.rows() == null ? null : renamed(row.rows(), newIds)));
        }
        return renamed;
    }
}
