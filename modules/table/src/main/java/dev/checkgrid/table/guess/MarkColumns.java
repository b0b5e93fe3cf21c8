package dev.checkgrid.table.guess;

import static dev.checkgrid.text.Text.quote;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.model.Column;
import dev.checkgrid.model.Limits;
import dev.checkgrid.table.guess.Choices.Use;
import dev.checkgrid.table.mark.Mark.Meaning;
import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.read.Table;
import dev.checkgrid.text.Checks;
import dev.checkgrid.text.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The columns that become the grid's own. */
final class MarkColumns {
    private static final int MOST_LISTED = 30;

    private MarkColumns() {}

    /** Returns them by their position in the table. A name that is missing or repeated borrows from the band above. */
    static SortedMap<Integer, Column> of(Header header, Layout layout, Consumer<String> warnings) {
        List<Integer> positions = layout.columns(Use.MARKS);
        if (positions.isEmpty()) {
            throw new Refusal(
                    "No column holds marks, such as x, yes or TRUE. Say which texts are marks with --on and --off, or check --sheet, --delimiter and --header-row.");
        }
        Checks.atMost(Limits.COLUMNS, positions.size(), "columns");
        Map<String, Long> uses = positions.stream().collect(groupingBy(header::name, counting()));
        SortedMap<Integer, Column> columns = new TreeMap<>();
        Ids ids = new Ids();
        for (int position : positions) {
            String label = header.name(position);
            String band = header.band(position);
            if (!header.isNamed(position)) {
                label = band.isEmpty() ? "Column " + Table.letter(position) : band;
                warnings.accept("Column " + Table.letter(position) + " has marks but no name, and is called "
                        + quote(label) + ".");
            } else if (uses.getOrDefault(label, 0L) > 1 && !band.isEmpty()) {
                label = band + " / " + label;
            }
            columns.put(
                    position,
                    new Column(ids.of(label), label, layout.census(position).of(Meaning.MIXED) > 0, false));
        }
        return columns;
    }

    static void refuseUnknown(Table table, int[] body, Marks marks, SortedMap<Integer, Column> columns) {
        Map<String, String> firstPlaces = new LinkedHashMap<>();
        for (int row : body) {
            columns.forEach((position, column) -> {
                if (firstPlaces.size() <= MOST_LISTED
                        && marks.of(table.raw(row, position)).isUnknown()) {
                    firstPlaces.putIfAbsent(
                            table.text(row, position), table.place(row, position) + " (" + quote(column.label()) + ")");
                }
            });
        }
        if (!firstPlaces.isEmpty()) {
            throw new Refusal(
                    firstPlaces.entrySet().stream()
                                    .limit(MOST_LISTED)
                                    .map(unknown ->
                                            "  " + quote(unknown.getKey()) + ", first in " + unknown.getValue() + "\n")
                                    .collect(joining(
                                            "",
                                            "These texts stand among the marks, and their meaning is unknown:\n",
                                            firstPlaces.size() > MOST_LISTED ? "  and more\n" : ""))
                            + "Map each with --on TEXT, --off TEXT or --mixed TEXT, or keep a whole column as text with --note-column NAME.");
        }
    }
}
