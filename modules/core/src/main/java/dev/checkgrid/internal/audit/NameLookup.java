package dev.checkgrid.internal.audit;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.Action;
import dev.checkgrid.internal.action.AddressedCells;
import dev.checkgrid.internal.grid.GridLabels;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.history.KeyframeStep;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.internal.text.Words;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds the row or column that a person means. The rule: an id wins, then a label, then a label in another case, and a
 * label must belong to one id alone.
 *
 * @param kind {@code row} or {@code column}
 * @param present takes a short cut to the ids of the latest grid
 */
public record NameLookup(String kind, Predicate<String> present, Supplier<Stream<Named>> known) {
    private record Named(String id, String label) {}

    public static NameLookup ofRows(GridState grid) {
        return new NameLookup("row", id -> grid.rows().find(id) >= 0, () -> rowsOf(grid));
    }

    public static NameLookup ofColumns(GridState grid) {
        return new NameLookup("column", id -> grid.columns().find(id) >= 0, () -> columnsOf(grid));
    }

    /** Knows every row that a log has had, by every label. */
    public static NameLookup ofRows(VersionedGrid log) {
        return ofRows(log.grid()).with(() -> log.head().keyframes().flatMap(NameLookup::rowsNamedBy));
    }

    /** Knows every column that a log has had, by every label. */
    public static NameLookup ofColumns(VersionedGrid log) {
        return ofColumns(log.grid()).with(() -> log.head().keyframes().flatMap(step -> columnsOf(step.result())));
    }

    private NameLookup with(Supplier<Stream<Named>> more) {
        return new NameLookup(kind, present, () -> Stream.concat(known.get(), more.get()));
    }

    private static Stream<Named> rowsOf(GridState grid) {
        GridLabels labels = GridLabels.of(grid);
        return grid.rows().infos().stream()
                .flatMap(row -> Stream.of(
                        new Named(row.id(), labels.row(row.id())),
                        new Named(
                                row.id(),
                                row.parent() == null
                                        ? row.label()
                                        : Words.of("row.in", row.label(), labels.row(row.parent()))),
                        new Named(row.id(), row.label())));
    }

    private static Stream<Named> columnsOf(GridState grid) {
        return grid.columns().list().stream().map(column -> new Named(column.id(), column.label()));
    }

    /** Reading every row of every step would take too long, so this looks at the events that bring a label. */
    private static Stream<Named> rowsNamedBy(KeyframeStep step) {
        if (step.isFirst() || step.event().action() instanceof Action.Redefine) {
            return rowsOf(step.result());
        }
        Stream.Builder<Named> named = Stream.builder();
        for (Action action : AddressedCells.parts(step.event().action())) {
            if (action instanceof Action.RenameRow rename) {
                named.add(new Named(rename.row(), rename.label()));
            } else if (action instanceof Action.AddRows add) {
                RowTree.walk(add.rows(), (row, parent) -> named.add(new Named(row.id(), row.label())));
            }
        }
        return named.build();
    }

    /** Throws a {@link Refusal} unless just one row or column fits. */
    public String idOf(String name) {
        if (present.test(name)) {
            return name;
        }
        List<Named> all = known.get().distinct().toList();
        List<String> ids = Stream.<Predicate<Named>>of(
                        each -> each.id().equals(name),
                        each -> each.label().equals(name),
                        each -> each.label().equalsIgnoreCase(name))
                .map(fits -> all.stream().filter(fits).map(Named::id).distinct().toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> unknown(name, all));
        if (ids.size() > 1) {
            throw new Refusal(quote(name) + " can mean " + Text.number(ids.size()) + " " + kind
                    + "s. Name one by its id: " + Text.quoteAll(ids) + ".");
        }
        return ids.get(0);
    }

    private Refusal unknown(String name, List<Named> all) {
        Stream<String> names =
                all.stream().flatMap(each -> Stream.of(each.id(), each.label())).filter(text -> !text.isBlank());
        return new Refusal("There is no " + kind + " " + quote(name) + "."
                + Text.nearest(name, names.distinct())
                        .map(nearest -> " Did you mean " + quote(nearest) + "?")
                        .orElse(""));
    }
}
