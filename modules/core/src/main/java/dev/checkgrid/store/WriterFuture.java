package dev.checkgrid.store;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;

/** A future that only one thread can complete, and that refuses to let that thread wait for it. */
final class WriterFuture<T> extends CompletableFuture<T> {
    private final BooleanSupplier onThatThread;

    WriterFuture(BooleanSupplier onThatThread) {
        this.onThatThread = onThatThread;
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
        return new WriterFuture<>(onThatThread);
    }

    @Override
    public T join() {
        refuseEndlessWait();
        return super.join();
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
        refuseEndlessWait();
        return super.get();
    }

    private void refuseEndlessWait() {
        if (!isDone() && onThatThread.getAsBoolean()) {
            throw new IllegalStateException(
                    "A callback on the store's own thread waited for an answer that only this thread can give. The event is still sent. Chain it with thenCompose instead.");
        }
    }
}
