package dev.checkgrid.spring;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Guard;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Release;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The bean that has each tenant's store. A store is opened at its first use, takes the application's release, and is closed when
 * it has been idle, but never while it is in use. Safe from any thread.
 */
public final class TenantStores {
    private record Failure(RuntimeException cause, long nanoTime) {}

    private static final long BETWEEN_TRIES_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long WAIT_FOR_RETRY_MILLIS = 500;

    final LongAdder openings = new LongAdder();
    final LongAdder openingNanos = new LongAdder();
    final LongAdder failures = new LongAdder();

    private final TenantJournals journals;
    private final Release release;
    private final @Nullable Guard guard;
    private final AsyncLoadingCache<String, @Nullable OpenStore> cache;
    private final Cache<String, Failure> lastFailures;
    private volatile boolean closed;

    @SuppressWarnings("NullAway") // Caffeine takes a null from its loader as no entry.
    TenantStores(TenantJournals journals, Release release, @Nullable Guard guard, CheckgridProperties settings) {
        this.journals = journals;
        this.release = release;
        this.guard = guard;
        lastFailures = Caffeine.newBuilder()
                .expireAfterAccess(settings.closeAfter())
                .maximumSize(settings.maxOpen())
                .build();
        // Opening on a thread of its own keeps a store out of the caller's transaction, and closing there holds nobody
        // up.
        Executor threads = new ThreadPoolExecutor(
                0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), TenantStores::daemon);
        // The cache tidies up after every few checks, and waking a thread for that would cost more than the checks.
        cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .scheduler(Scheduler.systemScheduler())
                .expireAfterAccess(settings.closeAfter())
                .maximumSize(settings.maxOpen())
                .<String, OpenStore>removalListener(
                        (tenant, open, cause) -> threads.execute(requireNonNull(open)::evict))
                .buildAsync((tenant, unused) -> CompletableFuture.supplyAsync(() -> tryToOpen(tenant), threads));
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(null, work, "checkgrid-tenants", 0, false);
        thread.setDaemon(true);
        return thread;
    }

    /**
     * Runs some work on a tenant's store, which stays open until the work returns. Do not keep the store or close it. A tenant
     * that has no log yet gets a new one.
     *
     * @throws dev.checkgrid.store.JournalException if the log is out of reach
     * @throws IllegalStateException if the log refuses the release
     */
    public <T extends @Nullable Object> T use(String tenant, Function<GridStore, T> work) {
        OpenStore open = hold(tenant);
        try {
            return work.apply(open.store);
        } finally {
            open.release();
        }
    }

    /** Has a tenant's next use open its log anew, as is needed once its store has failed. */
    public void reopen(String tenant) {
        lastFailures.invalidate(tenant);
        cache.synchronous().invalidate(tenant);
    }

    OpenStore hold(String tenant) {
        OpenStore open;
        do {
            open = get(tenant);
        } while (!open.hold());
        return open;
    }

    /** Enough for a look at the snapshot. The store may be closed at any time after. */
    OpenStore get(String tenant) {
        if (closed) {
            throw new IllegalStateException("The application has shut down, and its stores are closed.");
        }
        CompletableFuture<@Nullable OpenStore> present = cache.getIfPresent(tenant);
        OpenStore open = present == null ? null : present.getNow(null);
        return open != null ? open : awaitOpening(tenant);
    }

    /** Once a tenant has failed to open, its callers wait only a moment for the next try, which goes on without them. */
    private OpenStore awaitOpening(String tenant) {
        Failure last = lastFailures.getIfPresent(tenant);
        if (last != null && System.nanoTime() - last.nanoTime() < BETWEEN_TRIES_NANOS) {
            throw last.cause();
        }
        CompletableFuture<@Nullable OpenStore> opening = cache.get(tenant);
        OpenStore open = (last == null
                        ? opening
                        : opening.copy().completeOnTimeout(null, WAIT_FOR_RETRY_MILLIS, TimeUnit.MILLISECONDS))
                .join();
        if (open == null) {
            Failure latest = lastFailures.getIfPresent(tenant);
            if (latest != null) {
                throw latest.cause();
            }
            // Another try has just worked.
            return awaitOpening(tenant);
        }
        return open;
    }

    /** Returns null if it fails. A cause is logged once, however many checks meet it. */
    private @Nullable OpenStore tryToOpen(String tenant) {
        long start = System.nanoTime();
        try {
            OpenStore open = new OpenStore(tenant, open(tenant));
            lastFailures.invalidate(tenant);
            openings.increment();
            openingNanos.add(System.nanoTime() - start);
            return open;
        } catch (RuntimeException failure) {
            RuntimeException cause =
                    failure instanceof CompletionException && failure.getCause() instanceof RuntimeException inner
                            ? inner
                            : failure;
            failures.increment();
            Failure last = lastFailures.asMap().put(tenant, new Failure(cause, System.nanoTime()));
            if (last == null || last.cause().getClass() != cause.getClass()) {
                Log.warn("The tenant " + Log.quote(tenant) + " cannot be opened, so its checks deny. " + cause);
            }
            return null;
        }
    }

    private GridStore open(String tenant) {
        GridStore.Builder builder =
                guard == null ? GridStore.builder() : GridStore.builder().guard(guard);
        GridStore store = builder.open(journals.open(tenant), release.definition());
        try {
            store.upgrade(release).join().outcome().reason().ifPresent(reason -> {
                throw new IllegalStateException(
                        "The tenant " + Log.quote(tenant) + " cannot take release " + release.number() + ". " + reason
                                + " The number of a Grid bean is checkgrid.release. To retire or rename, replace that bean by a Release bean.");
            });
            return store;
        } catch (RuntimeException failure) {
            store.close();
            throw failure;
        }
    }

    /** Returns the health of each open store, and keeps none of them from being idle. */
    Map<String, Health> health() {
        Map<String, Health> health = new TreeMap<>();
        cache.synchronous().asMap().forEach((tenant, open) -> health.put(tenant, open.store.health()));
        return health;
    }

    /** It waits for those that are being opened, since the pool is closed next. */
    void close() {
        closed = true;
        cache.asMap().values().forEach(open -> Optional.ofNullable(open.join()).ifPresent(OpenStore::evict));
    }
}
