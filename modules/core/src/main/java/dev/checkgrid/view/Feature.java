package dev.checkgrid.view;

/** A part of a component that the application can turn off. All start on. Later releases may add more. */
public enum Feature {
    /** Changing the grid in any way. Without it, the component is read-only. */
    EDITING,
    /** Moving rows and groups, by dragging or by keyboard. */
    REORDERING,
    /** The checkbox beside the label of each row and group. */
    ROW_HEADERS,
    /** The checkbox in the corner. */
    CORNER_HEADER,
    /** The search box. */
    SEARCH,
    /** Starring rows as favourites. */
    STARS,
    /** The menu of a cell, and asking "Why?", with their buttons beside the search box. */
    MENU
}
