package dev.checkgrid.log.json;

import java.util.List;
import java.util.stream.Stream;

/** The values of an event's {@code type}, each with the keys of its own. */
enum EventType {
    SET("set", "rows", "columns", "value"),
    TOGGLE("toggle", "rows", "columns"),
    PASTE("paste", "rows", "columns", "values"),
    ADD_ROWS("addRows", "rows", "before", "into"),
    REMOVE_ROWS("removeRows", "rows"),
    MOVE_ROWS("moveRows", "rows", "before", "into"),
    RENAME("rename", "row", "column", "label"),
    NOTE("note", "row", "text", "color"),
    REDEFINE("redefine", "grid", "drop"),
    UNDO("undo"),
    REDO("redo"),
    REVERT("revert", "to");

    private final String name;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    final List<String> keys;

    EventType(String name, String... own) {
        this.name = name;
        keys = Stream.concat(Stream.of(own), Stream.of("type", "seq", "at", "by", "meta", "checkgrid"))
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
