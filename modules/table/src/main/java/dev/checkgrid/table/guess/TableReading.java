package dev.checkgrid.table.guess;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.read.Table;
import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One attempt to read one table, which ends in a grid or a refusal. */
final class TableReading {
    private final Findings findings = new Findings();
    private final Choices choices;
    private final Marks marks;
    private final boolean besideOtherOn;
    private final Either<Refusal, Grid> outcome;
    private boolean hasPlainMarks;
    private boolean isLegend;

    /** @param besideOtherOn whether another part of the same grid has a mark for on that is no cross */
    TableReading(Supplier<Table> table, Choices choices, boolean besideOtherOn) {
        this.besideOtherOn = besideOtherOn;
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
        refusePolicy(table);
        table = Legend.remove(table, marks, choices, findings);
        HeaderGuess guess = new HeaderGuess(table, marks);
        hasPlainMarks = guess.hasPlainMarks();
        Header header = guess.find(choices, findings);
        header.accountFor(findings);
        Body body = new Body(table, header, marks, findings);
        isLegend = Legend.isWhole(body);
        findings.isExported = header.isMatrixExport() || header.isPairsExport();
        if (choices.known.isUpdate()) {
            // A stray cell shifts the marks after it into the wrong columns.
            body.refuseLongLines();
        }
        Grid grid = readLists(body)
                .or(() -> PairGuess.of(body, choices, findings).map(pairs -> readPairs(body, pairs)))
                .orElseGet(() -> new MatrixReading(body, choices, findings, besideOtherOn).toGrid());
        if (choices.known.isUpdate()) {
            refuseQualified();
        }
        if (!findings.anyOn) {
            findings.warnings.add("No cell is on."
                    + (table.origin() == Table.Origin.SHEET
                            ? " Colours, pictures and form controls are not read: type a mark such as x into those cells."
                            : " If some should be, say which texts mean on with --on."));
        }
        return grid;
    }

    /** Lists are split only if that makes a join table, with their column as one of its sides. */
    private Optional<Grid> readLists(Body body) {
        if (!choices.lists || findings.isExported || (choices.asksForMatrix() && !choices.asksForPairs())) {
            return Optional.empty();
        }
        for (int column : body.columns()) {
            if (Lists.areIn(body, column)) {
                Table split = Lists.split(body, column);
                Body lines = new Body(split, new Header(split, body.header.row()), marks, new Findings());
                Optional<PairLayout> pairs = PairGuess.of(lines, choices, new Findings())
                        .filter(layout -> layout.sides().contains(column));
                if (pairs.isPresent()) {
                    findings.warnings.add("The cells of " + body.header.quoted(column)
                            + " are read as lists of names. If each is one name, say --no-lists.");
                    return Optional.of(
                            new PairReading(lines, pairs.get(), findings, choices.known.isUpdate()).toGrid());
                }
            }
        }
        return Optional.empty();
    }

    private Grid readPairs(Body body, PairLayout pairs) {
        pairs.sides().stream()
                .filter(column -> choices.lists && !findings.isExported && Lists.mayBeIn(body, column))
                .forEach(
                        column -> findings.warnings.add(
                                "Each cell of " + body.header.quoted(column)
                                        + " is read as one name, though some may be lists. If they are, give the column a header that ends in s."));
        return new PairReading(body, pairs, findings, choices.known.isUpdate()).toGrid();
    }

    /** Its first line would be taken for a header, and lost. */
    private void refusePolicy(Table table) {
        if (choices.hasHeader
                && choices.headerRow == null
                && table.width() > 2
                && table.text(0, 0).equals("p")
                && IntStream.range(0, table.height())
                        .allMatch(row -> table.text(row, 0).matches("[pg]\\d?|#.*"))) {
            int[] others = IntStream.range(0, table.height())
                    .filter(row -> !table.text(row, 0).equals("p"))
                    .toArray();
            throw new Refusal(
                    "It is a Casbin policy, which has no header. If its p lines hold a role, an object and an action, read them with --no-header --columns-from B --group-column C --rows-from D"
                            + (others.length == 0
                                    ? "."
                                    : ", and leave out " + table.places(others)
                                            + " with --skip-row. A g line gives someone a role, which is for another grid."));
        }
    }

    /** An update changes no note, so the qualifier would be lost, and "x (remove)" would grant. */
    private void refuseQualified() {
        if (findings.firstQualified != null) {
            throw new Refusal(
                    "The mark in " + findings.firstQualified
                            + " has a footnote or qualifier, which an update cannot keep. Write a plain mark, or map the whole text with --on or --off.");
        }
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

    Grid grid() {
        return outcome.getOrElseThrow(refusal -> refusal);
    }

    Findings findings() {
        return findings;
    }
}
