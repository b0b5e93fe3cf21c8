package dev.checkgrid.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Snapshot;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.scenario.DesktopPlayer;
import dev.checkgrid.scenario.Player;
import dev.checkgrid.scenario.PresenterDriver;
import dev.checkgrid.scenario.Trace;
import dev.checkgrid.store.GridStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The traces that the presenter, Swing and JavaFX pass, on the element in each browser. */
@Tag("browser")
class TracesTest {
    private static final List<String> KEYS = List.of(
            "UP",
            "DOWN",
            "LEFT",
            "RIGHT",
            "HOME",
            "END",
            "CONTROL END",
            "SHIFT UP",
            "SHIFT DOWN",
            "SHIFT LEFT",
            "SHIFT RIGHT",
            "SPACE",
            "SPACE",
            "SHIFT SPACE",
            "CONTROL SPACE",
            "CONTROL A",
            "DELETE",
            "CONTROL Z",
            "CONTROL Y");

    private final List<BrowserPlayer> players = new ArrayList<>();

    @AfterEach
    void quit() {
        players.forEach(BrowserPlayer::close);
    }

    private BrowserPlayer start(Engine engine) {
        players.add(new BrowserPlayer(engine));
        return players.get(0);
    }

    /** WebKit's driver never lets go of the right button, so the traces that press it are left out there. */
    private Stream<DynamicTest> tracesIn(Engine engine) throws IOException {
        BrowserPlayer player = start(engine);
        Stream<Trace> traces = Trace.all().stream()
                .filter(trace -> engine != Engine.WEBKIT
                        || trace.steps().stream().noneMatch(step -> step.contains("rightClick")));
        return DynamicTest.stream(traces, Trace::name, trace -> trace.playOn(player));
    }

    @TestFactory
    Stream<DynamicTest> chromium() throws IOException {
        return tracesIn(Engine.CHROMIUM);
    }

    @TestFactory
    Stream<DynamicTest> firefox() throws IOException {
        return tracesIn(Engine.FIREFOX);
    }

    @TestFactory
    Stream<DynamicTest> webKit() throws IOException {
        return tracesIn(Engine.WEBKIT);
    }

    /** After each gesture, both have logged the same events, have the same focus, and say the same of a change. */
    @Test
    void randomTracesComeToTheSameAsOnThePresenter() {
        Player element = start(Engine.CHROMIUM);
        long events = 0;
        for (int seed = 0; seed < Integer.getInteger("traces", 4); seed++) {
            Random random = new Random(seed);
            Player presenter = new DesktopPlayer(new PresenterDriver());
            GridStore left = Trace.storeOf(Trace.roles());
            GridStore right = Trace.storeOf(Trace.roles());
            presenter.show(left);
            element.show(right);
            List<List<String>> steps = new ArrayList<>();
            while (steps.size() < 30) {
                long before = left.snapshot().version();
                // A key shows that the user has seen what others did. Otherwise time would decide whether a click is
                // held back.
                boolean unseen =
                        !steps.isEmpty() && steps.get(steps.size() - 1).get(0).startsWith("other");
                List<String> step = unseen ? List.of("keys", "DOWN") : randomStep(random, left.snapshot());
                steps.add(step);
                Trace.take(step, presenter, left);
                Trace.take(step, element, right);
                assertThat(outline(right)).as("%s", steps).isEqualTo(outline(left));
                assertThat(element.focus()).as("%s", steps).isEqualTo(presenter.focus());
                if (left.snapshot().version() > before && !step.get(0).startsWith("other")) {
                    assertThat(element.message()).as("%s", steps).isEqualTo(presenter.message());
                    events++;
                }
            }
        }
        assertThat(events).isGreaterThan(20);
    }

    private static List<String> outline(GridStore store) {
        return store.snapshot().history().stream()
                .map(step -> step.description() + step.difference().cells().toList())
                .toList();
    }

    private static List<String> randomStep(Random random, Snapshot grid) {
        Function<List<String>, String> pick = some -> some.get(random.nextInt(some.size()));
        List<String> rows = Stream.concat(Stream.of("*"), grid.rows().stream().map(RowInfo::id))
                .toList();
        List<String> columns = List.of("*", "owner", "t1", "t2", "audit");
        return switch (random.nextInt(10)) {
            case 0, 1 -> List.of("click", pick.apply(rows), pick.apply(columns));
            case 2 -> List.of("shiftClick", pick.apply(rows), pick.apply(columns));
            case 3 -> List.of("drag", "edit", "t1", pick.apply(rows), pick.apply(columns.subList(3, 5)));
            case 4 ->
                random.nextBoolean()
                        ? List.of("otherToggles", pick.apply(List.of("view", "archive")), "t2")
                        : rows.contains("new") ? List.of("otherRemoves", "new") : List.of("otherAdds", "new", "edit");
            default -> List.of("keys", pick.apply(KEYS));
        };
    }
}
