package dev.checkgrid.bench;

import dev.checkgrid.store.GridStore;
import dev.checkgrid.swing.CheckGridPanel;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** In a real window: the time from posting an input event until the screen has been painted and Swing is idle. */
final class Latency {
    private static final int TURNS = 8;
    private static final int WARM_UP = 48;
    private static final int CLICKS = 512;
    private static final int KEYS = 80;

    record Result(Times click, Times key) {
        Result plus(Result other) {
            return new Result(click.plus(other.click), key.plus(other.key));
        }
    }

    record Comparison(Result panel, Result table) {}

    /** A grid under a search field. The cells and the field take the input; the state shows that it had an effect. */
    private record Subject(JComponent whole, Component cells, JTextField field, Supplier<Object> state) {}

    private Latency() {}

    /** The two take turns, so that a slow spell of the machine hits both. The first turns pay for compiling, and do not count. */
    static Comparison compare() {
        return Stream.generate(() -> new Comparison(ofPanel(), ofTable()))
                .limit(2 + TURNS)
                .skip(2)
                .reduce((a, b) -> new Comparison(a.panel.plus(b.panel), a.table.plus(b.table)))
                .orElseThrow();
    }

    private static Result ofPanel() {
        GridStore store = GridStore.inMemory(Work.grid(Work.ids(Work.ROWS)));
        return measure(() -> {
            CheckGridPanel panel = new CheckGridPanel(store);
            return new Subject(
                    panel,
                    named(panel, "checkgrid.cells"),
                    (JTextField) named(panel, "checkgrid.search"),
                    () -> List.of(store.snapshot(), panel.getViewState()));
        });
    }

    private static Result ofTable() {
        return measure(SearchableTable::new, table -> new Subject(table, table.cells, table.field, table::state));
    }

    private static <T> Result measure(Supplier<T> maker, Function<T, Subject> subject) {
        return measure(() -> subject.apply(maker.get()));
    }

    private static Result measure(Supplier<Subject> maker) {
        Subject subject = onUiThread(maker);
        JFrame frame = onUiThread(() -> {
            JFrame made = new JFrame();
            made.add(subject.whole());
            made.setSize(1_000, 700);
            made.setVisible(true);
            return made;
        });
        Times clicks = sample(subject, CLICKS, round -> click(subject.cells(), 100 + round % 16 * 30));
        // Each round of eight types four digits, and deletes them again.
        Times keys = sample(
                subject,
                KEYS,
                round -> SwingUtilities.invokeLater(() -> {
                    String text = subject.field().getText();
                    subject.field().select(Math.max(0, text.length() - (round % 8 < 4 ? 0 : 1)), text.length());
                    subject.field().replaceSelection(round % 8 < 4 ? String.valueOf(1 + round % 9) : "");
                }));
        SwingUtilities.invokeLater(frame::dispose);
        return new Result(clicks, keys);
    }

    private static Times sample(Subject subject, int samples, IntConsumer input) {
        List<Long> times = new ArrayList<>();
        for (int round = 0; round < WARM_UP + samples; round++) {
            awaitIdle();
            Object before = onUiThread(subject.state());
            long start = System.nanoTime();
            input.accept(round);
            awaitIdle();
            Toolkit.getDefaultToolkit().sync();
            times.add(System.nanoTime() - start);
            if (before.equals(onUiThread(subject.state()))) {
                throw new IllegalStateException("Input " + round + " changed nothing");
            }
        }
        return new Times(times.stream().skip(WARM_UP).toList());
    }

    private static void click(Component cells, int y) {
        for (int id : new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
            queue().postEvent(new MouseEvent(
                    cells,
                    id,
                    System.currentTimeMillis(),
                    id == MouseEvent.MOUSE_PRESSED ? InputEvent.BUTTON1_DOWN_MASK : 0,
                    210,
                    y,
                    1,
                    false,
                    MouseEvent.BUTTON1));
        }
    }

    /** Snapshots and repaints arrive as events, so an empty queue means that all is painted. */
    private static void awaitIdle() {
        while (onUiThread(() -> queue().peekEvent() != null)) {
            Thread.onSpinWait();
        }
    }

    private static EventQueue queue() {
        return Toolkit.getDefaultToolkit().getSystemEventQueue();
    }

    private static <T> T onUiThread(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, SwingUtilities::invokeLater).join();
    }

    private static Component named(Container root, String name) {
        return within(root)
                .filter(part -> name.equals(part.getName()))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Component> within(Component part) {
        return Stream.concat(
                Stream.of(part),
                part instanceof Container container
                        ? Stream.of(container.getComponents()).flatMap(Latency::within)
                        : Stream.empty());
    }
}
