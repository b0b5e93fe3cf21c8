package dev.checkgrid.table.guess;

import dev.checkgrid.table.read.Table;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a side of a join table whose cells hold several names each, such as {@code read,write}, and gives each name a line. */
final class Lists {
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;|\\n]\\s*");

    private Lists() {}

    /** It holds lists if its header is a plural, or if it names no one person or role and a name stands in two different cells. */
    static boolean areIn(Body body, int column) {
        Set<String> cells = body.sample(column);
        ColumnName name = ColumnName.of(body.header.name(column));
        List<String> items = cells.stream().flatMap(Lists::itemsOf).toList();
        return items.size() > cells.size()
                && !name.endsAsNote()
                && (name.words().endsWith("s")
                        || (!name.isHolder() && Set.copyOf(items).size() < items.size()));
    }

    static boolean mayBeIn(Body body, int column) {
        return body.sample(column).stream().anyMatch(SEPARATOR.asPredicate());
    }

    static Table split(Body body, int column) {
        return body.table.split(
                body.header.row() + 1, column, cell -> itemsOf(cell).toList());
    }

    private static Stream<String> itemsOf(String cell) {
        return SEPARATOR.splitAsStream(cell).filter(item -> !item.isBlank());
    }
}
