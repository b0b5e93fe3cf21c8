package dev.checkgrid.sheet;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.rows.Columns;
import dev.checkgrid.rows.RowTree;
import dev.checkgrid.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The counts of a grid, indexed so that a click checks only those that it touches. Immutable. */
public final class CountBook {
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

    CountBook(Scheme scheme, RowTree rows) {
        counts = scheme.counts().stream()
                .distinct()
                .map(count -> new ResolvedCount(count, rows, scheme.columns()))
                .toList();
        byColumn = Stream.<List<ResolvedCount>>generate(ArrayList::new)
                .limit(scheme.columns().size())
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

    /** Refuses a sheet that breaks a count. Values of the same frame that kept them all, if given, save work. */
    void require(@Nullable Values before, Sheet sheet) {
        long[] flips = before == null ? null : before.flipsTo(sheet.values(), FEW_FLIPS);
        if (flips == null || !holdAfter(flips, sheet.values())) {
            List<Breach> first = breaches(sheet, before, 1);
            if (!first.isEmpty()) {
                throw first.get(0).reason().toException();
            }
        }
    }

    private boolean holdAfter(long[] flips, Values values) {
        for (long flip : flips) {
            int column = Values.plane(flip);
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

    private static boolean holdAfter(List<ResolvedCount> some, Values values, int slot, int column) {
        for (ResolvedCount count : some) {
            if (!count.holdsAfter(values, slot, column)) {
                return false;
            }
        }
        return true;
    }

    List<Breach> breaches(Sheet sheet) {
        return breaches(sheet, null, Integer.MAX_VALUE);
    }

    private List<Breach> breaches(Sheet sheet, @Nullable Values before, int most) {
        List<Breach> breaches = new ArrayList<>();
        for (ResolvedCount count : counts) {
            for (boolean tooMany : List.of(false, true)) {
                List<Area> places = count.places(sheet, before, tooMany);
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
            Stream.concat(
                            Stream.ofNullable(count.area().rows())
                                    .flatMap(List::stream)
                                    .filter(id -> rows.find(id) < 0)
                                    .map(Area::row),
                            Stream.ofNullable(count.area().columns())
                                    .flatMap(List::stream)
                                    .filter(id -> columns.find(id) < 0)
                                    .map(Area::column))
                    .findFirst()
                    .ifPresent(place -> {
                        throw Reason.inUse(place, "count", count).by(count).toException();
                    });
        }
    }
}
