package dev.checkgrid.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/**
 * Reads the bodies of requests, within a budget that they share. So uploads that stall can fill neither the heap nor, from one
 * account, the server's threads. A small body, as of a click, needs none of the budget. Safe from any thread.
 */
final class Uploads {
    static final int LARGEST_BODY = 1 << 20;
    static final int MOST_OF_ONE_AUTHOR = 16;
    private static final int SMALL_BODY = 1 << 14;
    private static final int BUDGET = 16 << 20;

    private final Semaphore bytes = new Semaphore(BUDGET);
    private final Map<String, Integer> byAuthor = new ConcurrentHashMap<>();
    private final Duration patience;

    Uploads(Duration patience) {
        this.patience = patience;
    }

    /** A body counts against the budget until its handler is done. */
    Reply handle(HttpServletRequest request, Caller caller, Function<byte[], Reply> handler) {
        long declared = request.getContentLengthLong();
        HttpRefusal.atMost(LARGEST_BODY, declared, "bytes in a body");
        int cost = declared < 0 ? LARGEST_BODY : declared <= SMALL_BODY ? 0 : (int) declared;
        if (!bytes.tryAcquire(cost)) {
            throw busy();
        }
        try {
            return handler.apply(readInTurn(request, requireNonNullElse(caller.author(), "")));
        } finally {
            bytes.release(cost);
        }
    }

    private byte[] readInTurn(HttpServletRequest request, String author) {
        try {
            if (byAuthor.merge(author, 1, Integer::sum) > MOST_OF_ONE_AUTHOR) {
                throw busy();
            }
            return read(request.getInputStream());
        } catch (IOException brokenOff) {
            throw tooSlow();
        } finally {
            byAuthor.computeIfPresent(author, (same, count) -> count == 1 ? null : count - 1);
        }
    }

    /** A body that stops altogether meets the container's own timeout. */
    private byte[] read(InputStream in) throws IOException {
        long start = System.nanoTime();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] buffer = new byte[8_192];
        for (int length; (length = in.read(buffer)) >= 0; ) {
            body.write(buffer, 0, length);
            HttpRefusal.atMost(LARGEST_BODY, body.size(), "bytes in a body");
            if (System.nanoTime() - start > patience.toNanos()) {
                throw tooSlow();
            }
        }
        return body.toByteArray();
    }

    private static HttpRefusal busy() {
        return new HttpRefusal(429, "Too many uploads are under way. Send it again in a moment.");
    }

    private static HttpRefusal tooSlow() {
        return new HttpRefusal(408, "The body came too slowly, or broke off. Send it again.");
    }
}
