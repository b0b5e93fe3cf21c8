package dev.checkgrid.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.presenter.content.Wording;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One change to the columns, as a browser asks for it. It comes to the same event on every node. */
record RoleEdit(Kind kind, String role, String name, List<String> others, String seed) {
    static final List<String> KEYS = List.of("kind", "role", "name", "others", "seed");
    private static final int LONGEST_NAME = 200;

    enum Kind {
        ADD,
        COPY,
        RENAME,
        /** Before the first of the others or, with none, to the end. */
        MOVE,
        EXTEND,
        DELETE
    }

    /** @param seed tells this request from all others of its author, for lack of one in the fields */
    static RoleEdit of(Fields fields, String seed) {
        return new RoleEdit(
                fields.choice("kind", Kind.values()).orElseThrow(() -> Fields.missing("kind")),
                fields.text("role").orElse(""),
                fields.text("name").orElse("").strip(),
                fields.ids("others"),
                fields.text("seed").orElse(seed));
    }

    String toJson() {
        return Reply.json(json -> {
                    json.writeStringProperty("kind", kind.name().toLowerCase(Locale.ROOT))
                            .writeStringProperty("role", role)
                            .writeStringProperty("name", name)
                            .writeStringProperty("seed", seed)
                            .writeArrayPropertyStart("others");
                    others.forEach(json::writeString);
                    json.writeEndArray();
                })
                .body();
    }

    /** A new id is a digest, so that a repeated request has the same one, and no browser can choose that of a former role. */
    Event toEvent(Snapshot grid, Caller caller) {
        caller.require(Power.ROLES);
        if (!grid.contains(new Area(
                null,
                Stream.concat(Stream.of(role).filter(any -> kind != Kind.ADD), others.stream())
                        .toList()))) {
            throw new HttpRefusal(409, Words.of("gone"));
        }
        String id = UUID.nameUUIDFromBytes((caller.author() + "/" + seed).getBytes(UTF_8))
                .toString();
        return switch (kind) {
            case ADD -> Events.addColumns(Column.of(id, checkedName(grid, id)));
            case COPY -> Events.copyColumn(grid, role, id, checkedName(grid, id));
            case RENAME -> Events.renameColumn(role, checkedName(grid, role));
            case MOVE ->
                others.isEmpty() ? Events.moveColumnsToEnd(role) : Events.moveColumnsBefore(others.get(0), role);
            case EXTEND -> Events.inherit(role, others.toArray(String[]::new));
            case DELETE -> Events.removeColumns(role);
        };
    }

    /** Refuses a name that is empty, or that a column with another id has. */
    private String checkedName(Snapshot grid, String id) {
        if (keyOf(name).isEmpty()
                || name.length() > LONGEST_NAME
                || name.chars().anyMatch(Text::steers)) {
            throw new HttpRefusal(422, Words.of("role.name.bad", LONGEST_NAME));
        } else if (grid.columns().stream()
                .anyMatch(column ->
                        !column.id().equals(id) && keyOf(column.label()).equals(keyOf(name)))) {
            throw new HttpRefusal(422, Words.of("role.name.taken", name));
        }
        return name;
    }

    /** Refuses a step that leaves a column with a name which it did not have before, and which another has. */
    static void requireNoNewNamesakes(Snapshot before, Snapshot after, String word) {
        Map<String, Long> uses =
                after.columns().stream().collect(groupingBy(column -> keyOf(column.label()), Collectors.counting()));
        after.columns().stream()
                .filter(column -> uses.getOrDefault(keyOf(column.label()), 0L) > 1
                        && !before.columns().contains(column))
                .findFirst()
                .ifPresent(column -> {
                    throw new HttpRefusal(422, Words.of(word, Wording.oneLine(column.label())));
                });
    }

    /** Names that look alike count as the same. */
    private static String keyOf(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("\\s+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
