package dev.checkgrid.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Inheritance;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a definition that users can change too: which rows and columns there are, their labels and order, the
 * absences, and who inherits. The next release is compared with it, so it is logged, as text that says how it differs from another outline.
 */
record Outline(List<Axis.Item> rows, List<Axis.Item> columns, List<Area> absent, List<Inheritance> inherits) {
    private static final String ALL = "*";

    static final Outline NONE = ofInheritance(List.of());

    static Outline of(Grid definition) {
        return new Outline(
                Axis.ROWS.itemsOf(definition),
                Axis.COLUMNS.itemsOf(definition),
                definition.absent(),
                definition.inherits());
    }

    static Outline ofInheritance(List<Inheritance> inherits) {
        return new Outline(List.of(), List.of(), List.of(), inherits);
    }

    List<Axis.Item> items(Axis axis) {
        return axis == Axis.ROWS ? rows : columns;
    }

    /** Returns its lines, parted by spaces. A run that another outline has too is written as its numbers there, as in {@code 0-17}. */
    String relativeTo(Outline other) {
        List<String> known = other.lines();
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, known.size()).forEach(number -> numbers.putIfAbsent(known.get(number), number));
        List<String> lines = lines();
        StringJoiner text = new StringJoiner(" ");
        int at = 0;
        while (at < lines.size()) {
            String line = lines.get(at++);
            Integer first = numbers.get(line);
            int last = first == null ? known.size() : first;
            while (at < lines.size()
                    && last + 1 < known.size()
                    && known.get(last + 1).equals(lines.get(at))) {
                at++;
                last++;
            }
            text.add(first == null ? line : first + "-" + last);
        }
        return text.toString();
    }

    /** The reverse of {@link #relativeTo}, called on the other outline. It throws some unchecked exception for any other text. */
    Outline with(String text) {
        List<String> known = lines();
        Outline read = new Outline(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (String part : text.split(" ", -1)) {
            String[] run = part.split("-", -1);
            (part.contains(":") ? List.of(part) : known.subList(Integer.parseInt(run[0]), Integer.parseInt(run[1]) + 1))
                    .forEach(read::add);
        }
        return read;
    }

    private List<String> lines() {
        return Stream.of(
                        columns.stream().map(item -> line("column", item)),
                        rows.stream().map(item -> line(item.isGroup() ? "group" : "row", item)),
                        absent.stream().map(area -> "absent:" + encode(area.rows()) + ":" + encode(area.columns())),
                        inherits.stream()
                                .map(heir -> String.join(
                                        ":",
                                        "inherits",
                                        encode(heir.column()),
                                        encode(heir.parents()),
                                        encode(heir.except()))))
                .flatMap(lines -> lines)
                .toList();
    }

    private static String line(String kind, Axis.Item item) {
        return String.join(
                ":", kind, encode(item.id()), encode(item.label()), encode(requireNonNullElse(item.parent(), "")));
    }

    private void add(String line) {
        String[] parts = line.split(":", -1);
        if (parts[0].equals("absent")) {
            absent.add(new Area(decodeAll(parts[1]), decodeAll(parts[2])));
        } else if (parts[0].equals("inherits")) {
            inherits.add(new Inheritance(
                    decode(parts[1]), requireNonNull(decodeAll(parts[2])), requireNonNull(decodeAll(parts[3]))));
        } else {
            (parts[0].equals("column") ? columns : rows)
                    .add(new Axis.Item(
                            decode(parts[1]),
                            decode(parts[2]),
                            parts[3].isEmpty() ? null : decode(parts[3]),
                            parts[0].equals("group")));
        }
    }

    private static String encode(@Nullable List<String> ids) {
        return ids == null ? ALL : ids.stream().map(Outline::encode).collect(joining(","));
    }

    private static @Nullable List<String> decodeAll(String text) {
        return text.equals(ALL)
                ? null
                : Stream.of(text.split(",", -1))
                        .filter(id -> !id.isEmpty())
                        .map(Outline::decode)
                        .toList();
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace(ALL, "%2A");
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, UTF_8);
    }
}
