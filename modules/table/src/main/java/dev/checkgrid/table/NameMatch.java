package dev.checkgrid.table;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.text.Text;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.table.guess.KnownNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Matches the names along one side of a table to the rows, or the columns, of a grid. The rule: a name must fit just one, as
 * its id or its label, within the groups that the table gives it, and no other name may fit the same.
 */
final class NameMatch {
    /** @param groups the labels of the groups around it, from the innermost */
    record Item(String id, String label, List<String> groups) {
        /** Returns its label with its group, as in {@code View in Orders}. */
        String fullName() {
            return groups.isEmpty() ? label : Words.of("row.in", label, groups.get(0));
        }
    }

    /** A name with the ids that it fits: none, several, or one that an earlier name has taken. */
    private record Misfit(Item name, List<String> found) {}

    /** The grid's id for each id of the table. */
    final Map<String, String> ids = new LinkedHashMap<>();

    private final List<Misfit> misfits = new ArrayList<>();
    private final String kind;
    private final List<Item> known;
    private final Map<String, List<Item>> byKey = new HashMap<>();
    private final Map<String, String> givenIds;
    private final boolean byLabel;

    /**
     * @param givenIds the ids that the table has beside its names
     * @param byLabel whether a label wins over an id, as in an exported table
     */
    NameMatch(String kind, List<Item> names, Map<String, String> givenIds, List<Item> known, boolean byLabel) {
        this.kind = kind;
        this.known = known;
        this.givenIds = givenIds;
        this.byLabel = byLabel;
        known.forEach(item -> Stream.of(item.id(), item.label(), item.fullName())
                .map(KnownNames::key)
                .distinct()
                .forEach(key ->
                        byKey.computeIfAbsent(key, any -> new ArrayList<>()).add(item)));
        Set<String> taken = new HashSet<>();
        for (Item name : names) {
            List<String> found = fitting(name);
            if (found.size() == 1 && taken.add(found.get(0))) {
                ids.put(name.id(), found.get(0));
            } else {
                misfits.add(new Misfit(name, found));
            }
        }
    }

    private List<String> fitting(Item name) {
        List<Item> near = byKey.getOrDefault(KnownNames.key(name.label()), List.of()).stream()
                .filter(item -> isWithin(item, name.groups()))
                .toList();
        return Stream.<Predicate<Item>>of(
                        item -> item.id().equals(givenIds.get(name.id())),
                        item -> byLabel
                                && item.label().equals(name.label())
                                && item.groups().equals(name.groups()),
                        item -> item.label().equals(name.label()) || item.id().equals(name.label()),
                        item -> true)
                .map(fits -> near.stream().filter(fits).map(Item::id).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** A table may leave out groups, and may group the rows of a grid that has none. */
    private static boolean isWithin(Item item, List<String> groups) {
        return item.groups().isEmpty()
                || item.groups().stream()
                        .map(KnownNames::key)
                        .toList()
                        .containsAll(groups.stream().map(KnownNames::key).toList());
    }

    int faultCount() {
        return misfits.size();
    }

    /** Words each fault only when it is taken, since that may search the whole grid for the nearest name. */
    Stream<String> faults() {
        return misfits.stream().map(misfit -> faultOf(misfit.name(), misfit.found()));
    }

    private String faultOf(Item name, List<String> found) {
        String named = "The " + kind + " " + quote(name.label())
                + (name.groups().isEmpty() ? "" : " in " + quote(name.groups().get(0)));
        if (!found.isEmpty()) {
            return named
                    + (found.size() == 1
                            ? " stands twice in the table."
                            : " can mean several. Name the column of groups with --group-column, or write one of these ids in its place: "
                                    + Text.quoteAll(found) + ".");
        }
        Stream<String> labels = known.stream().flatMap(item -> Stream.of(item.label(), item.fullName()));
        return named + " is unknown."
                + Text.nearest(name.label(), labels)
                        .map(nearest -> nearest.equals(name.label())
                                ? " The grid has one in another group."
                                : " Did you mean " + quote(nearest) + "?")
                        .orElse("");
    }

    /** Returns the labels of those that the table does not name. */
    List<String> unnamed() {
        Set<String> named = Set.copyOf(ids.values());
        return known.stream()
                .filter(item -> !named.contains(item.id()))
                .map(Item::fullName)
                .toList();
    }
}
