package dev.checkgrid.log.json;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JsonToken;

/** Reads a definition, and counts its rows on the way so that one past the limits is refused early. */
final class GridParser {
    static final Map<String, Note.Color> COLORS = Json.byName(Note.Color.values());

    private static final Map<String, Headers> HEADERS = Json.byName(Headers.values());
    private static final Map<String, Rule.Kind> KINDS = Json.byName(Rule.Kind.values());
    private static final List<String> GRID =
            List.of("title", "headers", "columns", "rows", "rules", "counts", "absent", "inherits");
    private static final List<String> INHERITANCE = List.of("column", "from", "except");
    private static final List<String> AREA = List.of("rows", "columns");
    private static final List<String> COUNT = List.of("rows", "columns", "per", "min", "max");
    private static final Map<String, Count.Per> PERS = Json.byName(new Count.Per[] {Count.Per.ROW, Count.Per.COLUMN});
    private static final List<String> COLUMN = List.of("id", "label", "triState", "locked");
    private static final List<String> ROW = List.of("id", "label", "on", "mixed", "locked", "note", "rows");
    private static final List<String> NOTE = List.of("text", "color");
    private static final List<String> RULE = List.of("rule", "columns", "rows", "cells");

    private final Json json;
    private int leaves;
    private int groups;

    GridParser(Json json) {
        this.json = json;
    }

    Grid grid() {
        Grid.Builder grid = Grid.builder();
        Keys keys = new Keys("a grid", GRID);
        json.enter("a grid");
        for (String key = keys.next(json); key != null; key = keys.next(json)) {
            switch (key) {
                case "title" -> grid.title(json.longText());
                case "headers" -> grid.headers(json.choice(HEADERS));
                case "columns" -> grid.columns(json.list(Limits.COLUMNS, "columns", this::column));
                case "rows" -> grid.rows(rows(0));
                case "counts" -> grid.counts(json.list(Limits.RULES, "rules and counts", this::count));
                case "absent" -> grid.absent(json.list(Limits.CELLS, "cells", this::area));
                case "inherits" -> grid.inherits(json.list(Limits.COLUMNS, "columns", this::inheritance));
                default -> grid.rules(json.list(Limits.RULES, "rules", this::rule));
            }
        }
        return grid.build();
    }

    Column column() {
        if (json.isAt(JsonToken.VALUE_STRING)) {
            return Column.of(json.id());
        }
        String id = null;
        String label = null;
        boolean triState = false;
        boolean locked = false;
        Keys keys = new Keys("a column", COLUMN);
        json.enter("an id or a column");
        for (String key = keys.next(json); key != null; key = keys.next(json)) {
            switch (key) {
                case "id" -> id = json.id();
                case "label" -> label = json.label();
                case "triState" -> triState = json.bool();
                default -> locked = json.bool();
            }
        }
        id = keys.require(id, "id");
        return new Column(id, requireNonNullElse(label, id), triState, locked);
    }

    private List<Row> rows(int depth) {
        Checks.atMost(Limits.DEPTH, depth, "groups deep");
        return json.list(Integer.MAX_VALUE, "rows", () -> row(depth));
    }

    Row row(int depth) {
        Row row = json.isAt(JsonToken.VALUE_STRING) ? Row.of(json.label()) : fullRow(depth);
        if (row.rows() == null) {
            Checks.atMost(Limits.ROWS, ++leaves, "rows");
        } else {
            Checks.atMost(Limits.ROWS, ++groups, "groups");
        }
        return row;
    }

    private Row fullRow(int depth) {
        String id = null;
        String label = null;
        List<String> on = List.of();
        List<String> mixed = List.of();
        List<String> locked = List.of();
        Note note = null;
        List<Row> rows = null;
        Keys keys = new Keys("a row", ROW);
        json.enter("an id or a row");
        for (String key = keys.next(json); key != null; key = keys.next(json)) {
            switch (key) {
                case "id" -> id = json.label();
                case "label" -> label = json.label();
                case "on" -> on = json.ids();
                case "mixed" -> mixed = json.ids();
                case "locked" -> locked = json.ids();
                case "note" -> note = note();
                default -> rows = rows(depth + 1);
            }
        }
        id = keys.require(id, "id");
        return new Row(id, requireNonNullElse(label, id), on, mixed, locked, note, rows);
    }

    private Note note() {
        String text = null;
        Note.Color color = Note.Color.YELLOW;
        Keys keys = new Keys("a note", NOTE);
        json.enter("an object with text and color");
        for (String key = keys.next(json); key != null; key = keys.next(json)) {
            if (key.equals("text")) {
                text = json.text(Limits.NOTE, "characters in a note");
            } else {
                color = json.choice(COLORS);
            }
        }
        return new Note(keys.require(text, "text"), color);
    }

    private Rule rule() {
        Rule.Kind kind = null;
        List<String> columns = List.of();
        List<String> rows = List.of();
        List<Cell> cells = List.of();
        Keys keys = new Keys("a rule", RULE);
        json.enter("a rule");
        for (String key = keys.next(json); key != null; key = keys.next(json)) {
            switch (key) {
                case "rule" -> kind = json.choice(KINDS);
                case "columns" -> columns = json.ids();
                case "rows" -> rows = json.ids();
                default -> cells = json.list(Limits.CELLS, "cells", this::cell);
            }
        }
        return new Rule(keys.require(kind, "rule"), columns, rows, cells);
    }

    private Area area() {
        List<String> rows = null;
        List<String> columns = null;
        Keys keys = new Keys("an area", AREA);
        json.enter("an area");
        for (String key = keys.next(json); key != null; key = keys.next(json)) {
            if (key.equals("rows")) {
                rows = json.ids();
            } else {
                columns = json.ids();
            }
        }
        return new Area(rows, columns);
    }

    private Inheritance inheritance() {
        String column = null;
        List<String> from = null;
        List<String> except = List.of();
        Keys keys = new Keys("a column that inherits", INHERITANCE);
        json.enter("an object with column and from");
        for (String key = keys.next(json); key != null; key = keys.next(json)) {
            switch (key) {
                case "column" -> column = json.id();
                case "from" -> from = json.ids();
                default -> except = json.ids();
            }
        }
        return new Inheritance(keys.require(column, "column"), keys.require(from, "from"), except);
    }

    private Count count() {
        List<String> rows = null;
        List<String> columns = null;
        Count.Per per = Count.Per.AREA;
        Long min = null;
        Long max = null;
        Keys keys = new Keys("a count", COUNT);
        json.enter("a count");
        for (String key = keys.next(json); key != null; key = keys.next(json)) {
            switch (key) {
                case "rows" -> rows = json.ids();
                case "columns" -> columns = json.ids();
                case "per" -> per = json.choice(PERS);
                case "min" -> min = json.integer();
                default -> max = json.integer();
            }
        }
        Area area = new Area(rows, columns);
        if (min == null && max == null) {
            throw new Refusal("A count has neither \"min\" nor \"max\". Give it one or both.");
        }
        Count count = min == null
                ? Count.atMost(requireNonNull(max), area)
                : max == null ? Count.atLeast(min, area) : Count.between(min, max, area);
        return per == Count.Per.ROW ? count.perRow() : per == Count.Per.COLUMN ? count.perColumn() : count;
    }

    private Cell cell() {
        List<String> ids = json.ids();
        if (ids.size() != 2) {
            throw new Refusal("A cell of a rule is given as [" + Text.quoteAll(ids) + "]. Give a row and a column.");
        }
        return new Cell(ids.get(0), ids.get(1));
    }
}
