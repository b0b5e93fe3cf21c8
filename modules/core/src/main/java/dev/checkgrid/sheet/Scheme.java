package dev.checkgrid.sheet;

import dev.checkgrid.model.Count;
import dev.checkgrid.model.Headers;
import dev.checkgrid.rows.Columns;
import dev.checkgrid.rule.RuleBook;
import java.util.List;

/** What a grid is apart from its rows and values. */
public record Scheme(String title, Headers headers, Columns columns, RuleBook rules, List<Count> counts) {

    boolean sameAs(Scheme other) {
        return title.equals(other.title)
                && headers == other.headers
                && columns.list().equals(other.columns.list())
                && rules.list().equals(other.rules.list())
                && counts.equals(other.counts);
    }
}
