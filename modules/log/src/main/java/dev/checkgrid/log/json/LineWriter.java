package dev.checkgrid.log.json;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.start.LogStart;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;

/** Writes a definition or an event as one line, without its line end, and leaves out what is the default. */
public final class LineWriter {
    private final JsonGenerator json;

    private LineWriter(JsonGenerator json) {
        this.json = json;
    }

    public static String firstLine(Grid grid) {
        return line(writer -> {
            writer.json.writeNumberProperty("checkgrid", formatOf(grid));
            writer.grid(LineParser.startable(grid));
            Reads.startOf(grid).ifPresent(writer::start);
        });
    }

    public static String event(Event event, long seq) {
        return line(writer -> {
            if (formatOf(event.action()) > 1) {
                writer.json.writeNumberProperty("checkgrid", formatOf(event.action()));
            }
            writer.json.writeNumberProperty("seq", seq);
            writer.text("at", event.time());
            writer.text("by", event.author());
            writer.action(event.action());
            if (!event.meta().isEmpty()) {
                writer.json.writeObjectPropertyStart("meta");
                event.meta().forEach(writer::text);
                writer.json.writeEndObject();
            }
        });
    }

    /** A line carries the lowest format that can say it, so that a grid which uses nothing newer stays readable by release 1. */
    private static int formatOf(Grid grid) {
        if (!grid.inherits().isEmpty() || grid.firstVersion() > 0) {
            return 3;
        }
        return grid.counts().isEmpty() && grid.absent().isEmpty() ? 1 : 2;
    }

    private static int formatOf(Action action) {
        if (action instanceof Action.Redefine redefine) {
            return formatOf(redefine.grid());
        } else if (action instanceof Action.Batch batch) {
            return batch.actions().stream().mapToInt(LineWriter::formatOf).reduce(2, Math::max);
        } else if (action instanceof Action.SetParents
                || action instanceof Action.SetOverride
                || action instanceof Action.Forget) {
            return 3;
        }
        return action instanceof Action.AddColumns
                        || action instanceof Action.RemoveColumns
                        || action instanceof Action.MoveColumns
                        || action instanceof Action.SetAbsent
                ? 2
                : 1;
    }

    private static String line(Consumer<LineWriter> properties) {
        BoundedLine line = new BoundedLine();
        try (JsonGenerator json =
                Source.FACTORY.createGenerator(ObjectWriteContext.empty(), new SafeJsonWriter(line))) {
            json.writeStartObject();
            properties.accept(new LineWriter(json));
            json.writeEndObject();
        }
        return line.toString();
    }

    private void action(Action action) {
        if (action instanceof Action.Toggle toggle) {
            area(EventType.TOGGLE, toggle.area().rows(), toggle.area().columns());
        } else if (action instanceof Action.Set set) {
            area(EventType.SET, set.area().rows(), set.area().columns());
            text("value", set.value());
        } else if (action instanceof Action.Paste paste) {
            area(EventType.PASTE, paste.rows(), paste.columns());
            list(
                    "values",
                    paste.values(),
                    row -> list(
                            row,
                            wish -> json.writeString(wish.map(State::toString).orElse(null))));
        } else if (action instanceof Action.AddRows add) {
            text("type", EventType.ADD_ROWS);
            list("rows", add.rows(), this::row);
            place(add.place());
        } else if (action instanceof Action.RemoveRows remove) {
            area(EventType.REMOVE_ROWS, remove.rows(), null);
        } else if (action instanceof Action.MoveRows move) {
            area(EventType.MOVE_ROWS, move.rows(), null);
            place(move.place());
        } else if (action instanceof Action.RenameRow rename) {
            rename("row", rename.row(), rename.label());
        } else if (action instanceof Action.RenameColumn rename) {
            rename("column", rename.column(), rename.label());
        } else if (action instanceof Action.SetNote note) {
            text("type", EventType.NOTE);
            text("row", note.row());
            note(note.note());
        } else if (action instanceof Action.Redefine redefine) {
            text("type", EventType.REDEFINE);
            grid(redefine.grid());
            flag("drop", redefine.drop());
        } else if (action instanceof Action.Revert revert) {
            text("type", EventType.REVERT);
            json.writeNumberProperty("to", revert.to());
        } else if (action instanceof Action.Undo || action instanceof Action.Redo) {
            text("type", action instanceof Action.Undo ? EventType.UNDO : EventType.REDO);
        } else {
            laterAction(action);
        }
    }

    private void laterAction(Action action) {
        if (action instanceof Action.AddColumns add) {
            text("type", EventType.ADD_COLUMNS);
            list("columns", add.columns(), this::column);
            text("before", add.before());
        } else if (action instanceof Action.RemoveColumns remove) {
            area(EventType.REMOVE_COLUMNS, null, remove.columns());
        } else if (action instanceof Action.MoveColumns move) {
            area(EventType.MOVE_COLUMNS, null, move.columns());
            text("before", move.before());
        } else if (action instanceof Action.SetAbsent set) {
            area(EventType.SET_ABSENT, set.area().rows(), set.area().columns());
            json.writeBooleanProperty("absent", set.absent());
        } else if (action instanceof Action.Batch batch) {
            text("type", EventType.BATCH);
            text("label", batch.label());
            Optional.ofNullable(batch.undoes()).ifPresent(version -> json.writeNumberProperty("undoes", version));
            Optional.ofNullable(batch.redoes()).ifPresent(version -> json.writeNumberProperty("redoes", version));
            list("events", batch.actions(), part -> object(() -> action(part)));
        } else if (action instanceof Action.Forget forget) {
            text("type", EventType.FORGET);
            json.writeNumberProperty("first", forget.first());
        } else if (action instanceof Action.SetParents set) {
            text("type", EventType.INHERIT);
            text("column", set.column());
            ids("from", set.parents());
        } else if (action instanceof Action.SetOverride set) {
            area(
                    set.override() ? EventType.OVERRIDE : EventType.FOLLOW,
                    set.area().rows(),
                    set.area().columns());
        } else {
            throw new Refusal(
                    "An undo or redo of one's own step is a request to a store, and cannot stand in a log. Send it to a store.");
        }
    }

