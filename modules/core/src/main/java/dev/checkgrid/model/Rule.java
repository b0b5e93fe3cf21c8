package dev.checkgrid.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A rule over two or more different members. Exactly one of the three lists names them.
 *
 * @param kind what the rule demands
 * @param columns the members of a rule that holds in every row
 * @param rows the members of a rule that holds in every column that is not tri-state
 * @param cells the members of a rule between single cells
 */
public record Rule(Kind kind, List<String> columns, List<String> rows, List<Cell> cells) {
    /** What a rule demands of its members. */
    public enum Kind {
        /** The members always agree. */
        LINK,
        /** Each member needs the next: checking one checks all after it, and clearing one clears all before it. */
        REQUIRES,
        /** At most one member is on: checking one clears the others. */
        EXCLUSIVE;

        /** Returns the name that the log uses, such as {@code link}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Copies the lists, and checks the members. */
    public Rule {
        requireNonNull(kind, "kind");
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        cells = List.copyOf(cells);
        List<?> members = Stream.of(columns, rows, cells).flatMap(List::stream).toList();
        if (members.size() != Math.max(columns.size(), Math.max(rows.size(), cells.size()))) {
            throw new Refusal("A " + kind + " rule mixes scopes. Give it just one of columns, rows and cells.");
        }
        if (members.size() < 2 || new HashSet<>(members).size() < members.size()) {
            throw new Refusal(
                    "The rule " + describe(kind, columns, rows, cells) + " must name two or more members, each once.");
        }
    }

    /** Returns a rule between columns, which holds in every row. */
    public static Rule ofColumns(Kind kind, String... columns) {
        return new Rule(kind, List.of(columns), List.of(), List.of());
    }

    /** Returns a rule between rows, which holds in every column that is not tri-state. */
    public static Rule ofRows(Kind kind, String... rows) {
        return new Rule(kind, List.of(), List.of(rows), List.of());
    }

    /** Returns a rule between single cells. */
    public static Rule ofCells(Kind kind, Cell... cells) {
        return new Rule(kind, List.of(), List.of(), List.of(cells));
    }

    /** Returns the kind and the first members, for use in a message. */
    @Override
    public String toString() {
        return describe(kind, columns, rows, cells);
    }

    private static String describe(Kind kind, List<String> columns, List<String> rows, List<Cell> cells) {
        if (!cells.isEmpty()) {
            String first = cells.stream().limit(6).map(Cell::toString).collect(joining(", "));
            return kind + "(cells " + first + (cells.size() > 6 ? ", …)" : ")");
        }
        return kind + (rows.isEmpty() ? "(columns " + Text.quoteAll(columns) : "(rows " + Text.quoteAll(rows)) + ")";
    }
}
