package dev.checkgrid.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.store.GridStore;
import io.reactivex.rxjava3.core.Completable;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.vavr.control.Try;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells one browser that there is a new version, as server-sent events. A browser that lags finds only the latest
 * waiting. Before each message the application is asked again whether it may read.
 */
final class VersionStream implements WriteListener, AsyncListener {
    /** A message at least this often shows the browser that the line is alive, and us that the browser is. */
    private static final int PULSE_SECONDS = 10;
    /** Then the browser must come through the application's filters again, which is how a logout ends it. */
    private static final int LIFE_SECONDS = 60;

    private final AsyncContext context;
    private final ServletOutputStream out;
    private final GridStore store;
    private final BooleanSupplier mayRead;
    private final CompositeDisposable subscriptions;
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private @Nullable String due;
    private boolean unflushed;

    private VersionStream(
            AsyncContext context, ServletOutputStream out, GridStore store, BooleanSupplier mayRead, Runnable onEnd) {
        this.context = context;
        this.out = out;
        this.store = store;
        this.mayRead = mayRead;
        subscriptions = new CompositeDisposable(Disposable.fromRunnable(onEnd));
    }

    static void begin(
            HttpServletRequest request,
            HttpServletResponse response,
            GridStore store,
            BooleanSupplier mayRead,
            Completable stopping,
            Runnable onEnd)
            throws IOException {
        response.setContentType("text/event-stream;charset=utf-8");
        // Some proxies would hold the messages back.
        response.setHeader("X-Accel-Buffering", "no");
        AsyncContext context = request.startAsync();
        VersionStream stream = new VersionStream(context, unwrap(response).getOutputStream(), store, mayRead, onEnd);
        context.setTimeout(TimeUnit.SECONDS.toMillis(LIFE_SECONDS));
        context.addListener(stream);
        Try.run(() -> stream.open(stopping)).onFailure(stream::onError);
    }

    /** A filter may have wrapped the container's response in one that collects the whole body. */
    private static ServletResponse unwrap(ServletResponse response) {
        return response instanceof ServletResponseWrapper wrapper ? unwrap(wrapper.getResponse()) : response;
    }

    /** The first message commits the response, so that no filter can then finish it as an empty one. */
    private synchronized void open(Completable stopping) throws IOException {
        subscriptions.add(Observable.<Object>merge(
                        store.snapshots().skip(1), store.healthChanges().skip(1))
                .takeUntil(stopping.toObservable())
                .publish(news -> news.mergeWith(Observable.interval(PULSE_SECONDS, TimeUnit.SECONDS)
                        .takeUntil(news.ignoreElements().toObservable())))
                .subscribe(news -> signal(), this::onError, this::end));
        out.write(news().getBytes(UTF_8));
        out.flush();
        out.setWriteListener(this);
    }

    /** Runs on the store's thread, so it only hands over to the container's. */
    private void signal() {
        if (scheduled.compareAndSet(false, true)) {
            Try.run(() -> context.start(this::tell)).onFailure(this::onError);
        }
    }

    /** The news is read first, so that none is newer than the leave to hear it. */
    private synchronized void tell() {
        scheduled.set(false);
        String news = news();
        if (Try.of(mayRead::getAsBoolean).getOrElse(false)) {
            due = news;
            Try.run(this::onWritePossible).onFailure(this::onError);
        } else {
            end();
        }
    }

    private String news() {
        return "data: " + newsOf(store) + "\n\n";
    }

    static String newsOf(GridStore store) {
        return "{\"version\":" + store.snapshot().version() + ",\"health\":\""
                + store.health().kind() + "\"}";
    }

    @Override
    public synchronized void onWritePossible() throws IOException {
        while ((due != null || unflushed) && !subscriptions.isDisposed() && out.isReady()) {
            String message = due;
            if (unflushed || message == null) {
                unflushed = false;
                out.flush();
            } else {
                due = null;
                unflushed = true;
                out.write(message.getBytes(UTF_8));
            }
        }
    }

    /** The container may have ended it already. */
    private void end() {
        subscriptions.dispose();
        Try.run(context::complete);
    }

    @Override
    public void onError(Throwable failure) {
        end();
    }

    @Override
    public void onError(AsyncEvent event) {
        end();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        end();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        subscriptions.dispose();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
