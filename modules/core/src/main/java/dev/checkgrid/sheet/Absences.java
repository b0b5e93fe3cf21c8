package dev.checkgrid.sheet;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.rule.Chain;
import dev.checkgrid.rule.Fact;
import dev.checkgrid.rule.Wishes;
import dev.checkgrid.text.Refusal;
import java.util.List;
import java.util.stream.IntStream;

/** Takes boxes away, and brings them back. */
public final class Absences {
    private Absences() {}

    /** For a sheet that has no values or locks yet. */
    static Sheet define(Sheet blank, List<Area> areas) {
        if (areas.isEmpty()) {
            return blank;
        }
        Bits[] absent = Bits.empties(blank.columns().size());
        for (Area area : areas) {
            try {
                Block block = new Block(blank, area);
                IntStream.of(block.columns).forEach(column -> absent[column] = absent[column].or(block.rows));
            } catch (Refusal refusal) {
                throw new Refusal("In the absent cells: " + refusal.getMessage());
            }
        }
        return blank.with(blank.locks().withAbsent(CellSet.of(blank, column -> absent[column])));
    }

    public static Sheet set(Sheet sheet, Area area, boolean absent) {
        Block block = new Block(sheet, area);
        CellSet cells = CellSet.of(sheet, block::rowsIn);
        CellSet changing = absent ? cells.minus(CellSet.absent(sheet)) : cells.and(CellSet.absent(sheet));
        return changing.isEmpty() ? sheet : absent ? takeAway(sheet, changing) : bringBack(sheet, changing);
    }

    private static Sheet takeAway(Sheet sheet, CellSet cells) {
        Values.Edit edit = sheet.edit();
        for (int column = 0; column < sheet.columns().size(); column++) {
            Bits locked = sheet.columns().get(column).locked()
                    ? cells.rows(column)
                    : sheet.locks().listed().get(column);
            Bits staying = cells.rows(column)
                    .and(locked.or(
                            sheet.locks().held().get(column).and(sheet.values().on(column))));
            if (!staying.isEmpty()) {
                throw CellEdits.whyFixed(sheet, staying.toArray()[0], column).toException();
            }
            edit.set(cells.rows(column), column, State.OFF);
        }
        return sheet.with(sheet.locks().withAbsent(CellSet.absent(sheet).or(cells)))
                .finish(edit);
    }

    /** In a locked column they come back locked off, and so hold whatever needs them. */
    private static Sheet bringBack(Sheet sheet, CellSet cells) {
        Wishes off = CellEdits.wishes(sheet);
        off.grant(cells::rows, false);
        CellSet.of(sheet, column -> off.settled(column, false)).and(CellSet.on(sheet)).stream()
                .findFirst()
                .ifPresent(on -> {
                    throw needed(sheet, on, cells).toException();
                });
        Wishes locked = CellEdits.wishes(sheet);
        locked.grant(column -> sheet.columns().get(column).locked() ? cells.rows(column) : Bits.EMPTY, false);
        Locks locks = sheet.locks()
                .withAbsent(CellSet.absent(sheet).minus(cells))
                .plus(column -> Bits.EMPTY, column -> locked.settled(column, false));
        return sheet.with(locks).finish(sheet.edit());
    }

    private static Reason needed(Sheet sheet, Cell on, CellSet returning) {
        Chain chain = sheet.scheme()
                .rules()
                .cause(
                        Fact.of(sheet.rows().leaf(on.row()), sheet.columns().index(on.column()), false),
                        fact -> !Fact.isOn(fact)
                                && returning.rows(Fact.column(fact)).contains(Fact.slot(fact)))
                .orElseThrow();
        Cell needed = sheet.cell(chain.start());
        return Reason.of(
                        Rejection.Kind.RULE,
                        "The cell " + needed + " cannot come back off while " + on + " is on, because of "
                                + chain.rules() + ". Clear that cell first.")
                .about(List.of(needed, on))
                .by(chain.lastRule());
    }
}
