package dev.checkgrid.internal.grid;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Rejection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The counts of a grid, indexed so that a click checks only those that it touches. Immutable. */
public final class CountIndex {
    /** A count over so few rows is found by row, and any other by column. */
    private static final int FEW_ROWS = 16;

    private static final int FEW_FLIPS = 16;
    private static final int PLACES_TO_NAME = 3;

    private final List<ResolvedCount> counts;
    private final Map<Integer, List<ResolvedCount>> byRow = new HashMap<>();
    private final List<List<ResolvedCount>> byColumn;

    /** A count that does not hold, and where. */
    public record Breach(Count count, boolean tooMany, List<Area> places) {
        public Reason reason() {
            String where = count.per() == Count.Per.AREA
                    ? ""
                    : places.stream()
                                    .limit(PLACES_TO_NAME)
                                    .map(place -> Reason.name(
                                            count.per() == Count.Per.ROW ? place : new Area(null, place.columns())))
                                    .collect(joining(", ", " in the ", ""))
                            + (places.size() > PLACES_TO_NAME
                                    ? " and " + Text.number(places.size() - PLACES_TO_NAME) + " more"
                                    : "");
            return Reason.of(
                            tooMany ? Rejection.Kind.TOO_MANY : Rejection.Kind.TOO_FEW,
                            "Too " + (tooMany ? "many" : "few") + " cells would be on" + where + " for the count "
                                    + count + ". " + (tooMany ? "Clear" : "Check") + " another first.")
                    .at(places)
                    .by(count);
        }
    }

    CountIndex(GridSchema schema, RowTree rows) {
        counts = schema.counts().stream()
                .distinct()
                .map(count -> new ResolvedCount(count, rows, schema.columns()))
                .toList();
        byColumn = Stream.<List<ResolvedCount>>generate(ArrayList::new)
                .limit(schema.columns().size())
                .toList();
        for (ResolvedCount count : counts) {
            if (count.rows.count() <= FEW_ROWS) {
                count.rows.stream()
                        .forEach(slot -> byRow.computeIfAbsent(slot, key -> new ArrayList<>())
                                .add(count));
            } else {
                IntStream.of(count.columns)
                        .forEach(column -> byColumn.get(column).add(count));
            }
        }
    }

    /** Refuses a grid that breaks a count. Given its values before an edit, it checks only what the edit changed. */
    void require(@Nullable CellValues before, GridState grid) {
        long[] flips = before == null ? null : before.flipsTo(grid.values(), FEW_FLIPS);
        if (flips == null || !holdAfter(flips, grid.values())) {
            List<Breach> first = breaches(grid, before, 1);
            if (!first.isEmpty()) {
                throw first.get(0).reason().toException();
            }
        }
    }

    private boolean holdAfter(long[] flips, CellValues values) {
        for (long flip : flips) {
            int column = CellValues.plane(flip);
            int slot = (int) flip;
            if (column < byColumn.size()
                    && !(holdAfter(byColumn.get(column), values, slot, column)
                            && (byRow.isEmpty()
                                    || holdAfter(byRow.getOrDefault(slot, List.of()), values, slot, column)))) {
                return false;
            }
        }
        return true;
    }

    private static boolean holdAfter(List<ResolvedCount> some, CellValues values, int slot, int column) {
        for (ResolvedCount count : some) {
            if (!count.holdsAfter(values, slot, column)) {
                return false;
            }
        }
        return true;
    }

    List<Breach> breaches(GridState grid) {
        return breaches(grid, null, Integer.MAX_VALUE);
    }

    private List<Breach> breaches(GridState grid, @Nullable CellValues before, int most) {
        List<Breach> breaches = new ArrayList<>();
        for (ResolvedCount count : counts) {
            for (boolean tooMany : List.of(false, true)) {
                List<Area> places = count.places(grid, before, tooMany);
                if (!places.isEmpty()) {
                    breaches.add(new Breach(count.count, tooMany, places));
                }
                if (breaches.size() == most) {
                    return breaches;
                }
            }
        }
        return breaches;
    }

    /** Refuses rows and columns from which one that a count names has been removed. */
    static void requireUnnamed(List<Count> counts, RowTree rows, Columns columns) {
        for (Count count : counts) {
            requireNoneGone(count, count.area().rows(), rows::find, Area::row);
            requireNoneGone(count, count.area().columns(), columns::find, Area::column);
        }
    }

    private static void requireNoneGone(
            Count count, @Nullable List<String> ids, ToIntFunction<String> find, Function<String, Area> place) {
        for (String id : ids == null ? List.<String>of() : ids) {
            if (find.applyAsInt(id) < 0) {
                throw Reason.inUse(place.apply(id), "count", count).by(count).toException();
            }
        }
    }
}
