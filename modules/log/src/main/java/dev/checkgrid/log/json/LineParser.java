package dev.checkgrid.log.json;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.start.LogStart;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Limits;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;

/** Turns the lines of one log into a definition and events, or into a {@link Refusal}. For one thread. */
public final class LineParser {
    /** The latest format version that this release reads. */
    static final int FORMAT = 3;

    private static final List<String> FIRST_LINE = List.of("checkgrid", "grid", "first");

    private final RecentTexts recent = new RecentTexts();

    public Grid firstLine(Source line) {
        return parse(line, json -> {
            Long format = null;
            Grid grid = null;
            LogStart<Grid> start = null;
            Keys keys = new Keys("the first line, which holds the format version and the grid", FIRST_LINE);
            json.enter("an object with the format version and the grid");
            for (String key = keys.next(json); key != null; key = keys.next(json)) {
                switch (key) {
                    case "grid" -> grid = new GridParser(json).grid();
                    case "first" -> start = new LogStartParser(json).start();
                    default -> format = json.integer();
                }
            }
            checkFormat(keys.require(format, "checkgrid"));
            Grid first = keys.require(grid, "grid");
            return startable(start == null ? first : Reads.withStart(first, start));
        });
    }

    public Grid definition(Source text) {
        return parse(text, json -> new GridParser(json).grid());
    }

    public Event event(Source line, OptionalLong position) {
        String text = position.isPresent() ? line.shortText(ClickLine.LONGEST) : null;
        Event click = text == null ? null : ClickLine.read(text, position.getAsLong(), recent);
        return click != null ? click : parse(line, json -> new EventParser(json).event(position));
    }

    /** Returns whether a line is one whole JSON value, whatever it says. */
    public static boolean isWhole(Source line) {
        try (JsonParser parser = line.open()) {
            return parser.nextToken() != null && parser.skipChildren().nextToken() == null;
        } catch (StreamConstraintsException tooLarge) {
            return true;
        } catch (JacksonException | Refusal broken) {
            return false;
        }
    }

    public static Refusal lineTooLong() {
        return Checks.pastLimit(Limits.LINE >> 20, "MiB in a line");
    }

    static Grid startable(Grid grid) {
        Reducer.start(grid);
        return grid;
    }

    static void checkFormat(long format) {
        if (format > FORMAT) {
            throw new Refusal("This line is in format " + format
                    + ", which is newer than this release reads. Upgrade Checkgrid.");
        }
        if (format < 1) {
            throw new Refusal("There is no format " + format + ". Write \"checkgrid\":1.");
        }
    }

    private <T> T parse(Source source, Function<Json, T> reader) {
        try (JsonParser parser = source.open()) {
            Json json = new Json(parser, recent);
            T value = reader.apply(json);
            json.requireEnd();
            return value;
        } catch (Refusal refusal) {
            checkFormat(newerFormatOf(source));
            throw refusal;
        } catch (StreamConstraintsException tooLarge) {
            throw new Refusal("A key, a number or the nesting is far past the limit of " + Text.number(Limits.NOTE)
                    + " characters in meta and " + Limits.DEPTH + " groups deep. Use less.");
        } catch (JacksonException broken) {
            throw notJson(broken);
        }
    }

    /** A line of a later format must be refused as newer, even if a key that we do not know comes first. */
    private static long newerFormatOf(Source source) {
        try (JsonParser parser = source.open()) {
            for (parser.nextToken(); parser.nextName() != null; parser.skipChildren()) {
                if (parser.nextToken() == JsonToken.VALUE_NUMBER_INT && "checkgrid".equals(parser.currentName())) {
                    return Math.max(FORMAT, parser.getLongValue());
                }
            }
            return FORMAT;
        } catch (JacksonException broken) {
            return FORMAT;
        }
    }

    private static Refusal notJson(JacksonException broken) {
        TokenStreamLocation at = broken.getLocation();
        String where = at == null || at.getColumnNr() < 1
                ? ""
                : (at.getLineNr() > 1 ? " at line " + at.getLineNr() + "," : " at") + " column " + at.getColumnNr();
        String cause = String.valueOf(broken.getOriginalMessage())
                .replaceFirst("(?s)(\\s*\\((start marker|for \\w+ starting) at|\\n|: (enable|maybe) ).*", "");
        return new Refusal(
                "The JSON is broken" + where + ": " + Text.printable(Text.shorten(cause, 160)) + ". Correct it.");
    }
}
