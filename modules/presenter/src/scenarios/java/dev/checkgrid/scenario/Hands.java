package dev.checkgrid.scenario;

import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.ON;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gestures, on the spots of a grid. */
public abstract class Hands {
    protected static final int HEADER = Spot.HEADER;

    protected GridStore store;

    protected abstract Driver ui();

    protected static Grid pairs() {
        return Grid.builder()
                .headers(Headers.EXPLICIT)
                .columns(Column.of("A", "All1"), Column.of("B", "All2"))
                .rows("1", "2")
                .linkColumns("A", "B")
                .build();
    }

    /** Lines: 0 Owner, 1 Team, 2 Développeur, 3 QA, 4 Guest, 5 Bot. */
    protected static Grid permissions() {
        return Grid.builder()
                .columns(
                        Column.of("read", "Read"),
                        Column.of("write", "Write"),
                        Column.of("beta", "Beta").asTriState())
                .requiresColumns("write", "read")
                .rows(
                        Row.of("owner", "Owner").withOn("write").withLocked("write"),
                        Row.group(
                                "team",
                                "Team",
                                Row.of("dev", "Développeur"),
                                Row.of("qa", "QA").withNote(new Note("Until May", Note.Color.BLUE))),
                        Row.of("guest", "Guest"),
                        Row.of("bot", "Bot"))
                .build();
    }

    protected void show(Grid grid) {
        store = GridStore.inMemory(grid);
        ui().show(store);
    }

    protected static void eventually(org.awaitility.core.ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofSeconds(20))
                .untilAsserted(assertion);
    }

    protected Tile tile(int line, int column) {
        return ui().picture(0).tiles().get(new Spot(line, column));
    }

    /** Waits for a box to be painted. */
    protected Tile tile(String row, String column) {
        return tile(new Target(row, column));
    }

    protected Tile tile(Target target) {
        ui().settle();
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofSeconds(20))
                .until(
                        () -> ui().picture(0).tiles().values().stream()
                                .filter(tile -> tile.target().equals(target))
                                .findAny(),
                        Optional::isPresent)
                .orElseThrow();
    }

    protected void pointAt(Rect rect) {
        ui().settle();
        ui().move(rect.centerX(), rect.centerY());
    }

    protected void click(Rect rect) {
        pointAt(rect);
        ui().pressMouse();
        ui().releaseMouse();
    }

    protected void click(int line, int column) {
        click(tile(line, column).box());
    }

    protected void drag(Rect from, int toX, int toY) {
        pointAt(from);
        ui().pressMouse();
        ui().move((from.centerX() + toX) / 2, (from.centerY() + toY) / 2);
        ui().move(toX, toY);
        ui().releaseMouse();
    }

    /** Presses chords such as {@code "CONTROL Z"}, one after the other. */
    protected void keys(String... chords) {
        for (String chord : chords) {
            List<String> keys = new ArrayList<>(List.of(chord.split(" ", -1)));
            keys.forEach(key -> ui().key(key, true));
            Collections.reverse(keys);
            keys.forEach(key -> ui().key(key, false));
        }
    }

    protected void search(String letters) {
        keys("CONTROL F");
        eventually(() -> assertThat(ui().cellsHaveFocus()).isFalse());
        letters.chars().forEach(letter -> keys(Character.toString(Character.toUpperCase(letter))));
        eventually(() -> assertThat(ui().viewState().search()).isEqualTo(letters));
    }

    /** Waits for the grid to show this: a line for each row, with its header, its label and its cells. */
    protected void sees(String expected) {
        eventually(() -> assertThat(draw(ui().picture(0))).isEqualTo(expected));
    }

    protected static String draw(Picture picture) {
        Map<Integer, List<Tile>> lines = picture.tiles().values().stream()
                .sorted(Comparator.comparingInt(tile -> tile.spot().column()))
                .collect(groupingBy(tile -> tile.spot().line(), TreeMap::new, Collectors.toList()));
        return lines.values().stream()
                .map(tiles -> mark(tiles.get(0)) + " "
                        + tiles.stream().skip(1).map(Hands::mark).collect(joining()) + " "
                        + tiles.get(0).caption().text())
                .map(line -> line.strip() + "\n")
                .collect(joining());
    }

    private static String mark(Tile tile) {
        return tile.box().isEmpty() ? "_" : tile.state() == ON ? "x" : tile.state() == MIXED ? "~" : ".";
    }

    protected List<Spot> flagged(Tile.Flag flag) {
        return ui().picture(0).tiles().values().stream()
                .filter(tile -> tile.is(flag))
                .map(Tile::spot)
                .toList();
    }

    protected void awaitVersion(long version) {
        eventually(() -> assertThat(store.snapshot().version()).isEqualTo(version));
    }

    protected List<String> outline() {
        return store.snapshot().rows().stream()
                .map(row -> ">".repeat(row.depth()) + row.id())
                .toList();
    }

    protected static Grid numbered(int rows) {
        return Grid.builder()
                .columns("A", "B")
                .rows(IntStream.range(0, rows).mapToObj("r%02d"::formatted).toArray(String[]::new))
                .build();
    }

    protected List<String> checked(String column) {
        return store.snapshot().checked(Area.column(column)).map(Cell::row).toList();
    }

    protected void shiftClick(Rect rect) {
        ui().key("SHIFT", true);
        click(rect);
        ui().key("SHIFT", false);
    }

    protected static Grid.Builder jobs() {
        return Grid.builder()
                .columns(
                        Column.of("jr", "Job / Read"),
                        Column.of("jw", "Job / Write"),
                        Column.of("pr", "Pay / Read"),
                        Column.of("x", "Other"))
                .rows(
                        Row.group("o", "Orders", Row.of("ov", "View"), Row.of("oe", "Export")),
                        Row.group("c", "Customers", Row.of("cv", "View")));
    }

    protected void dress(ViewSettings.Builder settings) {
        ui().tell(view -> view.setSettings(settings.build()));
    }

    protected static Grid.Builder family() {
        return Grid.builder()
                .columns(Column.of("viewer", "Viewer"), Column.of("editor", "Editor"))
                .rows(
                        Row.of("view", "View").withOn("viewer"),
                        Row.of("edit", "Edit").withOn("editor"),
                        Row.of("export", "Export").withOn("viewer"),
                        Row.of("pay", "Pay"))
                .inherit(Inheritance.of("editor", "viewer").withExcept("export"));
    }

    protected List<Cell> checked() {
        return store.snapshot().checked(Area.all()).toList();
    }

    protected List<Target> marked(Tile.Flag flag) {
        return ui().picture(0).tiles().values().stream()
                .filter(tile -> tile.is(flag))
                .map(Tile::target)
                .toList();
    }
}
