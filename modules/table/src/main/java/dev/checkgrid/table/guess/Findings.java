package dev.checkgrid.table.guess;

import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

    /** Whether a mark other than a cross stood for on. */
    boolean hasOtherOn;

    boolean isPairs;

    @Nullable
    String firstQualified;

    /** Whether it is in the form that an export has, and so names everything by its label. */
    public boolean isExported;

    /** For an update from a join table with a column of values, the pairs that it lists. Any other table speaks of all its cells. */
    public @Nullable Set<Cell> listed;

    /** The ids that a join table gave beside its names, by the ids of the rows and columns that were made of those. */
    public final Map<String, String> givenRowIds = new HashMap<>();

    public final Map<String, String> givenColumnIds = new HashMap<>();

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
