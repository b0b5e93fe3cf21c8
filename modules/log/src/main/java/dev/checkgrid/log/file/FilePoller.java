package dev.checkgrid.log.file;

import io.reactivex.rxjava3.disposables.Disposable;
import io.vavr.control.Try;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/** Notices that files have changed. All of them share one daemon thread, which ends when none is watched. */
public final class FilePoller {
    private static final ScheduledThreadPoolExecutor TIMER = newTimer();

    private FilePoller() {}

    private static ScheduledThreadPoolExecutor newTimer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, work -> {
            Thread thread = new Thread(work, "checkgrid-file-poller");
            thread.setDaemon(true);
            return thread;
        });
        timer.setKeepAliveTime(2, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        timer.setRemoveOnCancelPolicy(true);
        return timer;
    }

    public static Disposable watch(Path file, Duration period, Runnable listener) {
        AtomicReference<List<?>> last = new AtomicReference<>(look(file));
        Runnable poll = () -> {
            List<?> now = look(file);
            if (!now.equals(last.getAndSet(now))) {
                listener.run();
            }
        };
        return Disposable.fromFuture(
                TIMER.scheduleWithFixedDelay(poll, period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS), false);
    }

    private static List<?> look(Path file) {
        return Try.of(() -> Files.readAttributes(file, BasicFileAttributes.class))
                .<List<?>>map(seen -> Arrays.asList(seen.size(), seen.lastModifiedTime(), seen.fileKey()))
                .getOrElse(List.of());
    }
}
