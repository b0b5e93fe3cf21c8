package dev.checkgrid.log.json;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.start.LogStart;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Limits;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads what the first line of a forgotten log holds besides its grid. */
record LogStartParser(Json json) {
    private static final List<String> START = List.of("version", "cells", "latched", "upgrades", "earlier");
    private static final List<String> EARLIER = List.of("grid", "sameRows", "result");

    LogStart<Grid> start() {
        Long version = null;
        List<String> cells = null;
        List<String> latched = List.of();
        Map<String, String> upgrades = Map.of();
        List<LogStart.Earlier<Grid>> earlier = List.of();
        Keys keys = new Keys("the first version", START);
        json.enter("an object with the first version and its cells");
        for (String key = keys.next(json); key != null; key = keys.next(json)) {
            switch (key) {
                case "version" -> version = json.integer();
                case "cells" -> cells = json.list(Limits.COLUMNS, "columns", () -> json.text(Limits.ROWS, "rows"));
                case "latched" -> latched = json.ids();
                case "upgrades" -> upgrades = upgrades();
                default -> earlier = json.list(Integer.MAX_VALUE, "definitions", this::earlier);
            }
        }
        long first = keys.require(version, "version");
        if (first < 1 || first >= Integer.MAX_VALUE) {
            throw new Refusal("A log cannot start at version " + first + ". Restore the line from a backup.");
        }
        return new LogStart<>((int) first, keys.require(cells, "cells"), latched, upgrades, earlier);
    }

    private Map<String, String> upgrades() {
        Map<String, String> facts = new TreeMap<>();
        json.enter("an object of strings");
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            if (facts.put(key, json.longText()) != null) {
                throw Keys.repeated(key, "the upgrades");
            }
        }
        return facts;
    }

    private LogStart.Earlier<Grid> earlier() {
        Grid grid = null;
        boolean sameRows = false;
        boolean result = false;
        Keys keys = new Keys("an earlier definition", EARLIER);
        json.enter("an earlier definition");
        for (String key = keys.next(json); key != null; key = keys.next(json)) {
            switch (key) {
                case "grid" -> grid = new GridParser(json).grid();
                case "sameRows" -> sameRows = json.bool();
                default -> result = json.bool();
            }
        }
        return new LogStart.Earlier<>(keys.require(grid, "grid"), sameRows, result);
    }
}
