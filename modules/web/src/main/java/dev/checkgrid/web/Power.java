package dev.checkgrid.web;

/** What an {@link Access} may grant beyond seeing the grid. */
enum Power {
    EDIT,
    ROLES,
    RESTORE,
    HISTORY,
    COMPARE,
    DRAFT,
    FORM;

    boolean changesGrid() {
        return this == EDIT || this == ROLES || this == RESTORE;
    }
}
