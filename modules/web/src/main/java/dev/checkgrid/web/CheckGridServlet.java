package dev.checkgrid.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.reactivex.rxjava3.subjects.CompletableSubject;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Shows a grid in a browser. Map it to a path such as {@code /admin/roles/*} and write:
 *
 * <pre>{@code
 * <script type="module" src="/admin/roles/check-grid.js"></script>
 * <check-grid src="/admin/roles"></check-grid>
 * }</pre>
 *
 * <p>It keeps nothing for a browser but its live stream, so any node can answer any request. It never closes a store. Only the
 * stream needs asynchronous support; without that, browsers poll.
 */
@SuppressWarnings("serial")
public final class CheckGridServlet extends HttpServlet {
    /** Each request carries it, and each answer, which tells ours from those of the filters before us. */
    static final String HEADER = "Checkgrid";

    private static final int MOST_STREAMS = 2_000;
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    /** How long a node waits for a version that the browser has had from another. */
    private static final int CATCH_UP_SECONDS = 2;

    private final transient Function<HttpServletRequest, Access> policy;
    private final transient Contents contents = new Contents();
    private final transient Drafts drafts = new Drafts();
    private final transient Uploads uploads;
    private final transient CompletableSubject stopping = CompletableSubject.create();
    private final Semaphore streams;
    private final Duration patience;

    /**
     * Makes a servlet that does only what a function allows. That is asked at the start of each request, and again, on
     * another thread, before each message of a live stream. If it refuses there, the browser connects anew.
     */
    public CheckGridServlet(Function<HttpServletRequest, Access> policy) {
        this(policy, MOST_STREAMS, PATIENCE);
    }

    CheckGridServlet(Function<HttpServletRequest, Access> policy, int mostStreams, Duration patience) {
        this.policy = requireNonNull(policy, "policy");
        this.patience = patience;
        uploads = new Uploads(patience);
        streams = new Semaphore(mostStreams);
    }

    /**
     * Ends the live streams, and opens no more. Browsers then ask for news from time to time. Call it as the server begins a
     * graceful shutdown, which would else wait for the streams.
     */
    public void stopStreams() {
        stopping.onComplete();
    }

    @Override
    public void destroy() {
        stopStreams();
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader(HEADER, "1");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader("Cache-Control", "no-store");
        String path = requireNonNullElse(request.getPathInfo(), "/");
        try {
            if (path.equals("/versions")) {
                stream(request, response, admit("GET", request, response));
            } else {
                reply(path, request, response).send(response);
            }
        } catch (RuntimeException failure) {
            Reply.of(failure).send(response);
        }
    }

    private Reply reply(String path, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (Scripts.isScript(path)) {
            requireMethod("GET", request, response);
            return Scripts.reply(path, request, response);
        } else if (path.equals("/version")) {
            return new Reply(
                    200,
                    "application/json",
                    VersionStream.newsOf(admit("GET", request, response).store()));
        } else if (path.equals("/token")) {
            return admit("GET", request, response).speaking(() -> CsrfToken.reply(request));
        }
        Route route = Route.of(path);
        Caller caller = admit("POST", request, response);
        return uploads.handle(request, caller, body -> answer(route, caller, Fields.parse(body, route.keys())));
    }

    private static void requireMethod(String method, HttpServletRequest request, HttpServletResponse response) {
        if (!request.getMethod().equals(method)) {
            response.setHeader("Allow", method);
            throw new HttpRefusal(405, "This route takes only " + method + ".");
        }
    }

    /**
     * Another site's page cannot send our header without a preflight, which is refused. Should the application grant
     * that to all, the browser still says where the request comes from.
     */
    private Caller admit(String method, HttpServletRequest request, HttpServletResponse response) {
        requireMethod(method, request, response);
        boolean trusted = AllowedOrigins.haveAllowed(request)
                || requireNonNullElse(request.getHeader("Sec-Fetch-Site"), "same-origin")
                        .equals("same-origin");
        if (request.getHeader(HEADER) == null || !trusted) {
            throw new HttpRefusal(
                    403,
                    "A request must come from this site's own page or from an allowed origin, and carry the header Checkgrid.");
        }
        return Caller.of(request, policy).orElseThrow(() -> new HttpRefusal(403, "You may not see this grid."));
    }

    private void stream(HttpServletRequest request, HttpServletResponse response, Caller caller) throws IOException {
        if (!request.isAsyncSupported()) {
            throw new HttpRefusal(
                    501,
                    "A live stream needs asynchronous support, on the servlet and on each filter before it. Turn that on, or poll.");
        } else if (stopping.hasComplete() || !streams.tryAcquire()) {
            throw new HttpRefusal(429, "This server takes no more live streams. Try again later.");
        }
        BooleanSupplier mayRead = () -> Caller.of(request, policy)
                .filter(again -> again.store() == caller.store())
                .isPresent();
        VersionStream.begin(request, response, caller.store(), mayRead, stopping, streams::release);
    }

    private Reply answer(Route route, Caller caller, Fields body) {
        int seen = body.number("seen").orElse(0);
        if (caller.store().snapshot().version() < seen) {
            caller.store()
                    .snapshots()
                    .takeUntil(snapshot -> snapshot.version() >= seen)
                    .take(CATCH_UP_SECONDS, TimeUnit.SECONDS)
                    .ignoreElements()
                    .blockingAwait();
        }
        try {
            return caller.speaking(() -> route.answer(Query.of(caller, body, contents, drafts)))
                    .get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            return Reply.of(failure);
        } catch (TimeoutException late) {
            throw tooLate();
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw tooLate();
        }
    }

    private static HttpRefusal tooLate() {
        return new HttpRefusal(503, "The answer took too long. Send the same request again.");
    }
}
