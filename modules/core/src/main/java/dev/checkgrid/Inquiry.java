package dev.checkgrid;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.rows.RowTree;
import dev.checkgrid.rule.Chain;
import dev.checkgrid.rule.Fact;
import dev.checkgrid.sheet.Block;
import dev.checkgrid.sheet.Sheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Searches a history backwards for the event that gave a cell its value. */
final class Inquiry {
    private final Snapshot now;
    private final Cell cell;
    private final State value;
    private Version version;
    private Sheet sheet;

    Inquiry(Snapshot now, Cell cell) {
        this.now = now;
        this.cell = cell;
        value = now.cell(cell.row(), cell.column());
        version = now.head;
        sheet = now.sheet;
    }

    Explanation explain() {
        List<History.Entry> restoredBy = new ArrayList<>();
        for (Version restored = lastChange(); restored != null; restored = lastChange()) {
            restoredBy.add(entry());
            version = restored;
        }
        long fact = sheet.factAt(sheet.rows().leaf(cell.row()), sheet.columns().index(cell.column()));
        Chain chain = sheet.scheme()
                .rules()
                .cause(fact, named().and(sheet::holds))
                .or(() -> byDefinition(fact))
                .orElse(new Chain(fact, List.of()));
        Optional<History.Entry> cause = version.number == 0 ? Optional.empty() : Optional.of(entry());
        return new Explanation(
                cell,
                value,
                restoredBy,
                cause,
                sheet.cell(chain.start()),
                chain.consequences(sheet.rows(), sheet.columns()));
    }

    /** Walks back to the last change of the cell. If that restored an earlier version, returns which. */
    private @Nullable Version lastChange() {
        while (version.number > 0) {
            Sheet before = version.before(sheet);
            if (before.find(cell) != value) {
                Action action = version.event().action();
                return action instanceof Action.Revert revert
                        ? version.find(revert.to())
                        : version instanceof Move ? version.top() : null;
            }
            sheet = before;
            version = version.previous();
        }
        return null;
    }

    private History.Entry entry() {
        Sheet after = sheet;
        return new History.Entry(now.head, version, () -> after);
    }

    /** Returns a test for the cells to which the event itself gave their value. */
    private LongPredicate named() {
        Action action = version.number == 0 ? null : version.event().action();
        if (action instanceof Action.Paste paste) {
            return fact -> {
                Cell pasted = sheet.cell(fact);
                int row = paste.rows().indexOf(pasted.row());
                int column = paste.columns().indexOf(pasted.column());
                return row >= 0
                        && column >= 0
                        && paste.values().get(row).get(column).isPresent();
            };
        }
        Area area = action instanceof Action.Toggle toggle
                ? toggle.area()
                : action instanceof Action.Set set ? set.area() : null;
        if (area != null) {
            Block block = new Block(sheet, area);
            Sheet before = version.before(sheet);
            return fact -> block.contains(Fact.slot(fact), Fact.column(fact)) && !before.holds(fact);
        }
        Set<Cell> listed = new HashSet<>();
        RowTree.walk(
                action instanceof Action.AddRows add
                        ? add.rows()
                        : version.era.definition().rows(),
                (row, parent) -> row.on().forEach(column -> listed.add(new Cell(row.id(), column))));
        return fact -> sheet.isLocked(Fact.slot(fact), Fact.column(fact))
                || (Fact.isOn(fact) && listed.contains(sheet.cell(fact)));
    }

    /** A new rule clears a cell because of some other cell, which kept its value. */
    private Optional<Chain> byDefinition(long fact) {
        if (version.number == 0
                || !(version.event().action() instanceof Action.Redefine)
                || version.before(sheet).find(cell) == null) {
            return Optional.empty();
        }
        Difference redefined = entry().difference();
        return sheet.scheme().rules().cause(fact, other -> sheet.holds(other) && !redefined.changes(sheet.cell(other)));
    }
}
