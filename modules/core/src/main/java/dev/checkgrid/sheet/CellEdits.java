package dev.checkgrid.sheet;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.rule.Chain;
import dev.checkgrid.rule.Fact;
import dev.checkgrid.rule.Wishes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Set, toggle and paste. */
public final class CellEdits {
    private CellEdits() {}

    public static Sheet set(Sheet sheet, Area area, State value) {
        int slot = Block.singleSlot(sheet, area);
        return slot >= 0
                ? set(sheet, slot, column(sheet, area), value)
                : set(sheet, area, new Block(sheet, area), value);
    }

    public static Sheet toggle(Sheet sheet, Area area) {
        int slot = Block.singleSlot(sheet, area);
        if (slot >= 0) {
            int column = column(sheet, area);
            return set(
                    sheet,
                    slot,
                    column,
                    switch (sheet.values().state(slot, column)) {
                        case OFF -> sheet.columns().get(column).triState() ? State.MIXED : State.ON;
                        case MIXED -> State.ON;
                        case ON -> State.OFF;
                    });
        }
        Block block = new Block(sheet, area);
        Sheet checked = set(sheet, area, block, State.ON);
        return checked != sheet ? checked : set(sheet, area, block, State.OFF);
    }

    private static int column(Sheet sheet, Area single) {
        return sheet.columns().index(requireNonNull(single.columns()).get(0));
    }

    /** A free cell can always take either value, so one walk does it, with nothing to settle. */
    private static Sheet set(Sheet sheet, int slot, int column, State value) {
        if (value == State.MIXED) {
            sheet.columns().requireTriState(column);
        }
        if (sheet.isFixed(slot, column)) {
            requireValue(sheet, slot, column, value);
            return sheet;
        }
        long[] forced = sheet.scheme().rules().forcedBy(Fact.of(slot, column, value == State.ON));
        return sheet.finish(sheet.values().with(value, forced, sheet.locks().absent()));
    }

    private static Sheet set(Sheet sheet, Area area, Block block, State value) {
        Values.Edit edit = sheet.edit();
        if (value == State.MIXED) {
            for (int column : block.columns) {
                sheet.columns().requireTriState(column);
                edit.set(block.free(column), column, State.MIXED);
            }
            return sheet.finish(edit);
        }
        Wishes wishes = wishes(sheet);
        if (value == State.ON && sheet.scheme().rules().excludes()) {
            wishes.grant(column -> block.free(column).and(sheet.values().on(column)), true);
        }
        wishes.grant(block::free, value == State.ON);
        edit.set(wishes);
        if (value == State.ON && area.rows() == null && area.columns() != null) {
            Bits latched = Bits.of(Arrays.stream(block.columns).filter(column -> sheet.canLatch(edit.now(), column)));
            edit.latch(edit.now().latches().or(latched));
        }
        return sheet.finish(edit);
    }

    public static Sheet paste(
            Sheet sheet, List<String> rows, List<String> columns, List<List<Optional<State>>> values) {
        Listing listing = new Listing(sheet);
        int[] indexes = columns.stream().mapToInt(sheet.columns()::index).toArray();
        for (int r = 0; r < rows.size(); r++) {
            int slot = sheet.rows().leaf(rows.get(r));
            for (int c = 0; c < indexes.length; c++) {
                int column = indexes[c];
                values.get(r).get(c).ifPresent(value -> {
                    if (value != State.OFF || !sheet.isAbsent(slot, column)) {
                        listing.add(slot, column, value);
                    }
                    if (sheet.isFixed(slot, column)) {
                        requireValue(sheet, slot, column, value);
                    }
                });
            }
        }
        Wishes wishes = wishes(sheet);
        wishes.grant(column -> listing.rows(column, State.OFF), false);
        wishes.grant(column -> listing.rows(column, State.ON), true).ifPresent(on -> {
            Chain chain = sheet.scheme()
                    .rules()
                    .cause(Fact.opposite(on), listing::lists)
                    .orElseThrow();
            throw Reason.of(
                            Rejection.Kind.RULE,
                            "The paste contradicts itself: " + sheet.cell(on) + " cannot be on while "
                                    + sheet.cell(chain.start()) + " is " + State.of(Fact.isOn(chain.start()))
                                    + ", because of "
                                    + chain.rules() + ". Change one of the two values.")
                    .about(List.of(sheet.cell(on), sheet.cell(chain.start())))
                    .by(chain.lastRule())
                    .toException();
        });
        Values.Edit edit = sheet.edit();
        edit.set(wishes);
        for (int column : indexes) {
            edit.set(listing.rows(column, State.MIXED), column, State.MIXED);
        }
        return sheet.finish(edit);
    }

    static Wishes wishes(Sheet sheet) {
        return new Wishes(sheet.scheme().rules(), sheet.rows(), sheet.columns().size());
    }

    private static void requireValue(Sheet sheet, int slot, int column, State value) {
        if (sheet.values().state(slot, column) != value) {
            throw whyFixed(sheet, slot, column).toException();
        }
    }

    static Reason whyFixed(Sheet sheet, int slot, int column) {
        Cell cell = sheet.cell(Fact.of(slot, column, false));
        if (sheet.isAbsent(slot, column)) {
            return Reason.of(
                            Rejection.Kind.ABSENT,
                            "The cell " + cell
                                    + " is absent, so it takes no value. Bring it back with setAbsent first.")
                    .about(List.of(cell));
        }
        Chain lock = sheet.lockOf(slot, column);
        State value = sheet.values().state(slot, column);
        String held = lock.hops().isEmpty()
                ? " is locked " + value
                : " is held " + value + " by the lock on " + sheet.cell(lock.start()) + ", through " + lock.rules();
        return Reason.of(Rejection.Kind.FIXED, "The cell " + cell + held + ". Only a new definition can free it.")
                .about(List.of(cell, sheet.cell(lock.start())))
                .by(lock.lastRule());
    }
}
