package dev.checkgrid.app.example;

import static dev.checkgrid.model.Rule.Kind.EXCLUSIVE;
import static dev.checkgrid.model.Rule.Kind.LINK;
import static dev.checkgrid.model.Rule.Kind.REQUIRES;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import java.util.List;
import java.util.stream.IntStream;

/** The definitions of the examples. */
final class Grids {
    private Grids() {}

    static Grid pairs(Headers headers) {
        return Grid.builder()
                .title("Pairs")
                .headers(headers)
                .columns(Column.of("A", "All1"), Column.of("B", "All2"))
                .rows(Row.of("1", "Pair 1"), Row.of("2", "Pair 2"))
                .linkColumns("A", "B")
                .build();
    }

    static Grid permissions() {
        return Grid.builder()
                .title("Permissions")
                .columns(
                        Column.of("read", "Read"),
                        Column.of("write", "Write"),
                        Column.of("admin", "Admin"),
                        Column.of("request", "Request"),
                        Column.of("approve", "Approve"))
                .requiresColumns("admin", "write", "read")
                .requiresColumns("request", "read")
                .requiresColumns("approve", "read")
                .exclusiveColumns("request", "approve")
                .rows(
                        Row.of("owner", "Owner").withOn("admin").withLocked("admin"),
                        Row.group(
                                "engineering",
                                "Engineering",
                                Row.of("backend", "Backend").withOn("write", "request"),
                                Row.of("frontend", "Frontend").withOn("write"),
                                Row.of("release", "Release managers").withOn("approve"),
                                Row.group(
                                        "operations",
                                        "Operations",
                                        Row.of("on-call", "On call")
                                                .withOn("read")
                                                .withNote(Note.of("Admin only during an incident")),
                                        Row.of("deploy", "Deploy bot")
                                                .withOn("write")
                                                .withLocked("approve"))),
                        Row.group(
                                "business",
                                "Business",
                                Row.of("finance", "Finance").withOn("approve"),
                                Row.of("sales", "Sales").withOn("read"),
                                Row.of("support", "Support")),
                        Row.group(
                                "outside",
                                "Outside",
                                Row.of("auditor", "Auditor")
                                        .withOn("read")
                                        .withLocked("write")
                                        .withNote(new Note("Until the end of May", Note.Color.BLUE)),
                                Row.of("guest", "Guest").withLocked("write", "approve")))
                .build();
    }

    static Grid notifications() {
        return Grid.builder()
                .title("Two people")
                .columns("Mail", "Push", "Text")
                .rows(
                        Row.of("security", "Security alerts").withOn("Mail"),
                        Row.of("billing", "Billing").withOn("Mail"),
                        Row.of("mentions", "Mentions"),
                        Row.of("reviews", "Reviews"),
                        Row.of("digest", "Weekly digest"))
                .absent(new Area(List.of("digest"), List.of("Push", "Text")))
                .atLeast(1, Area.row("security"))
                .build();
    }

    static Grid home() {
        return Grid.builder()
                .title("Home")
                .columns(
                        Column.of("power", "Power"),
                        Column.of("schedule", "Schedule"),
                        Column.of("voice", "Voice"),
                        Column.of("health", "Health").asTriState())
                .rule(Rule.ofCells(EXCLUSIVE, new Cell("heater", "power"), new Cell("cooler", "power")))
                .rule(Rule.ofCells(REQUIRES, new Cell("sound", "power"), new Cell("tv", "power")))
                .rows(
                        Row.group(
                                "living",
                                "Living room",
                                Row.of("floor-lamp", "Floor lamp").withOn("power", "voice", "health"),
                                Row.of("tv", "Television").withOn("voice", "health"),
                                Row.of("sound", "Sound bar")
                                        .withMixed("health")
                                        .withNote(new Note("Needs the television", Note.Color.GREEN))),
                        Row.group(
                                "kitchen",
                                "Kitchen",
                                Row.of("fridge", "Fridge")
                                        .withOn("power", "health")
                                        .withLocked("power"),
                                Row.of("coffee", "Café machine")
                                        .withOn("schedule")
                                        .withNote(Note.of("Descale it")),
                                Row.of("ceiling-lamp", "Ceiling lamp").withOn("health")),
                        Row.group(
                                "bedroom",
                                "Bedroom",
                                Row.of("reading-lamp", "Reading lamp").withOn("voice", "health"),
                                Row.of("heater", "Heater").withOn("power", "schedule", "health"),
                                Row.of("cooler", "Air conditioner").withMixed("health")),
                        Row.group(
                                "garden",
                                "Garden",
                                Row.of("path-lamp", "Path lamp").withOn("schedule", "health"),
                                Row.of("sprinkler", "Sprinkler").withOn("health")))
                .build();
    }

    static Grid editor() {
        return Grid.builder()
                .title("Editor settings")
                .columns(Column.of(SettingsForm.COLUMN, "On"))
                .rows(
                        Row.group(
                                "view",
                                "Appearance",
                                Row.of("numbers", "Line numbers").withOn(SettingsForm.COLUMN),
                                Row.of("relative", "Relative numbers"),
                                Row.of("wrap", "Wrap lines"),
                                Row.of("scroll", "Scroll sideways")),
                        Row.group(
                                "save",
                                "Saving",
                                Row.of("format", "Format the file"),
                                Row.of("imports", "Sort the imports"),
                                Row.of("trim", "Trim line ends")))
                .rule(Rule.ofRows(REQUIRES, "relative", "numbers"))
                .rule(Rule.ofRows(EXCLUSIVE, "wrap", "scroll"))
                .rule(Rule.ofRows(LINK, "format", "trim"))
                .rule(Rule.ofRows(REQUIRES, "imports", "format"))
                .build();
    }

    static Grid million() {
        return Grid.builder()
                .title("A million cells")
                .columns("A", "B", "C", "D", "E", "F", "G", "H", "I", "J")
                .rows(IntStream.rangeClosed(1, 100_000)
                        .mapToObj(number -> "Row " + number)
                        .toArray(String[]::new))
                .linkColumns("A", "B")
                .build();
    }
}