    private void object(Runnable properties) {
        json.writeStartObject();
        properties.run();
        json.writeEndObject();
    }

    private void area(Area area) {
        ids("rows", area.rows());
        ids("columns", area.columns());
    }

    private void start(LogStart<Grid> start) {
        json.writeObjectPropertyStart("first").writeNumberProperty("version", start.version());
        list("cells", start.cells(), json::writeString);
        ids("latched", unlessEmpty(start.latched()));
        json.writeObjectPropertyStart("upgrades");
        start.upgrades().forEach((key, fact) -> {
            Checks.atMost(Limits.TEXT, fact.length(), "characters in the record of forgotten upgrades");
            text(key, fact);
        });
        json.writeEndObject();
        list(
                "earlier",
                unlessEmpty(start.earlier()),
                earlier -> object(() -> {
                    grid(earlier.grid());
                    flag("sameRows", earlier.sameRows());
                    flag("result", earlier.result());
                }));
        json.writeEndObject();
    }

    private void inheritance(Inheritance heir) {
        text("column", heir.column());
        ids("from", heir.parents());
        ids("except", unlessEmpty(heir.except()));
    }

    private void count(Count count) {
        area(count.area());
        text("per", count.per() == Count.Per.AREA ? null : count.per());
        count.min().ifPresent(min -> json.writeNumberProperty("min", min));
        count.max().ifPresent(max -> json.writeNumberProperty("max", max));
    }

    private void area(EventType type, @Nullable List<String> rows, @Nullable List<String> columns) {
        text("type", type);
        ids("rows", rows);
        ids("columns", columns);
    }

    private void place(Place place) {
        text("before", place.before());
        text("into", place.into());
    }

    private void rename(String key, String id, String label) {
        text("type", EventType.RENAME);
        text(key, id);
        text("label", label);
    }

    private void grid(Grid grid) {
        json.writeObjectPropertyStart("grid");
        text("title", grid.title().isEmpty() ? null : grid.title());
        text("headers", grid.headers() == Headers.TRI_STATE ? null : grid.headers());
        list("columns", grid.columns(), this::column);
        list("rows", grid.listsRows() ? grid.rows() : null, this::row);
        list("rules", unlessEmpty(grid.rules()), this::rule);
        list("counts", unlessEmpty(grid.counts()), count -> object(() -> count(count)));
        list("absent", unlessEmpty(grid.absent()), area -> object(() -> area(area)));
        list("inherits", unlessEmpty(grid.inherits()), heir -> object(() -> inheritance(heir)));
        json.writeEndObject();
    }

    private void column(Column column) {
        named(column.id(), column.label(), column.equals(Column.of(column.id())), () -> {
            flag("triState", column.triState());
            flag("locked", column.locked());
        });
    }

    private void row(Row row) {
        named(row.id(), row.label(), row.equals(Row.of(row.id())), () -> {
            ids("on", unlessEmpty(row.on()));
            ids("mixed", unlessEmpty(row.mixed()));
            ids("locked", unlessEmpty(row.locked()));
            if (row.note() != null) {
                json.writeObjectPropertyStart("note");
                note(row.note());
                json.writeEndObject();
            }
            list("rows", row.rows(), this::row);
        });
    }

    private void named(String id, String label, boolean bare, Runnable rest) {
        if (bare) {
            json.writeString(id);
            return;
        }
        json.writeStartObject();
        text("id", id);
        text("label", label.equals(id) ? null : label);
        rest.run();
        json.writeEndObject();
    }

    private void note(Note note) {
        text("text", note.text());
        text("color", note.color() == Note.Color.YELLOW ? null : note.color());
    }

    private void rule(Rule rule) {
        json.writeStartObject();
        text("rule", rule.kind());
        ids("columns", unlessEmpty(rule.columns()));
        ids("rows", unlessEmpty(rule.rows()));
        list("cells", unlessEmpty(rule.cells()), cell -> list(List.of(cell.row(), cell.column()), json::writeString));
        json.writeEndObject();
    }

    private void text(String key, @Nullable Object value) {
        if (value != null) {
            json.writeStringProperty(key, value.toString());
        }
    }

    private void flag(String key, boolean set) {
        if (set) {
            json.writeBooleanProperty(key, true);
        }
    }

    private void ids(String key, @Nullable List<String> ids) {
        Checks.atMost(Json.MOST_IDS, ids == null ? 0 : ids.size(), "ids in a list");
        list(key, ids, json::writeString);
    }

    private <T> void list(String key, @Nullable List<T> list, Consumer<T> element) {
        if (list != null) {
            json.writeName(key);
            list(list, element);
        }
    }

    private <T> void list(List<T> list, Consumer<T> element) {
        json.writeStartArray();
        list.forEach(element);
        json.writeEndArray();
    }

    private static <T> @Nullable List<T> unlessEmpty(List<T> list) {
        return list.isEmpty() ? null : list;
    }
}
