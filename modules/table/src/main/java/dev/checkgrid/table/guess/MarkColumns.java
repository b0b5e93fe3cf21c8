package dev.checkgrid.table.guess;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Limits;
import dev.checkgrid.table.guess.Choices.Use;
import dev.checkgrid.table.mark.Mark.Meaning;
import dev.checkgrid.table.read.Table;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The columns of a matrix that become the grid's own. */
final class MarkColumns {
    private MarkColumns() {}

    /**
     * Returns them by their position in the table. A name that is missing borrows from the band above, and if one is
     * repeated, all do.
     */
    static SortedMap<Integer, Column> of(Header header, TableLayout layout, Findings findings) {
        List<Integer> positions = layout.columns(Use.MARKS);
        Checks.atMost(Limits.COLUMNS, positions.size(), "columns");
        Map<String, Long> uses =
                positions.stream().filter(header::isNamed).collect(groupingBy(header::name, counting()));
        boolean needsBand = uses.values().stream().anyMatch(count -> count > 1);
        int labels = layout.columns(Use.LABEL).get(0);
        SortedMap<Integer, Column> columns = new TreeMap<>();
        Ids ids = new Ids();
        for (int position : positions) {
            String label = header.name(position);
            String band = header.band(position);
            if (!header.isNamed(position)) {
                label = band.isEmpty() ? "Column " + Table.letter(position) : band;
                if (header.row() != Header.NONE) {
                    findings.warnings.add("Column " + Table.letter(position) + " has marks but no name, and is called "
                            + quote(label) + ".");
                }
            } else if (!band.isEmpty()
                    && (uses.getOrDefault(label, 0L) > 1 || (needsBand && header.bandStart(position) > labels))) {
                label = band + " / " + label;
            }
            columns.put(
                    position,
                    new Column(ids.of(label), label, layout.census(position).of(Meaning.MIXED) > 0, false));
        }
        return columns;
    }
}
