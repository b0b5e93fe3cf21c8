package dev.checkgrid.table.guess;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the columns of a join table are for. A column that it lacks is {@link #NONE}.
 *
 * @param exported whether a group is a path in one column, and a line may hold a group alone
 */
record PairLayout(
        Side rows, Side columns, int values, List<Integer> groups, List<Integer> notes, int color, boolean exported) {
    static final int NONE = -1;

    /** The column that labels one side of the pairs, and any column of ids that tells namesakes apart. */
    record Side(int label, int id) {}

    static PairLayout ofExport(Header header, int width) {
        List<String> names = IntStream.range(0, width).mapToObj(header::name).toList();
        return new PairLayout(
                new Side(names.indexOf(ExportNames.PAIR_ROW), names.indexOf(ExportNames.PAIR_ROW_ID)),
                new Side(names.indexOf(ExportNames.PAIR_COLUMN), names.indexOf(ExportNames.PAIR_COLUMN_ID)),
                names.indexOf(ExportNames.PAIR_VALUE),
                present(names.indexOf(ExportNames.PAIR_GROUP)),
                present(names.indexOf(ExportNames.PAIR_NOTE)),
                names.indexOf(ExportNames.PAIR_COLOR),
                true);
    }

    private static List<Integer> present(int column) {
        return column == NONE ? List.of() : List.of(column);
    }

    /** Returns the columns that become labels, groups and notes, left to right. */
    List<Integer> texts() {
        return Stream.of(List.of(rows.label, columns.label), groups, notes)
                .flatMap(List::stream)
                .sorted()
                .toList();
    }

    List<Integer> sides() {
        return List.of(rows.label, columns.label);
    }

    boolean uses(int column) {
        return texts().contains(column)
                || List.of(rows.id, columns.id, values, color).contains(column);
    }
}
