package dev.checkgrid.table.guess;

import dev.checkgrid.table.mark.Mark;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the user has settled, so that it is not guessed. Columns are named by their header or their letter. */
public final class Choices {
    public enum Use {
        GROUP,
        LABEL,
        MARKS,
        NOTE
    }

    public final Map<String, Mark.Meaning> marks = new HashMap<>();
    public final Map<String, Use> uses = new LinkedHashMap<>();
    public final Set<Integer> skippedRows = new TreeSet<>();
    public @Nullable String sheet;
    public @Nullable String table;
    public @Nullable Integer headerRow;
    public boolean hasHeader = true;
    public @Nullable Boolean headings;
    public boolean categories = true;
    public @Nullable String rowsFrom;
    public @Nullable String columnsFrom;
    public @Nullable String valuesFrom;

    public boolean lists = true;
    public KnownNames known = KnownNames.NONE;

    boolean asksForPairs() {
        return rowsFrom != null || columnsFrom != null || valuesFrom != null;
    }

    boolean asksForMatrix() {
        return !categories || headings != null || uses.values().stream().anyMatch(use -> use != Use.NOTE);
    }
}
