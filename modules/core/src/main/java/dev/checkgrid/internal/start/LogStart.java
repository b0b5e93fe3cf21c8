package dev.checkgrid.internal.start;

import java.util.List;
import java.util.Map;

/**
 * The first version of a log that has been forgotten up to there. Its definition lists no values but those of locks.
 *
 * @param cells for each column, a mark for each row in grid order
 * @param latched the columns whose headers are latched
 * @param upgrades what later upgrades need to know of the forgotten ones, as text
 * @param earlier the same, as definitions, latest first
 * @param <D> a definition, which is what holds this
 */
public record LogStart<D>(
        int version, List<String> cells, List<String> latched, Map<String, String> upgrades, List<Earlier<D>> earlier) {
    /**
     * A forgotten definition, without values or notes. Each name in it that the first version lacks is a digest.
     *
     * @param sameRows whether its rows are left out because they are those of the first version
     * @param result whether it is no definition, but the grid that one without rows left
     */
    public record Earlier<D>(D grid, boolean sameRows, boolean result) {}
}
