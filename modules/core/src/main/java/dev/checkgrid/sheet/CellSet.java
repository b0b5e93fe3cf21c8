package dev.checkgrid.sheet;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.rule.Clusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Some cells of one sheet, as rows by column. A set of another sheet is matched to it by ids. Immutable. */
public final class CellSet {
    private final Sheet sheet;
    private final Bits[] rows;

    private CellSet(Sheet sheet, Bits[] rows) {
        this.sheet = sheet;
        this.rows = rows;
    }

    public static CellSet of(Sheet sheet, IntFunction<Bits> rowsOfColumn) {
        Bits[] rows = new Bits[sheet.columns().size()];
        Arrays.setAll(rows, rowsOfColumn);
        return new CellSet(sheet, rows);
    }

    /** Passes over ids that the sheet lacks. */
    public static CellSet of(Sheet sheet, Area area) {
        return of(sheet, new Block(sheet, sheet.known(area))::rowsIn);
    }

    /** Passes over cells that the sheet lacks. */
    public static CellSet of(Sheet sheet, Iterable<Cell> cells) {
        Builder builder = new Builder(sheet);
        for (Cell cell : cells) {
            int slot = sheet.rows().findLeaf(cell.row());
            int column = sheet.columns().find(cell.column());
            if (slot >= 0 && column >= 0) {
                builder.add(slot, column);
            }
        }
        return builder.build();
    }

    public static CellSet none(Sheet sheet) {
        return of(sheet, column -> Bits.EMPTY);
    }

    public static CellSet all(Sheet sheet) {
        return of(sheet, column -> sheet.rows().leaves());
    }

    public static CellSet on(Sheet sheet) {
        return of(sheet, sheet.values()::on);
    }

    public static CellSet with(Sheet sheet, State value) {
        CellSet mixed = of(sheet, sheet.values()::mixed);
        return value == State.ON
                ? on(sheet)
                : value == State.MIXED ? mixed : all(sheet).minus(on(sheet)).minus(mixed);
    }

    public static CellSet absent(Sheet sheet) {
        return of(sheet, sheet.locks().absent()::get);
    }

    /** Returns the cells of a sheet whose value or absence differs in another. One that the other lacks counts as off. */
    public static CellSet changed(Sheet other, Sheet sheet) {
        Overlay overlay = new Overlay(other, sheet);
        return of(sheet, column -> overlay.changedCells(column).or(overlay.changedAbsences(column)));
    }

    /** Returns the cells of a sheet that another lacks. */
    public static CellSet missing(Sheet other, Sheet sheet) {
        return other.sharesFrameWith(sheet) ? none(sheet) : all(sheet).minus(all(other));
    }

    public Sheet sheet() {
        return sheet;
    }

    public Bits rows(int column) {
        return rows[column];
    }

    /** Returns those that another sheet has too, as cells of that. */
    public CellSet in(Sheet other) {
        if (other.sharesFrameWith(sheet)) {
            return new CellSet(other, rows);
        }
        UnaryOperator<Bits> translate = other.rows().translatorFrom(sheet.rows());
        return of(other, column -> {
            int here = sheet.columns().find(other.columns().get(column).id());
            return here < 0 ? Bits.EMPTY : translate.apply(rows[here]);
        });
    }

    public CellSet or(CellSet other) {
        return combine(other, Bits::or);
    }

    public CellSet and(CellSet other) {
        return combine(other, Bits::and);
    }

    public CellSet minus(CellSet other) {
        return combine(other, Bits::minus);
    }

    private CellSet combine(CellSet other, BinaryOperator<Bits> operator) {
        Bits[] theirs = other.in(sheet).rows;
        return of(sheet, column -> operator.apply(rows[column], theirs[column]));
    }

    /** Returns these cells with all that rules connect them to. */
    public CellSet clusters() {
        return new CellSet(sheet, Clusters.around(sheet.scheme().rules(), rows));
    }

    public boolean isEmpty() {
        return Arrays.stream(rows).allMatch(Bits::isEmpty);
    }

    public long count() {
        return Arrays.stream(rows).mapToLong(Bits::count).sum();
    }

    /** In grid order. */
    public Stream<Cell> stream() {
        return isEmpty() ? Stream.empty() : new Block(sheet, Area.all()).cells(this::rows);
    }

    /** Returns areas that list just these cells. Columns with the same rows share one. */
    public List<Area> toAreas() {
        Map<List<String>, List<String>> columnsByRows = new LinkedHashMap<>();
        for (int column = 0; column < rows.length; column++) {
            if (!rows[column].isEmpty()) {
                columnsByRows
                        .computeIfAbsent(sheet.rows().idsOf(rows[column]), ids -> new ArrayList<>())
                        .add(sheet.columns().get(column).id());
            }
        }
        return columnsByRows.entrySet().stream()
                .map(area -> new Area(area.getKey(), area.getValue()))
                .toList();
    }

    /** Gathers many cells in place. */
    public static final class Builder {
        private final Sheet sheet;
        private final Bits.Builder[] rows;

        public Builder(Sheet sheet) {
            this.sheet = sheet;
            rows = new Bits.Builder[sheet.columns().size()];
            Arrays.setAll(rows, column -> new Bits.Builder());
        }

        public void add(int slot, int column) {
            rows[column].add(slot);
        }

        /** Hands over the cells, and is empty again. */
        public CellSet build() {
            return of(sheet, column -> rows[column].build());
        }
    }
}
