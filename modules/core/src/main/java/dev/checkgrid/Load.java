package dev.checkgrid;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.internal.grid.CountIndex;
import dev.checkgrid.internal.grid.LoadRepair;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A definition with the cells that an application already has on, as from its own table. They take the place of its
 * starting values, and the rules complete nothing unasked. Immutable.
 */
public final class Load {
    /**
     * A cell that does not have the value that the data gave it.
     *
     * @param cell the cell; it may name a row or column that the grid lacks
     * @param granted true if it is on though the data did not list it, false if the data listed it and it is not on
     * @param reason why
     */
    public record Repair(Cell cell, boolean granted, Rejection reason) {}

    /** The data does not fit the definition. The message lists the first hundred places. */
    @SuppressWarnings("serial")
    public static final class RefusedException extends IllegalArgumentException {
        private static final int LISTED = 100;

        private final transient List<Rejection> faults;

        private RefusedException(List<Rejection> faults, String remedy) {
            super(faults.stream()
                    .limit(LISTED)
                    .map(Rejection::message)
                    .collect(joining(
                            "\n- ",
                            "The data does not fit the grid in " + Text.number(faults.size())
                                    + (faults.size() == 1 ? " way" : " ways")
                                    + ". " + remedy + "\n- ",
                            faults.size() > LISTED ? "\n- …" : "")));
            this.faults = faults;
        }

        /** Returns every fault: one for each cell, and one for each count, with all its places. */
        public List<Rejection> faults() {
            return faults;
        }
    }

    private final Grid grid;
    private final List<Repair> repairs;

    private Load(LoadRepair repair) {
        refuse(
                repair.grid().breaches().stream().map(CountIndex.Breach::reason),
                "This way of repairing cannot meet a count. Correct the data, or try the other way.");
        grid = Grid.of(repair.grid());
        repairs = repair.departures()
                .map(each -> new Repair(each.cell(), each.on(), each.reason()))
                .toList();
    }

    /**
     * Returns the definition with just these cells on.
     *
     * @throws RefusedException if they break a rule or count, name an unknown id, or meet a lock or an absent cell
     */
    public static Grid exactly(Grid definition, Collection<Cell> on) {
        LoadRepair repair = new LoadRepair(definition.start(), on, false);
        refuse(
                Stream.concat(
                        repair.departures().map(LoadRepair.Departure::reason),
                        repair.asListed().breaches().stream().map(CountIndex.Breach::reason)),
                "Correct it, or let Load.revoking or Load.granting repair it.");
        return Grid.of(repair.grid());
    }

    /**
     * Repairs the data by clearing cells: those that lack what they need, all but the first of those that exclude each
     * other, and the last of those past a count's maximum. Only a lock checks a cell.
     *
     * @throws RefusedException if a count still does not hold, as when too few cells are on
     */
    public static Load revoking(Grid definition, Collection<Cell> on) {
        return new Load(new LoadRepair(definition.start(), on, false).meetingCounts());
    }

    /**
     * Repairs the data by checking cells: whatever a listed one needs, and the first that bring a count to its minimum.
     * A cell that cannot be on, for a lock, an absence or an earlier one that excludes it, is cleared all the same.
     *
     * @throws RefusedException if a count still does not hold, as when too many cells are on
     */
    public static Load granting(Grid definition, Collection<Cell> on) {
        return new Load(new LoadRepair(definition.start(), on, true).meetingCounts());
    }

    private static void refuse(Stream<Reason> reasons, String remedy) {
        List<Rejection> faults = reasons.map(Rejection.class::cast).toList();
        if (!faults.isEmpty()) {
            throw new RefusedException(faults, remedy);
        }
    }

    /** Returns the definition to start a store with. */
    public Grid grid() {
        return grid;
    }

    /** Returns every cell that differs from the data: those with unknown ids, and then the rest in grid order. */
    public List<Repair> repairs() {
        return repairs;
    }
}
