package dev.checkgrid.table.guess;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Note;
import dev.checkgrid.table.read.Table;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names in the header of an exported table. A table that has them is read as it was written, without guesses. */
public final class ExportNames {
    public static final String GROUP = "Group";
    public static final String ROW = "Row";
    public static final String NOTE = "Note";
    public static final String COLOR = "Note color";

    /** Pairs have their names in lower case, as a grid's own columns may be called Column and Value. */
    public static final String PAIR_GROUP = "group";

    public static final String PAIR_ROW = "row";
    public static final String PAIR_COLUMN = "column";
    public static final String PAIR_VALUE = "value";
    public static final String PAIR_ROW_ID = "row_id";
    public static final String PAIR_COLUMN_ID = "column_id";
    public static final String PAIR_NOTE = "note";
    public static final String PAIR_COLOR = "note_color";

    private static final Pattern PAIRS = Pattern.compile("(%s,)?%s,%s,%s(,%s)?(,%s)?(,%s(,%s)?)?"
            .formatted(
                    PAIR_GROUP, PAIR_ROW, PAIR_COLUMN, PAIR_VALUE, PAIR_ROW_ID, PAIR_COLUMN_ID, PAIR_NOTE, PAIR_COLOR));

    private ExportNames() {}

    static boolean headsMatrix(Table table, int row) {
        return table.text(row, table.text(row, 0).equals(GROUP) ? 1 : 0).equals(ROW);
    }

    static boolean headsPairs(Table table, int row) {
        return PAIRS.matcher(IntStream.range(0, table.width())
                        .mapToObj(column -> table.text(row, column))
                        .collect(joining(",")))
                .matches();
    }

    static boolean headsExport(Table table, int row) {
        return headsMatrix(table, row) || headsPairs(table, row);
    }

    static Note.Color color(String name) {
        return Stream.of(Note.Color.values())
                .filter(color -> name.isEmpty() || name.equalsIgnoreCase(color.name()))
                .findFirst()
                .orElseThrow(() -> new Refusal(quote(name) + " is no note color. Use yellow, blue or green."));
    }
}
