package dev.checkgrid.model;

/** The most that a grid and its log may hold. Each limit holds by itself; what passes one is refused by name. */
public final class Limits {
    /** Rows with cells in a grid. As many groups may stand beside them. */
    public static final int ROWS = 1_000_000;

    /** Columns in a grid. */
    public static final int COLUMNS = 1_000;

    /** Rows times columns. */
    public static final int CELLS = 100_000_000;

    /** Groups within each other. */
    public static final int DEPTH = 32;

    /** Rules and counts in a grid, together. */
    public static final int RULES = 10_000;

    /** Events in a batch. */
    public static final int BATCH = 100_000;

    /** UTF-16 units in an id or a label. */
    public static final int LABEL = 1_000;

    /** UTF-16 units in a note, or in the keys and values of an event's {@code meta} together. */
    public static final int NOTE = 100_000;

    /** UTF-16 units in a title or an author. */
    public static final int TEXT = 10_000_000;

    /** Bytes in a line of a log. */
    public static final int LINE = 128 << 20;

    private Limits() {}
}
