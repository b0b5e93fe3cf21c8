package dev.checkgrid.table.guess;

import dev.checkgrid.model.Area;
import dev.checkgrid.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an import tells the user beside the grid. */
public final class Findings {
    /** The rows in which each column is absent. */
    public final Map<String, List<String>> absent = new LinkedHashMap<>();

    /** The names of the columns that became labels, groups and notes. */
    public final List<String> textColumns = new ArrayList<>();
    /** Sentences for the summary, which account for each line and column that is not plain data. */
    public final List<String> account = new ArrayList<>();

    public final List<String> warnings = new ArrayList<>();

    /** Whether any cell had a mark or a pair, rather than being off for want of one. */
    boolean anyMarked;

    boolean anyOn;

    /** Warns once of something that may have happened in many places. */
    void warnOfAll(String what, int count, String firstPlace) {
        warnings.add(what + ": " + Text.number(count) + " in all, the first in " + firstPlace + ".");
    }

    /** Returns the absent cells, as an area for each column. */
    List<Area> absentAreas() {
        return absent.entrySet().stream()
                .map(column -> new Area(column.getValue(), List.of(column.getKey())))
                .toList();
    }
}
