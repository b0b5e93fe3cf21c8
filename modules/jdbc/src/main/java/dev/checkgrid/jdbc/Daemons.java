package dev.checkgrid.jdbc;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Work in the background, which never keeps the program alive. */
final class Daemons {
    private Daemons() {}

    /** The thread serves many journals, so it inherits no thread-local, such as a tenant, from the first. */
    static Thread start(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, 0, false);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Runs a quick task after a delay, unless the returned future is completed with false first. */
    static CompletableFuture<Boolean> after(long millis, Runnable task) {
        CompletableFuture<Boolean> due = new CompletableFuture<>();
        due.thenAccept(run -> {
            if (run) {
                task.run();
            }
        });
        return due.completeOnTimeout(true, millis, TimeUnit.MILLISECONDS);
    }
}
