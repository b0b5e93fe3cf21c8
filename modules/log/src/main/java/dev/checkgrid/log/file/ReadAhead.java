package dev.checkgrid.log.file;

import io.reactivex.rxjava3.schedulers.Schedulers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Takes items from a source, in order. Once there have been many, it takes the next ones on another thread while the
 * caller works on those in hand. For one thread.
 */
final class ReadAhead<T> implements AutoCloseable {
    /** Fewer are not worth a second thread. */
    private static final int TAKEN_SINGLY = 2_000;

    /** A batch ends once its items weigh this much. */
    private static final int BATCH_BYTES = 512 << 10;

    private final Supplier<T> source;
    private final ToLongFunction<T> bytes;
    private final Predicate<T> isLast;
    private int taken;
    private Iterator<T> inHand = Collections.emptyIterator();
    private @Nullable CompletableFuture<List<T>> coming;

    /** The source is not asked again after its last item, and must not throw: a fault is an item like any other. */
    ReadAhead(Supplier<T> source, ToLongFunction<T> bytes, Predicate<T> isLast) {
        this.source = source;
        this.bytes = bytes;
        this.isLast = isLast;
    }

    T next() {
        if (taken < TAKEN_SINGLY) {
            taken++;
            return source.get();
        }
        if (!inHand.hasNext()) {
            List<T> batch = coming == null ? batch() : awaited(coming);
            coming = isLast.test(batch.get(batch.size() - 1))
                    ? null
                    : CompletableFuture.supplyAsync(this::batch, Schedulers.io()::scheduleDirect);
            inHand = batch.iterator();
        }
        return inHand.next();
    }

    private List<T> batch() {
        List<T> batch = new ArrayList<>();
        long weight = 0;
        T item;
        do {
            item = source.get();
            batch.add(item);
            weight += bytes.applyAsLong(item);
        } while (weight < BATCH_BYTES && !isLast.test(item));
        return batch;
    }

    /** A lack of memory on the other thread is the caller's own. */
    private List<T> awaited(CompletableFuture<List<T>> batch) {
        try {
            return batch.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure;
        }
    }

    /** Waits until the source is no longer in use. */
    @Override
    public void close() {
        if (coming != null) {
            coming.exceptionally(unasked -> List.of()).join();
        }
    }
}
