package dev.checkgrid;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.internal.grid.CellMarks;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridSchema;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.HeirEdits;
import dev.checkgrid.internal.grid.SharedParts;
import dev.checkgrid.internal.start.LogStart;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a grid: its columns, rows, rules and starting values. Immutable, and equal to any definition with
 * the same parts.
 */
public final class Grid {
    private final String title;
    private final Headers headers;
    private final List<Column> columns;
    private final @Nullable List<Row> rows;
    private final List<Rule> rules;
    private final List<Count> counts;
    private final List<Area> absent;
    private final List<Inheritance> inherits;
    /** Null unless this is the start of a log that has been forgotten up to a version. */
    final @Nullable LogStart<Grid> logStart;

    private final io.vavr.Lazy<GridState> listed;
    private final io.vavr.Lazy<GridState> start;

    private Grid(Builder builder) {
        title = builder.title;
        headers = builder.headers;
        columns = SharedParts.of(builder.columns);
        rows = builder.rows == null ? null : SharedParts.ofRows(builder.rows);
        rules = SharedParts.of(builder.rules);
        counts = SharedParts.of(builder.counts);
        absent = SharedParts.of(builder.absent);
        inherits = SharedParts.of(builder.inherits);
        listed = io.vavr.Lazy.of(
                () -> GridState.of(title, headers, columns, rows(), rules, counts, absent, inherits, false));
        start = inherits.isEmpty() ? listed : listed.map(HeirEdits::start);
        logStart = null;
    }

    Grid(Grid other, LogStart<Grid> first) {
        title = other.title;
        headers = other.headers;
        columns = other.columns;
        rows = other.rows;
        rules = other.rules;
        counts = other.counts;
        absent = other.absent;
        inherits = other.inherits;
        listed = other.listed;
        start = listed.map(grid -> CellMarks.apply(grid, first.cells(), first.latched()));
        logStart = first;
    }

    /** Starts a definition. */
    public static Builder builder() {
        return new Builder();
    }

    static Grid of(GridState grid) {
        GridSchema schema = grid.schema();
        return builder()
                .title(schema.title())
                .headers(schema.headers())
                .columns(schema.columns().list())
                .rows(grid.toRows())
                .rules(schema.rules().list())
                .counts(schema.counts())
                .absent(CellSet.absent(grid).toAreas())
                .inherits(HeirEdits.toDefinition(grid))
                .build();
    }

    /** Returns the title, which may be empty. */
    public String title() {
        return title;
    }

    /** Returns how headers sum up their areas. */
    public Headers headers() {
        return headers;
    }

    /** Returns the columns, left to right. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns the rows and groups at the top level. */
    public List<Row> rows() {
        return requireNonNullElse(rows, List.of());
    }

    /** Returns false if the rows were left out, which makes a redefinition keep the present ones. */
    public boolean listsRows() {
        return rows != null;
    }

    /** Returns the rules, as listed. */
    public List<Rule> rules() {
        return rules;
    }

    /** Returns the counts, as listed. */
    public List<Count> counts() {
        return counts;
    }

    /** Returns the areas whose cells are absent, as listed. */
    public List<Area> absent() {
        return absent;
    }

    /** Returns the columns that inherit, as listed. */
    public List<Inheritance> inherits() {
        return inherits;
    }

    /**
     * Returns the version that a log with this definition starts at. That is 0, unless this came from a log that has been
     * forgotten up to a later one. Such a definition also holds that version's values, which its rows do not list.
     */
    public long firstVersion() {
        return logStart == null ? 0 : logStart.version();
    }

    /** Returns a builder that holds all of this definition, to add to it. What it builds starts at version 0. */
    public Builder toBuilder() {
        Builder builder = builder()
                .title(title)
                .headers(headers)
                .columns(columns)
                .rules(rules)
                .counts(counts)
                .absent(absent)
                .inherits(inherits);
        return rows == null ? builder : builder.rows(rows);
    }

    /** Returns the starting values, which need not meet the counts. */
    GridState start() {
        return start.get();
    }

    /** Returns the starting values before the heirs are worked out. */
    GridState listed() {
        return listed.get();
    }

