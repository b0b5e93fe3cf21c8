package dev.checkgrid.table.guess;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.table.read.Table;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The refusals that list, column by column, the texts that are no marks. */
final class UnknownTexts {
    static final String PAIR_FLAGS =
            "name the two columns with --rows-from COLUMN and --columns-from COLUMN, and any yes-or-no column with --values-from COLUMN";
    private static final String MAP_FLAGS = "--on TEXT, --off TEXT or --mixed TEXT";
    private static final int MOST_LISTED = 60;
    private static final int FEWEST_IN_COLUMN = 3;

    private UnknownTexts() {}

    /** The suspects were taken as text, but may well be marks too, and are better settled in the same run. */
    static void refuseAmongMarks(Body body, Collection<Integer> columns, Collection<Integer> suspects) {
        Set<Integer> faulty = new TreeSet<>();
        columns.stream().filter(column -> body.census(column).unknown() > 0).forEach(faulty::add);
        if (!faulty.isEmpty()) {
            faulty.addAll(suspects);
            throw new Refusal("These texts stand among the marks, and their meaning is unknown:\n" + list(body, faulty)
                    + "Map each with " + MAP_FLAGS
                    + ", keep a whole column as text with --note-column NAME, or leave a line out with --skip-row N.");
        }
    }

    static Refusal noMarks(Body body, Collection<Integer> columns) {
        String found = list(body, columns);
        return new Refusal("No column holds marks, such as x, yes or TRUE."
                + (found.isEmpty()
                        ? " Check --delimiter and --header-row."
                        : " These texts stand beside the labels:\n" + found + "Say which are marks with " + MAP_FLAGS
                                + ", or keep a column as text with --note-column NAME. If each line is a pair, such as a role and a permission, "
                                + PAIR_FLAGS + ". Or check --delimiter, --header-row and --no-header."));
    }

    private static String list(Body body, Collection<Integer> columns) {
        int most = Math.max(FEWEST_IN_COLUMN, MOST_LISTED / Math.max(2, columns.size()));
        return columns.stream()
                .filter(column -> body.census(column).unknown() > 0)
                .map(column -> line(body, column, most))
                .collect(joining());
    }

    private static String line(Body body, int column, int most) {
        Table table = body.table;
        Set<String> seen = new HashSet<>();
        List<String> texts = body.filledRows(column)
                .filter(row -> body.mark(row, column).isUnknown() && seen.add(table.text(row, column)))
                .limit(most + 1L)
                .mapToObj(row -> quote(table.text(row, column)) + " in " + table.place(row))
                .toList();
        return "  Column " + Table.letter(column)
                + (body.header.isNamed(column) ? " (" + body.header.quoted(column) + ")" : "") + ": "
                + texts.stream().limit(most).collect(joining(", ")) + (texts.size() > most ? " and more\n" : "\n");
    }
}
