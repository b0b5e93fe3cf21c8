package dev.checkgrid.internal.release;

/**
 * What a definition alone cannot say about a row or column.
 *
 * @param release the number of the release that took this step
 * @param other the new id of one that is renamed, or the one that a new one starts from
 */
public record ReleaseStep(long release, Kind kind, Axis axis, String id, String other) {
    public enum Kind {
        RETIRE,
        RENAME,
        START_FROM
    }
}
