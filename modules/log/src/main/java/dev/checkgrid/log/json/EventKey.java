package dev.checkgrid.log.json;

import java.util.Locale;

/** Every key that some event may have. Those up to {@code CHECKGRID} fit every type. */
enum EventKey {
    TYPE,
    SEQ,
    AT,
    BY,
    META,
    CHECKGRID,
    ROWS,
    COLUMNS,
    VALUE,
    VALUES,
    BEFORE,
    INTO,
    ROW,
    COLUMN,
    LABEL,
    TEXT,
    COLOR,
    GRID,
    DROP,
    TO,
    ABSENT,
    EVENTS,
    UNDOES,
    REDOES,
    OWN,
    FROM,
    FIRST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
