package dev.checkgrid;

import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.rows.RowTree;
import dev.checkgrid.rule.Chain;
import dev.checkgrid.rule.Fact;
import dev.checkgrid.sheet.CellSet;
import dev.checkgrid.sheet.Sheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches a history backwards for the event that gave a cell its value. */
final class Inquiry {
    private final Snapshot now;
    private final Cell cell;
    private final State value;
    private final boolean absent;
    private Version version;
    private Sheet sheet;

    Inquiry(Snapshot now, Cell cell) {
        this.now = now;
        this.cell = cell;
        value = now.cell(cell.row(), cell.column());
        absent = now.isAbsent(cell.row(), cell.column());
        version = now.head;
        sheet = now.sheet;
    }

    Explanation explain() {
        List<History.Entry> restoredBy = new ArrayList<>();
        for (Version restored = lastChange(); restored != null; restored = lastChange()) {
            restoredBy.add(entry());
            sheet = version.sheetOf(restored, sheet);
            version = restored;
        }
        long fact = sheet.factAt(sheet.rows().leaf(cell.row()), sheet.columns().index(cell.column()));
        Chain chain = sheet.scheme()
                .rules()
                .cause(
                        fact,
                        named(version.number == 0 ? null : version.event().action())
                                .and(sheet::holds))
                .or(() -> byDefinition(fact))
                .filter(any -> !absent)
                .orElse(new Chain(fact, List.of()));
        Optional<History.Entry> cause = version.number == 0 ? Optional.empty() : Optional.of(entry());
        return new Explanation(
                cell,
                value,
                restoredBy,
                cause,
                sheet.cell(chain.start()),
                chain.consequences(sheet.rows(), sheet.columns()).stream()
                        .filter(step -> !sheet.isAbsent(step.cell()))
                        .toList());
    }

    /** Walks back to the last change of the cell. If that restored an earlier version, returns which. */
    private @Nullable Version lastChange() {
        while (version.number > 0) {
            Sheet before = version.before(sheet);
            if (!hasValue(before)) {
                return restored();
            }
            sheet = before;
            version = version.previous();
        }
        return null;
    }

    private boolean hasValue(Sheet some) {
        return some.find(cell) == value && some.isAbsent(cell) == absent;
    }

    private @Nullable Version restored() {
        if (version.event().action() instanceof Action.Revert revert) {
            return version.find(revert.to());
        }
        if (!(version instanceof Step step)) {
            return version.top();
        }
        Step original = version.era.originalOf(step);
        Version source = version.era.stands(original.number) ? original : original.previous();
        return original != step && hasValue(version.sheetOf(source, sheet)) ? source : null;
    }

    private History.Entry entry() {
        Sheet after = sheet;
        return new History.Entry(now.head, version, () -> after);
    }

    /** Returns a test for the cells to which the event itself gave their value. */
    private LongPredicate named(@Nullable Action action) {
        Set<Cell> listed = new HashSet<>();
        RowTree.walk(
                action == null || action instanceof Action.Redefine
                        ? version.era.definition().rows()
                        : Actions.parts(action).stream()
                                .flatMap(each ->
                                        each instanceof Action.AddRows add ? add.rows().stream() : Stream.empty())
                                .toList(),
                (row, parent) -> row.on().forEach(column -> listed.add(new Cell(row.id(), column))));
        CellSet addressed = action == null ? CellSet.none(sheet) : Actions.addressed(action, sheet);
        Sheet before = action == null ? sheet : version.before(sheet);
        boolean clicked = !addressed.isEmpty();
        return fact -> {
            Cell other = sheet.cell(fact);
            return (addressed.rows(Fact.column(fact)).contains(Fact.slot(fact))
                            && (action instanceof Action.Paste || before.find(other) != sheet.find(other)))
                    || (!clicked && sheet.isLocked(Fact.slot(fact), Fact.column(fact)))
                    || (Fact.isOn(fact) && listed.contains(other));
        };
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
