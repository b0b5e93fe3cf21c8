package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rule.RuleSet;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Headers;
import java.util.List;

/** What a grid is apart from its rows and values. */
public record GridSchema(
        String title, Headers headers, Columns columns, RuleSet rules, List<Count> counts, Parents parents) {

    GridSchema with(Columns otherColumns, RuleSet otherRules) {
        return new GridSchema(
                title, headers, otherColumns, otherRules, counts, parents.among(otherColumns, otherRules));
    }

    GridSchema with(Parents other) {
        return new GridSchema(title, headers, columns, rules, counts, other);
    }

    /**
     * Whether the rows are the things that are granted, and the columns those who hold them. Rules hold between permissions,
     * and those who hold them inherit. So it is taken to be so if a column inherits, or there are rules between rows and none between columns.
     */
    public boolean grantsRows() {
        return !parents.isEmpty()
                || (rules.list().stream().anyMatch(rule -> !rule.rows().isEmpty())
                        && rules.list().stream().allMatch(rule -> rule.columns().isEmpty()));
    }

    /** Joins the names of some rows and columns, as in {@code Write for Ops}: first what is granted, and then to whom. */
    public String nameOfCells(String rowNames, String columnNames) {
        return grantsRows()
                ? Words.of("area.cells", rowNames, columnNames)
                : Words.of("area.cells", columnNames, rowNames);
    }

    boolean sameAs(GridSchema other) {
        return title.equals(other.title)
                && headers == other.headers
                && columns.list().equals(other.columns.list())
                && rules.list().equals(other.rules.list())
                && counts.equals(other.counts)
                && parents.sameAs(other.parents);
    }
}
