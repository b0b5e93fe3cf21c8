package dev.checkgrid;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.sheet.Block;
import dev.checkgrid.sheet.Overlay;
import dev.checkgrid.sheet.Sheet;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells that an event addressed or changed, to be found again in any sheet of its log. Immutable. */
final class AffectedCells {
    /** So few cells are found faster by their ids than by matching the slots of two sheets. */
    private static final int FEW = 64;

    private final Sheet sheet;
    private final Bits[] rowsByColumn;
    private final @Nullable List<Cell> few;

    AffectedCells(Action action, Sheet before, Sheet after) {
        sheet = after;
        rowsByColumn = addressed(action, after);
        Overlay overlay = new Overlay(before, after);
        Arrays.setAll(rowsByColumn, column -> rowsByColumn[column].or(overlay.changedCells(column)));
        few = Stream.of(rowsByColumn).mapToLong(Bits::count).sum() <= FEW
                ? cells(after, rowsByColumn).toList()
                : null;
    }

    private static Bits[] addressed(Action action, Sheet sheet) {
        Bits[] addressed = Bits.empties(sheet.columns().size());
        Area area = action instanceof Action.Toggle toggle
                ? toggle.area()
                : action instanceof Action.Set set ? set.area() : null;
        if (area != null) {
            Bits rows = sheet.rows().leavesOf(area.rows());
            IntStream.of(sheet.columns().indexes(area.columns())).forEach(column -> addressed[column] = rows);
        } else if (action instanceof Action.Paste paste) {
            int[] slots = paste.rows().stream().mapToInt(sheet.rows()::leaf).toArray();
            for (int i = 0; i < paste.columns().size(); i++) {
                int place = i;
                addressed[sheet.columns().index(paste.columns().get(i))] = Bits.of(IntStream.range(0, slots.length)
                        .filter(row -> paste.values().get(row).get(place).isPresent())
                        .map(row -> slots[row]));
            }
        }
        return addressed;
    }

    boolean isEmpty() {
        return few != null && few.isEmpty();
    }

    /** Returns the cells that another sheet has too, as its slots for each of its columns. */
    Bits[] in(Sheet other) {
        Bits[] there = Bits.empties(other.columns().size());
        if (few == null) {
            UnaryOperator<Bits> translate = other.rows().translatorFrom(sheet.rows());
            Arrays.setAll(there, column -> {
                int here = sheet.columns().find(other.columns().get(column).id());
                return here < 0 ? Bits.EMPTY : translate.apply(rowsByColumn[here]);
            });
            return there;
        }
        for (Cell cell : few) {
            int slot = other.rows().findLeaf(cell.row());
            int column = other.columns().find(cell.column());
            if (slot >= 0 && column >= 0) {
                there[column] = there[column].with(slot, true);
            }
        }
        return there;
    }

    /** Returns those of the cells that have another value in one sheet than in the one before. */
    Stream<Cell> changed(Sheet before, Sheet after) {
        if (few != null) {
            return few.stream().filter(cell -> {
                State value = after.find(cell);
                return value != null && value != requireNonNullElse(before.find(cell), State.OFF);
            });
        }
        Bits[] changed = in(after);
        Overlay overlay = new Overlay(before, after);
        Arrays.setAll(
                changed,
                column -> changed[column].isEmpty() ? Bits.EMPTY : changed[column].and(overlay.changedCells(column)));
        return Stream.of(changed).allMatch(Bits::isEmpty) ? Stream.empty() : cells(after, changed);
    }

    private static Stream<Cell> cells(Sheet sheet, Bits[] rowsByColumn) {
        return new Block(sheet, Area.all()).cells(column -> rowsByColumn[column]);
    }
}
