package dev.checkgrid.table.guess;

import dev.checkgrid.model.State;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the user has settled, so that it is not guessed. Columns are named by their header or their letter. */
public final class Choices {
    public enum Use {
        GROUP,
        LABEL,
        MARKS,
        NOTE
    }

    public final Map<String, State> marks = new HashMap<>();
    public final Map<String, Use> uses = new LinkedHashMap<>();
    public @Nullable Integer headerRow;
    public @Nullable Boolean headings;
    public boolean categories = true;
}
