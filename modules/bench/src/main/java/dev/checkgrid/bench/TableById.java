package dev.checkgrid.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.stream.IntStream;

/** The usual table model, addressed as a store is: a map each finds the row and the column of an id. */
final class TableById implements Contender {
    final TableGrid table;
    private final String[] ids;
    private final Map<String, Integer> rows;
    private final Map<String, Integer> columns = positions(Work.COLUMNS);

    TableById(String[] ids) {
        this.ids = ids;
        rows = positions(ids);
        table = new TableGrid(ids.length, false);
    }

    private static Map<String, Integer> positions(String[] ids) {
        return IntStream.range(0, ids.length).boxed().collect(toMap(position -> ids[position], position -> position));
    }

    @Override
    public long click(int row) {
        return table.click(requireNonNull(rows.get(ids[row]))) + requireNonNull(columns.get("A"));
    }

    @Override
    public long clickAll() {
        return table.clickAll();
    }
}
