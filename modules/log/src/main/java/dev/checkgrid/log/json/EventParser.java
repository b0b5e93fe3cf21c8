package dev.checkgrid.log.json;

import static java.util.stream.Collectors.toMap;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.time.Instant;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads one event. Its keys come in any order, so all are gathered before the type says which belong. */
final class EventParser {
    private static final Map<String, EventType> TYPES = Json.byName(EventType.values());
    private static final Map<String, EventKey> KEYS = Json.byName(EventKey.values());
    private static final Map<String, State> STATES = Json.byName(State.values());
    private static final Map<String, Optional<State>> WISHES =
            new TreeMap<>(STATES.values().stream().collect(toMap(State::toString, Optional::of)));

    private final Json json;
    private final EnumSet<EventKey> keys = EnumSet.noneOf(EventKey.class);
    private @Nullable String unknownKey;
    private @Nullable EventType type;
    private @Nullable Instant at;
    private @Nullable String by;
    private Map<String, String> meta = Map.of();
    private @Nullable List<Object> rows;
    private @Nullable List<Object> columns;
    private @Nullable State value;
    private @Nullable List<List<Optional<State>>> values;
    private @Nullable String before;
    private @Nullable String into;
    private @Nullable String row;
    private @Nullable String column;
    private @Nullable String label;
    private @Nullable String text;
    private Note.Color color = Note.Color.YELLOW;
    private @Nullable Grid grid;
    private boolean drop;
    private @Nullable Long to;
    private @Nullable Boolean absent;
    private @Nullable List<Action> events;
    private @Nullable Long undoes;
    private @Nullable Long redoes;
    private boolean own;
    private @Nullable List<String> from;
    private @Nullable Long first;
    private boolean inBatch;

    EventParser(Json json) {
        this.json = json;
    }

    /** Reads the event. Its {@code seq}, if it has one, must be the position, if that is known. */
    Event event(OptionalLong position) {
        json.enter("an event");
        for (String name = json.nextKey(); name != null; name = json.nextKey()) {
            EventKey key = KEYS.get(name);
            if (key == null) {
                unknownKey = unknownKey == null ? name : unknownKey;
                json.skip();
            } else if (keys.add(key)) {
                read(key, position);
            } else {
                throw Keys.repeated(name, "an event");
            }
        }
        EventType found = checkedType();
        if (own && position.isPresent()) {
            throw new Refusal(
                    "An undo or redo with \"own\" is a request to a store, and cannot stand in a log. Leave the key out.");
        }
        return new Event(action(found), at, by, meta);
    }

    private void read(EventKey key, OptionalLong position) {
        switch (key) {
            case TYPE -> type = json.choice(TYPES);
            case SEQ -> checkSeq(json.integer(), position);
            case AT -> at = Timestamps.parse(json.label());
            case BY -> by = json.shared(json.longText());
            case META -> meta = meta();
            case CHECKGRID -> LineParser.checkFormat(json.integer());
            case ROWS -> rows = rows();
            case COLUMNS ->
                columns = json.list(
                        Json.MOST_IDS,
                        "ids in a list",
                        () -> json.isAt(JsonToken.START_OBJECT) ? new GridParser(json).column() : json.id());
            case VALUE -> value = json.choice(STATES);
            case VALUES ->
                values = json.list(
                        Limits.ROWS, "rows", () -> List.copyOf(json.list(Limits.COLUMNS, "columns", this::wish)));
            case BEFORE -> before = json.id();
            case INTO -> into = json.id();
            case ROW -> row = json.id();
            case COLUMN -> column = json.id();
            case LABEL -> label = json.label();
            case TEXT -> text = json.text(Limits.NOTE, "characters in a note");
            case COLOR -> color = json.choice(GridParser.COLORS);
            case GRID -> grid = new GridParser(json).grid();
            case DROP -> drop = json.bool();
            case TO -> to = json.integer();
            case ABSENT -> absent = json.bool();
            case EVENTS -> events = batched();
            case UNDOES -> undoes = json.integer();
            case REDOES -> redoes = json.integer();
            case OWN -> own = json.bool();
            case FIRST -> first = json.integer();
            case FROM -> from = json.ids();
        }
    }

    private EventType checkedType() {
        if (type == null) {
            String hint = grid != null
                    ? " Only the first line of a log holds a bare grid."
                    : unknownKey != null
                            ? " Add it, or correct its spelling: this line has " + Text.quote(unknownKey) + "."
                            : " Add it.";
            throw new Refusal("The key \"type\" is missing from an event." + hint);
        }
        if (unknownKey != null || !type.keys.containsAll(keys)) {
            keys.removeAll(type.keys);
            throw Keys.unknown(
                    unknownKey != null ? unknownKey : keys.iterator().next().toString(),
                    owner(),
                    type.keys.stream().map(EventKey::toString).toList());
        }
        return type;
    }

