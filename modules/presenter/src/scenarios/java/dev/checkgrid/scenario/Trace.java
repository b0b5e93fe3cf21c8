package dev.checkgrid.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.GridStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Gestures and what must come of them, the same in every view. They are read from {@code traces.json}, where a step is a
 * verb with its arguments, and {@code *} stands for a header's missing row or column.
 */
public record Trace(String name, List<List<String>> steps) {
    private static final Path FILE = Path.of("../presenter/src/scenarios/traces.json");

    public static List<Trace> all() throws IOException {
        JsonFactory factory = new JsonFactory();
        List<Trace> traces = new ArrayList<>();
        try (JsonParser json = factory.createParser(ObjectReadContext.empty(), Files.readString(FILE))) {
            json.nextToken();
            for (String name = json.nextName(); name != null; name = json.nextName()) {
                List<List<String>> steps = new ArrayList<>();
                for (json.nextToken(); json.nextToken() == JsonToken.START_ARRAY; ) {
                    List<String> step = new ArrayList<>();
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        step.add(json.getString());
                    }
                    steps.add(step);
                }
                traces.add(new Trace(name, steps));
            }
        }
        return traces;
    }

    /** Each action needs View, two roles at most may export, and the owner may always edit customers. */
    public static Grid roles() {
        Grid.Builder grid = Grid.builder()
                .columns(
                        Column.of("owner", "Owner"),
                        Column.of("t1", "Tier 1"),
                        Column.of("t2", "Tier 2"),
                        Column.of("audit", "Auditor"))
                .rows(
                        Row.group(
                                "orders",
                                "Orders",
                                Row.of("view", "View").withOn("audit"),
                                Row.of("edit", "Edit").withOn("owner", "t2"),
                                Row.of("archive", "Archive").withOn("owner")),
                        Row.group(
                                "customers",
                                "Customers",
                                Row.of("see", "See"),
                                Row.of("export", "Export").withOn("owner", "t2"),
                                Row.of("merge", "Merge").withOn("owner").withLocked("owner")))
                .absent(new Area(List.of("edit", "merge"), List.of("audit")))
                .atMost(2, Area.row("export"));
        Stream.of("edit view", "archive view", "export see", "merge see")
                .forEach(pair -> grid.rule(Rule.ofRows(Rule.Kind.REQUIRES, pair.split(" "))));
        return grid.build();
    }

    /** The last rows, far out of sight, need the first. */
    private static Grid longList() {
        return Grid.builder()
                .columns(Column.of("A"), Column.of("B"), Column.of("T").asTriState())
                .rows(IntStream.range(0, 60)
                        .mapToObj(i -> Row.of("r" + i).withOn("A"))
                        .toList())
                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "r59", "r58", "r0"))
                .build();
    }

    public static GridStore storeOf(Grid grid) {
        return GridStore.builder()
                .author("first")
                .clock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))
                .inMemory(grid);
    }

    public void playOn(Player player) {
        GridStore store = storeOf(steps.get(0).equals(List.of("show", "roles")) ? roles() : longList());
        player.show(store);
        for (List<String> step : steps.subList(1, steps.size())) {
            assertThatCode(() -> take(step, player, store)).as("step %s", step).doesNotThrowAnyException();
        }
    }

    public static void take(List<String> step, Player player, GridStore store) {
        String first = step.get(1);
        List<String> rest = step.subList(2, step.size());
        switch (step.get(0)) {
            case "click", "shiftClick" ->
                player.click(target(step, 1), step.get(0).equals("shiftClick"));
            case "clickName" -> player.clickName(first);
            case "drag" -> player.drag(target(step, 1), target(step, 3));
            case "rightClick" -> player.rightClick(target(step, 1));
            case "keys" -> step.stream().skip(1).forEach(player::press);
            case "button" -> player.pressButton(first);
            case "choose" -> player.chooseItem(first);
            case "search" -> player.search(first);
            case "otherToggles" ->
                store.dispatch(Events.toggle(target(step, 1).area()).withAuthor("second"));
            case "otherAdds" ->
                store.dispatch(
                        Events.addRows(Place.before(rest.get(0)), Row.of(first)).withAuthor("second"));
            case "otherRemoves" -> store.dispatch(Events.removeRows(first).withAuthor("second"));
            case "has" ->
                Hands.eventually(() -> assertThat(
                                store.snapshot().checked(Area.column(first)).map(Cell::row))
                        .isEqualTo(rest));
            case "counts" ->
                Hands.eventually(
                        () -> assertThat(store.snapshot().count(first)).isEqualTo(Long.parseLong(rest.get(0))));
            case "version" ->
                Hands.eventually(() -> assertThat(store.snapshot().version()).isEqualTo(Long.parseLong(first)));
            case "says" -> Hands.eventually(() -> assertThat(player.message()).isEqualTo(first));
            case "begins" -> Hands.eventually(() -> assertThat(player.message()).startsWith(first));
            case "focus" ->
                Hands.eventually(() ->
                        assertThat(player.focus()).isEqualTo(target(step, 1).area()));
            default -> throw new IllegalArgumentException("There is no step " + step.get(0));
        }
        player.settle();
    }

    private static Target target(List<String> step, int at) {
        return new Target(
                step.get(at).equals("*") ? null : step.get(at), step.get(at + 1).equals("*") ? null : step.get(at + 1));
    }

    @Override
    public String toString() {
        return name;
    }
}
