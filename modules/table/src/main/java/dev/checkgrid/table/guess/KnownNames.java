package dev.checkgrid.table.guess;

import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Snapshot;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The ids and labels of the grid that a table is to update. They settle what would otherwise be guessed. */
public record KnownNames(Set<String> columns, Set<String> rows, Set<String> groups) {
    public static final KnownNames NONE = new KnownNames(Set.of(), Set.of(), Set.of());

    public static KnownNames of(Snapshot grid) {
        Function<Boolean, Set<String>> rows = group -> keysOf(grid.rows().stream()
                .filter(row -> row.isGroup() == group)
                .flatMap(row -> Stream.of(row.id(), row.label())));
        return new KnownNames(
                keysOf(grid.columns().stream().flatMap(column -> Stream.of(column.id(), column.label()))),
                rows.apply(false),
                rows.apply(true));
    }

    /** Returns a name without its case, and with its accents and spaces in one form. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .toLowerCase(Locale.ROOT);
    }

    private static Set<String> keysOf(Stream<String> names) {
        return names.map(KnownNames::key).collect(toSet());
    }

    boolean isUpdate() {
        return !columns.isEmpty();
    }

    /** The table may be turned, with the rows across. */
    boolean isColumn(String name) {
        return !name.isEmpty() && (columns.contains(key(name)) || rows.contains(key(name)));
    }

    /** Says whether a line with no marks heads a group. A row whose marks were all cleared must not be taken for one. */
    boolean heads(String name, boolean guess) {
        return !isUpdate() ? guess : groups.contains(key(name)) && (guess || !rows.contains(key(name)));
    }
}
