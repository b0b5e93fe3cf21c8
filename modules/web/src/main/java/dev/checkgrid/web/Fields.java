package dev.checkgrid.web;

import static dev.checkgrid.internal.text.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/** A JSON object from a browser. Each accessor refuses a value of the wrong kind in plain words. */
final class Fields {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(8)
                    .maxNumberLength(19)
                    .build())
            .build();

    private static final int MOST_IDS = 10_000;

    private final Map<?, ?> values;

    private Fields(Object value, String name, List<String> known) {
        if (!(value instanceof Map<?, ?> map)) {
            throw wrong(name, "an object");
        }
        values = map;
        for (Object key : map.keySet()) {
            if (!known.contains(key)) {
                throw HttpRefusal.bad("The key " + quote((String) key) + " is unknown in " + name + ". Use only: "
                        + String.join(", ", known) + ".");
            }
        }
    }

    static Fields parse(byte[] body, List<String> known) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), new String(body, UTF_8))) {
            parser.nextToken();
            Object value = read(parser);
            if (parser.nextToken() != null) {
                throw HttpRefusal.bad("More follows the first JSON value. Send one object.");
            }
            return new Fields(value, "the body", known);
        } catch (JacksonException broken) {
            throw HttpRefusal.bad("The body is not sound JSON, repeats a key, or is nested too deep. Correct it.");
        }
    }

    private static Object read(JsonParser parser) {
        return switch (requireNonNullElse(parser.currentToken(), JsonToken.VALUE_NULL)) {
            case START_OBJECT -> {
                Map<String, Object> map = new HashMap<>();
                for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                    parser.nextToken();
                    map.put(key, read(parser));
                }
                yield map;
            }
            case START_ARRAY -> {
                List<Object> list = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    list.add(read(parser));
                }
                yield list;
            }
            case VALUE_STRING -> parser.getString();
            case VALUE_NUMBER_INT -> parser.getLongValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default ->
                throw HttpRefusal.bad(
                        "The body is empty, or holds a null or a fraction. Send an object, and leave out what has no value.");
        };
    }

    private static HttpRefusal wrong(String name, String expected) {
        return HttpRefusal.bad("Expected " + expected + " as " + name + ". Correct the value.");
    }

    static HttpRefusal missing(String key) {
        return HttpRefusal.bad("The key " + quote(key) + " is missing. Add it.");
    }

    private static <T> T as(Class<T> type, Object value, String key, String expected) {
        if (!type.isInstance(value)) {
            throw wrong(quote(key), expected);
        }
        return type.cast(value);
    }

    private <T> Optional<T> get(String key, Class<T> type, String expected) {
        return Optional.ofNullable(values.get(key)).map(value -> as(type, value, key, expected));
    }

    Optional<String> text(String key) {
        return get(key, String.class, "text");
    }

    boolean flag(String key) {
        return get(key, Boolean.class, "true or false").orElse(false);
    }

    Optional<Integer> number(String key) {
        return get(key, Long.class, "a whole number").map(number -> {
            if (number < 0 || number > Integer.MAX_VALUE / 2) {
                throw wrong(quote(key), "a number from 0 to a billion");
            }
            return number.intValue();
        });
    }

    <E extends Enum<E>> Optional<E> choice(String key, E[] choices) {
        List<String> names = Stream.of(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        return text(key).map(name -> {
            if (!names.contains(name)) {
                throw wrong(quote(key), "one of " + String.join(", ", names));
            }
            return choices[names.indexOf(name)];
        });
    }

    Optional<Fields> object(String key, String... known) {
        return Optional.ofNullable(values.get(key)).map(value -> new Fields(value, quote(key), List.of(known)));
    }

    List<String> ids(String key) {
        return list(key).stream()
                .map(id -> as(String.class, id, key, "a list of ids"))
                .toList();
    }

    List<Fields> objects(String key, String... known) {
        return list(key).stream()
                .map(value -> new Fields(value, quote(key), List.of(known)))
                .toList();
    }

    private List<?> list(String key) {
        List<?> list = values.containsKey(key) ? get(key, List.class, "a list").orElseThrow() : List.of();
        HttpRefusal.atMost(MOST_IDS, list.size(), "ids in " + quote(key));
        return list;
    }
}
