package dev.checkgrid.log.json;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.StreamConstraintsException;

/** A strict cursor over JSON. Each method reads the value that the cursor is at, or refuses it in plain words. */
final class Json {
    /** A list of ids may be longer than the grid, since groups count beside rows and an id may be repeated. */
    static final int MOST_IDS = 2 * Limits.ROWS;

    private final JsonParser parser;
    private final RecentTexts recent;
    private String key = "the line";

    Json(JsonParser parser, RecentTexts recent) {
        this.parser = parser;
        this.recent = recent;
        parser.nextToken();
    }

    boolean isAt(JsonToken token) {
        return parser.currentToken() == token;
    }

    void requireEnd() {
        if (parser.nextToken() != null) {
            throw new Refusal("More follows the first JSON value. Put each on a line of its own.");
        }
    }

    /** Enters an object. Then {@link #nextKey} moves to each of its values. */
    void enter(String what) {
        if (!isAt(JsonToken.START_OBJECT)) {
            throw unexpected(what);
        }
    }

    @Nullable
    String nextKey() {
        String next = parser.nextName();
        if (next != null) {
            key = next;
            parser.nextToken();
        }
        return next;
    }

    void skip() {
        parser.skipChildren();
    }

    String text(int limit, String what) {
        if (!isAt(JsonToken.VALUE_STRING)) {
            throw unexpected("text in quotes");
        }
        try {
            String text = parser.getString();
            Checks.atMost(limit, text.length(), what);
            return text;
        } catch (StreamConstraintsException tooLong) {
            throw Checks.pastLimit(limit, what);
        }
    }

    String label() {
        return text(Limits.LABEL, "characters in an id or label");
    }

    String longText() {
        return text(Limits.TEXT, "characters in a title or author");
    }

    String id() {
        return shared(label());
    }

    String shared(String text) {
        return recent.shared(text);
    }

    boolean bool() {
        if (!isAt(JsonToken.VALUE_TRUE) && !isAt(JsonToken.VALUE_FALSE)) {
            throw unexpected("true or false");
        }
        return isAt(JsonToken.VALUE_TRUE);
    }

    long integer() {
        if (!isAt(JsonToken.VALUE_NUMBER_INT) || parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
            throw unexpected("a whole number");
        }
        return parser.getLongValue();
    }

    <T> T choice(Map<String, T> choices) {
        String name = label();
        T choice = choices.get(name);
        if (choice == null) {
            throw new Refusal(quote(name) + " is not a known " + quote(key) + "."
                    + Text.suggestion(name, choices.keySet().stream()) + " Use one of: "
                    + String.join(", ", choices.keySet()) + ".");
        }
        return choice;
    }

    static <T> Map<String, T> byName(T[] values) {
        Map<String, T> names = new LinkedHashMap<>();
        for (T value : values) {
            names.put(value.toString(), value);
        }
        return names;
    }

    <T> List<T> list(int limit, String what, Supplier<T> element) {
        if (!isAt(JsonToken.START_ARRAY)) {
            throw unexpected("a list");
        }
        List<T> list = new ArrayList<>(1);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.add(element.get());
            Checks.atMost(limit, list.size(), what);
        }
        return list;
    }

    List<String> ids() {
        return list(MOST_IDS, "ids in a list", this::id);
    }

    private Refusal unexpected(String expected) {
        String found = switch (requireNonNullElse(parser.currentToken(), JsonToken.NOT_AVAILABLE)) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "text";
            case NOT_AVAILABLE -> "nothing";
            default -> Text.shorten(parser.getString(), 30);
        };
        String where = parser.streamReadContext().getNestingDepth()
                        > (parser.currentToken() != null
                                        && parser.currentToken().isStructStart()
                                ? 1
                                : 0)
                ? " in " + quote(key)
                : "";
        return new Refusal("Expected " + expected + where + ", but found " + found + "."
                + (isAt(JsonToken.VALUE_NULL) ? " Leave the key out instead." : " Correct the value."));
    }
}
