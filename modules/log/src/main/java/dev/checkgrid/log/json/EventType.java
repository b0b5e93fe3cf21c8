package dev.checkgrid.log.json;

import java.util.EnumSet;
import java.util.List;

/** The values of an event's {@code type}, each with the keys of its own. */
enum EventType {
    SET("set", EventKey.ROWS, EventKey.COLUMNS, EventKey.VALUE),
    TOGGLE("toggle", EventKey.ROWS, EventKey.COLUMNS),
    PASTE("paste", EventKey.ROWS, EventKey.COLUMNS, EventKey.VALUES),
    ADD_ROWS("addRows", EventKey.ROWS, EventKey.BEFORE, EventKey.INTO),
    REMOVE_ROWS("removeRows", EventKey.ROWS),
    MOVE_ROWS("moveRows", EventKey.ROWS, EventKey.BEFORE, EventKey.INTO),
    RENAME("rename", EventKey.ROW, EventKey.COLUMN, EventKey.LABEL),
    NOTE("note", EventKey.ROW, EventKey.TEXT, EventKey.COLOR),
    REDEFINE("redefine", EventKey.GRID, EventKey.DROP),
    UNDO("undo", EventKey.OWN),
    REDO("redo", EventKey.OWN),
    REVERT("revert", EventKey.TO),
    ADD_COLUMNS("addColumns", EventKey.COLUMNS, EventKey.BEFORE),
    REMOVE_COLUMNS("removeColumns", EventKey.COLUMNS),
    MOVE_COLUMNS("moveColumns", EventKey.COLUMNS, EventKey.BEFORE),
    SET_ABSENT("setAbsent", EventKey.ROWS, EventKey.COLUMNS, EventKey.ABSENT),
    BATCH("batch", EventKey.EVENTS, EventKey.LABEL, EventKey.UNDOES, EventKey.REDOES),
    INHERIT("inherit", EventKey.COLUMN, EventKey.FROM),
    OVERRIDE("override", EventKey.ROWS, EventKey.COLUMNS),
    FOLLOW("follow", EventKey.ROWS, EventKey.COLUMNS),
    FORGET("forget", EventKey.FIRST);

    private final String name;

    @SuppressWarnings("ImmutableEnumChecker") // It is filled once.
    final EnumSet<EventKey> keys = EnumSet.range(EventKey.TYPE, EventKey.CHECKGRID);

    EventType(String name, EventKey... own) {
        this.name = name;
        keys.addAll(List.of(own));
    }

    @Override
    public String toString() {
        return name;
    }
}
