package dev.checkgrid.web;

import io.vavr.control.Try;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** One request's body and its reply, neither of which holds a thread while the browser is slow. */
final class Exchange implements ReadListener, AsyncListener {
    static final int LARGEST_BODY = 1 << 20;

    private final AsyncContext context;
    private final ServletInputStream in;
    private final HttpServletResponse response;
    private final Function<byte[], CompletableFuture<Reply>> handler;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private final AtomicBoolean answered = new AtomicBoolean();
    private volatile boolean arrived;

    private Exchange(
            HttpServletRequest request,
            HttpServletResponse response,
            Function<byte[], CompletableFuture<Reply>> handler)
            throws IOException {
        context = request.startAsync(request, response);
        in = request.getInputStream();
        this.response = response;
        this.handler = handler;
    }

    static void begin(
            HttpServletRequest request,
            HttpServletResponse response,
            Duration patience,
            Function<byte[], CompletableFuture<Reply>> handler)
            throws IOException {
        HttpRefusal.atMost(LARGEST_BODY, request.getContentLengthLong(), "bytes in a body");
        Exchange exchange = new Exchange(request, response, handler);
        exchange.context.setTimeout(patience.toMillis());
        exchange.context.addListener(exchange);
        exchange.in.setReadListener(exchange);
    }

    @Override
    public void onDataAvailable() throws IOException {
        byte[] buffer = new byte[8_192];
        for (int length; !answered.get() && in.isReady() && (length = in.read(buffer)) >= 0; ) {
            body.write(buffer, 0, length);
            Try.run(() -> HttpRefusal.atMost(LARGEST_BODY, body.size(), "bytes in a body"))
                    .onFailure(refusal -> answer(Reply.of(refusal)));
        }
    }

    @Override
    public void onAllDataRead() {
        arrived = true;
        if (!answered.get()) {
            CompletableFuture.completedFuture(body.toByteArray())
                    .thenCompose(handler)
                    .exceptionally(Reply::of)
                    .thenAccept(this::answer);
        }
    }

    private void answer(Reply reply) {
        if (answered.compareAndSet(false, true)) {
            Try.run(() -> write(reply.begin(response))).onFailure(this::onError);
        }
    }

    private void write(byte[] bytes) throws IOException {
        ServletOutputStream out = response.getOutputStream();
        out.setWriteListener(new WriteListener() {
            private boolean written;

            @Override
            public void onWritePossible() throws IOException {
                if (!written) {
                    written = true;
                    out.write(bytes);
                }
                if (out.isReady()) {
                    end();
                }
            }

            @Override
            public void onError(Throwable failure) {
                end();
            }
        });
    }

    /** The container may have ended it already. */
    private void end() {
        answered.set(true);
        Try.run(context::complete);
    }

    @Override
    public void onTimeout(AsyncEvent event) throws IOException {
        if (answered.compareAndSet(false, true)) {
            HttpRefusal late = arrived
                    ? new HttpRefusal(503, "The answer took too long. Send the same request again.")
                    : new HttpRefusal(408, "The body came too slowly. Send it again.");
            response.getOutputStream().write(Reply.of(late).begin(response));
        }
        end();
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
    public void onComplete(AsyncEvent event) {
        answered.set(true);
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
