package dev.checkgrid.app.cli;

import java.io.Console;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar that appears on a terminal once work has taken a while, and leaves no trace. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 70;
    private static final long QUIET_NANOS = Duration.ofMillis(400).toNanos();

    private final long start = System.nanoTime();
    private final @Nullable Console console;
    private final @Nullable ProgressBar bar;
    private boolean shown;
    private boolean closed;

    Progress(Terminal terminal, String task, @Nullable Long total) {
        console = terminal.console();
        bar = console == null
                ? null
                : new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(total == null ? -1 : total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(100)
                        .continuousUpdate()
                        .hideEta()
                        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                        .build();
    }

    void reach(long done) {
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    private synchronized void draw(String line) {
        if (console != null && !closed && System.nanoTime() - start > QUIET_NANOS) {
            shown = true;
            console.printf("%s\r", line).flush();
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            if (shown) {
                draw(" ".repeat(WIDTH));
            }
            closed = true;
        }
        if (bar != null) {
            bar.close();
        }
    }
}
