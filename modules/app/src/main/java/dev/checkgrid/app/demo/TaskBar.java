package dev.checkgrid.app.demo;

import io.vavr.control.Try;
import java.awt.BorderLayout;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** Runs long work off the UI thread, one piece at a time, and shows its progress with a way to cancel it. */
@SuppressWarnings("serial")
final class TaskBar extends JPanel {
    interface Work<T> {
        T run(Task task) throws IOException;
    }

    /** The work's side of the bar. */
    static final class Task {
        private volatile boolean cancelled;
        private volatile String progress = "";

        /** Reports progress, and ends the work if it was cancelled. */
        void reach(long count, String unit) {
            if (count % 1_024 == 0) {
                progress = count == 0 ? "" : String.format(Locale.getDefault(), "%,d %s", count, unit);
                check();
            }
        }

        void check() {
            if (cancelled) {
                throw new CancellationException();
            }
        }
    }

    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final JLabel label = Theme.label("", "");
    private final Timer ticker = new Timer(200, tick -> tick());
    private Task current = new Task();
    private String name = "";

    TaskBar() {
        super(new BorderLayout());
        JProgressBar bar = new JProgressBar();
        bar.setIndeterminate(true);
        add(Theme.bar(label, bar, Theme.button("Cancel", this::cancel)));
        setVisible(false);
    }

    /** Starts work, after whatever came before. A result that is no longer wanted is closed, if it can be. */
    <T> void start(String what, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Task task = new Task();
        worker.execute(() -> {
            SwingUtilities.invokeLater(() -> begin(task, what));
            try {
                T result = work.run(task);
                SwingUtilities.invokeLater(() -> end(task, () -> done.accept(result), result));
            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                SwingUtilities.invokeLater(() -> end(task, () -> failed.accept(failure), failure));
            }
        });
    }

    private void begin(Task task, String what) {
        current = task;
        name = what;
        task.cancelled = worker.isShutdown();
        ticker.restart();
    }

    private void tick() {
        label.setText(name + "… " + current.progress);
        setVisible(true);
    }

    private void end(Task task, Runnable report, Object result) {
        hideBar();
        if (!task.cancelled) {
            report.run();
        } else if (result instanceof AutoCloseable unwanted) {
            Try.run(unwanted::close).get();
        }
    }

    private void cancel() {
        current.cancelled = true;
        hideBar();
    }

    private void hideBar() {
        ticker.stop();
        setVisible(false);
    }

    void close() {
        cancel();
        worker.shutdown();
    }
}
