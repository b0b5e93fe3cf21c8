package dev.checkgrid.table.guess;

import dev.checkgrid.Grid;
import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.read.Table;
import dev.checkgrid.text.Refusal;
import io.vavr.control.Either;
import java.util.Arrays;
import java.util.function.Supplier;

/** One attempt to read one table, which ends in a grid or a refusal. */
public final class TableReading {
    private final Findings findings = new Findings();
    private final Choices choices;
    private final Marks marks;
    private final Either<Refusal, Grid> outcome;
    private boolean hasPlainMarks;
    private boolean isLegend;

    TableReading(Supplier<Table> table, Choices choices) {
        this.choices = choices;
        marks = new Marks(choices.marks);
        outcome = attempt(table);
    }

    private Either<Refusal, Grid> attempt(Supplier<Table> table) {
        try {
            return Either.right(read(table.get()));
        } catch (Refusal refusal) {
            return Either.left(refusal);
        }
    }

    private Grid read(Table whole) {
        findings.warnings.addAll(whole.warnings());
        Table table = unfence(skipRows(whole));
        if (table.height() == 0) {
            throw new Refusal("The table is empty. It needs a row of column names, and rows of marks below.");
        }
        table = Legend.remove(table, marks, choices, findings);
        HeaderGuess guess = new HeaderGuess(table, marks);
        hasPlainMarks = guess.hasPlainMarks();
        Header header = guess.find(choices, findings);
        header.accountFor(findings);
        Body body = new Body(table, header, marks, findings);
        isLegend = Legend.isWhole(body);
        Grid grid = PairGuess.of(body, choices, findings)
                .map(pairs -> new PairReading(body, pairs, findings).toGrid())
                .orElseGet(() -> new MatrixReading(body, choices, findings).toGrid());
        if (!findings.anyOn) {
            findings.warnings.add("No cell is on."
                    + (table.origin() == Table.Origin.SHEET
                            ? " Colours, pictures and form controls are not read: type a mark such as x into those cells."
                            : " If some should be, say which texts mean on with --on."));
        }
        return grid;
    }

    private Table skipRows(Table table) {
        if (choices.skippedRows.isEmpty()) {
            return table;
        }
        int[] rows = choices.skippedRows.stream()
                .mapToInt(number -> {
                    int row = table.rowNumbered(number);
                    if (row < 0) {
                        throw new Refusal("Row " + number
                                + " is blank, or not in the table. Give --skip-row the number in the file, from 1.");
                    }
                    return row;
                })
                .toArray();
        findings.account.add("Skipped: " + table.places(rows) + ".");
        return table.part(row -> Arrays.binarySearch(rows, row) < 0, table.width());
    }

    /** Text that was copied from a chat or a README comes between code fences. */
    private Table unfence(Table table) {
        int last = table.height() - 1;
        if (last < 1 || !isFence(table, 0) || !isFence(table, last)) {
            return table;
        }
        findings.account.add("Left out as a code fence: " + table.places(0, last) + ".");
        return table.part(row -> row > 0 && row < last, table.width());
    }

    private static boolean isFence(Table table, int row) {
        return table.filled(row).count() == 1 && table.text(row, 0).matches("(```|~~~)\\w*");
    }

    /** Returns true if the table is meant as a grid, even if it has faults. */
    boolean holdsGrid() {
        return !isLegend && (outcome.isRight() ? findings.anyMarked : hasPlainMarks);
    }

    /** Returns true for rows and columns that are still to be filled in. */
    boolean isTemplate() {
        return outcome.exists(grid -> grid.columns().size() > 1 && !grid.rows().isEmpty());
    }

    Either<Refusal, Grid> outcome() {
        return outcome;
    }

    public Grid grid() {
        return outcome.getOrElseThrow(refusal -> refusal);
    }

    public Findings findings() {
        return findings;
    }
}