    private Action action(EventType found) {
        return switch (found) {
            case SET -> new Action.Set(area(), require(value, "value"));
            case TOGGLE -> new Action.Toggle(area());
            case PASTE -> new Action.Paste(rowIds(), ids(columns, "columns"), require(values, "values"));
            case ADD_ROWS ->
                new Action.AddRows(
                        require(rows, "rows").stream()
                                .map(added -> added instanceof Row full ? full : Row.of((String) added))
                                .toList(),
                        new Place(before, into));
            case REMOVE_ROWS -> new Action.RemoveRows(rowIds());
            case MOVE_ROWS -> new Action.MoveRows(rowIds(), new Place(before, into));
            case RENAME -> rename();
            case NOTE -> new Action.SetNote(require(row, "row"), new Note(require(text, "text"), color));
            case REDEFINE -> new Action.Redefine(require(grid, "grid"), drop);
            case UNDO -> own ? new Action.UndoOwn() : new Action.Undo();
            case REDO -> own ? new Action.RedoOwn() : new Action.Redo();
            case ADD_COLUMNS ->
                new Action.AddColumns(
                        require(columns, "columns").stream()
                                .map(added -> added instanceof Column full ? full : Column.of((String) added))
                                .toList(),
                        before);
            case REMOVE_COLUMNS -> new Action.RemoveColumns(ids(columns, "columns"));
            case MOVE_COLUMNS -> new Action.MoveColumns(ids(columns, "columns"), before);
            case SET_ABSENT -> new Action.SetAbsent(area(), require(absent, "absent"));
            case BATCH -> new Action.Batch(require(events, "events"), label, undoes, redoes);
            case INHERIT -> new Action.SetParents(require(column, "column"), require(from, "from"));
            case OVERRIDE, FOLLOW -> new Action.SetOverride(area(), found == EventType.OVERRIDE);
            case FORGET -> new Action.Forget(require(first, "first"));
            case REVERT -> new Action.Revert(require(to, "to"));
        };
    }

    private Action rename() {
        if (row != null && column == null) {
            return new Action.RenameRow(row, require(label, "label"));
        }
        if (column != null && row == null) {
            return new Action.RenameColumn(column, require(label, "label"));
        }
        throw new Refusal("A rename names either a \"row\" or a \"column\". Give exactly one of them.");
    }

    private Area area() {
        return new Area(rows == null ? null : rowIds(), columns == null ? null : ids(columns, "columns"));
    }

    private List<Action> batched() {
        if (inBatch) {
            throw new Refusal("A batch cannot hold another batch. Put its events into the outer one.");
        }
        return json.list(Limits.BATCH, "events in a batch", () -> {
            EventParser inner = new EventParser(json);
            inner.inBatch = true;
            Action action = inner.event(OptionalLong.empty()).action();
            inner.keys.retainAll(EnumSet.range(EventKey.SEQ, EventKey.META));
            if (!inner.keys.isEmpty()) {
                throw new Refusal("An event in a batch has the key "
                        + Text.quote(inner.keys.iterator().next().toString()) + ". Put it on the batch itself.");
            }
            return action;
        });
    }

    /** Only {@code addRows} takes definitions, but the type may come after the rows. */
    private List<Object> rows() {
        GridParser definitions = new GridParser(json);
        return json.list(
                Json.MOST_IDS,
                "ids in a list",
                () -> json.isAt(JsonToken.START_OBJECT) ? definitions.row(0) : json.label());
    }

    private List<String> rowIds() {
        return ids(rows, "rows");
    }

    private List<String> ids(@Nullable List<Object> given, String key) {
        List<Object> listed = require(given, key);
        String[] ids = new String[listed.size()];
        for (int i = 0; i < ids.length; i++) {
            if (!(listed.get(i) instanceof String id)) {
                throw new Refusal(
                        "The " + Text.quote(key) + " of " + owner() + " are ids, not definitions. Give just the id.");
            }
            ids[i] = id;
        }
        return List.of(ids);
    }

    private Optional<State> wish() {
        return json.isAt(JsonToken.VALUE_NULL) ? Optional.empty() : json.choice(WISHES);
    }

    private Map<String, String> meta() {
        Map<String, String> facts = new LinkedHashMap<>();
        long size = 0;
        json.enter("an object of strings");
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            String fact = json.text(Limits.NOTE, "characters in meta");
            size += (long) key.length() + fact.length();
            Checks.atMost(Limits.NOTE, size, "characters in meta");
            if (facts.put(key, fact) != null) {
                throw Keys.repeated(key, "meta");
            }
        }
        return facts;
    }

    private static void checkSeq(long seq, OptionalLong position) {
        if (position.isPresent() && seq != position.getAsLong()) {
            throw new Refusal("This is event " + position.getAsLong() + ", but its seq is " + seq
                    + ": a line was lost or doubled. Restore the log from a backup, or correct the lines.");
        }
    }

    private <T> T require(@Nullable T field, String key) {
        if (field == null) {
            throw Keys.missing(key, owner());
        }
        return field;
    }

    private String owner() {
        return "an event of type " + type;
    }
}