    /** What names rows cannot be checked until there are rows, which a redefinition may supply. */
    private void check() {
        Checks.atMost(Limits.RULES, (long) rules.size() + counts.size(), "rules and counts");
        Checks.atMost(Limits.TEXT, title.length(), "characters in a title or author");
        if (listsRows()) {
            listed();
        } else {
            GridState.of(
                    title,
                    headers,
                    columns,
                    List.of(),
                    rules.stream().filter(rule -> !rule.columns().isEmpty()).toList(),
                    counts.stream().filter(count -> count.area().rows() == null).toList(),
                    absent.stream().map(area -> new Area(null, area.columns())).toList(),
                    inherits.stream().map(Inheritance::withExcept).toList(),
                    false);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid grid
                && title.equals(grid.title)
                && headers == grid.headers
                && columns.equals(grid.columns)
                && Objects.equals(rows, grid.rows)
                && rules.equals(grid.rules)
                && counts.equals(grid.counts)
                && absent.equals(grid.absent)
                && inherits.equals(grid.inherits)
                && Objects.equals(logStart, grid.logStart);
    }

    @Override
    public int hashCode() {
        return Objects.hash(title, headers, columns, rows, rules, counts, absent, inherits);
    }

    @Override
    public String toString() {
        return "Grid[" + quote(title) + ", " + columns.size() + " columns, " + rows().size() + " top-level rows, "
                + rules.size() + " rules]";
    }

    /** Gathers a definition. Each call adds to what earlier calls gave. For one thread. */
    public static final class Builder {
        private String title = "";
        private Headers headers = Headers.TRI_STATE;
        private final List<Column> columns = new ArrayList<>();
        private @Nullable List<Row> rows;
        private final List<Rule> rules = new ArrayList<>();
        private final List<Count> counts = new ArrayList<>();
        private final List<Area> absent = new ArrayList<>();

        private final List<Inheritance> inherits = new ArrayList<>();

        private Builder() {}

        /** Sets the title. */
        public Builder title(String title) {
            this.title = requireNonNull(title, "title");
            return this;
        }

        /** Sets the header mode, which is {@link Headers#TRI_STATE} otherwise. */
        public Builder headers(Headers headers) {
            this.headers = requireNonNull(headers, "headers");
            return this;
        }

        /** Adds plain columns, labelled with their ids. */
        public Builder columns(String... ids) {
            return columns(Stream.of(ids).map(Column::of).toList());
        }

        /** Adds columns. */
        public Builder columns(Column... columns) {
            return columns(List.of(columns));
        }

        /** Adds columns. */
        public Builder columns(List<Column> columns) {
            this.columns.addAll(columns);
            return this;
        }

        /** Adds rows that start off, labelled with their ids. */
        public Builder rows(String... ids) {
            return rows(Stream.of(ids).map(Row::of).toList());
        }

        /** Adds rows and groups. */
        public Builder rows(Row... rows) {
            return rows(List.of(rows));
        }

        /** Adds rows and groups. An empty list says that there are none, which differs from leaving them out. */
        public Builder rows(List<Row> rows) {
            this.rows = requireNonNullElse(this.rows, new ArrayList<>());
            this.rows.addAll(rows);
            return this;
        }

        /** Adds a rule of any kind and scope. */
        public Builder rule(Rule rule) {
            return rules(List.of(rule));
        }

        /** Adds rules. */
        public Builder rules(List<Rule> rules) {
            this.rules.addAll(rules);
            return this;
        }

        /** Makes columns agree in every row. */
        public Builder linkColumns(String... ids) {
            return rule(Rule.ofColumns(Rule.Kind.LINK, ids));
        }

        /** Makes each column need the next, as in {@code requiresColumns("admin", "write", "read")}. */
        public Builder requiresColumns(String... ids) {
            return rule(Rule.ofColumns(Rule.Kind.REQUIRES, ids));
        }

        /** Lets at most one of these columns be on in a row. */
        public Builder exclusiveColumns(String... ids) {
            return rule(Rule.ofColumns(Rule.Kind.EXCLUSIVE, ids));
        }

        /** Makes each row a radio group over these columns: exactly one is on, in each row that has a cell there. */
        public Builder radioColumns(String... ids) {
            return exclusiveColumns(ids)
                    .count(Count.atLeast(1, new Area(null, List.of(ids))).perRow());
        }

        /** Refuses whatever would leave fewer cells of an area on. */
        public Builder atLeast(long min, Area area) {
            return count(Count.atLeast(min, area));
        }

        /** Refuses whatever would leave more cells of an area on. */
        public Builder atMost(long max, Area area) {
            return count(Count.atMost(max, area));
        }

        /** Adds a count of any kind. */
        public Builder count(Count count) {
            return counts(List.of(count));
        }

        /** Adds counts. */
        public Builder counts(List<Count> counts) {
            this.counts.addAll(counts);
            return this;
        }

        /** Says that the cells of some areas have no box. */
        public Builder absent(Area... areas) {
            return absent(List.of(areas));
        }

        /** Says that the cells of some areas have no box. */
        public Builder absent(List<Area> areas) {
            absent.addAll(areas);
            return this;
        }

        /** Lets a column have whatever one of some others has, as in {@code inherit("editor", "viewer")}. */
        public Builder inherit(String column, String... parents) {
            return inherit(Inheritance.of(column, parents));
        }

        /** Lets a column inherit, with exceptions. */
        public Builder inherit(Inheritance inheritance) {
            return inherits(List.of(inheritance));
        }

        /** Lets columns inherit. */
        public Builder inherits(List<Inheritance> inherits) {
            this.inherits.addAll(inherits);
            return this;
        }

        /**
         * Checks and returns the definition. The rules complete its starting values; {@link Load} takes values as they
         * are. Whether they meet the counts is checked when a grid is started, since a load or a redefinition brings others.
         *
         * @throws IllegalArgumentException for a repeated or unknown id, rules under which a cell could never be on,
         *     starting values or locks that contradict the rules, a value on an absent cell, a column that cannot inherit as listed, or a grid past the {@link Limits}
         */
        public Grid build() {
            Grid grid = new Grid(this);
            grid.check();
            return grid;
        }
    }
}
