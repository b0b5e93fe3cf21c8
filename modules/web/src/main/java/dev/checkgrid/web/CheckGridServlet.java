package dev.checkgrid.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.store.GridStore;
import io.reactivex.rxjava3.schedulers.Schedulers;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Shows a grid in a browser. Map it to a path such as {@code /admin/roles/*}, with asynchronous support, and write:
 *
 * <pre>{@code
 * <script type="module" src="/admin/roles/check-grid.js"></script>
 * <check-grid src="/admin/roles"></check-grid>
 * }</pre>
 *
 * <p>It keeps nothing for a browser but its live stream, so any node can answer any request. It never closes a store.
 */
@SuppressWarnings("serial")
public final class CheckGridServlet extends HttpServlet {
    private static final int MOST_STREAMS = 2_000;
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    /** How long a node waits for a version that the browser has had from another. */
    private static final int CATCH_UP_SECONDS = 2;

    private final transient Function<HttpServletRequest, Access> policy;
    private final transient Contents contents = new Contents();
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
        streams = new Semaphore(mostStreams);
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader("Cache-Control", "no-store");
        String path = requireNonNullElse(request.getPathInfo(), "/");
        try {
            if (Scripts.isScript(path)) {
                requireMethod("GET", request, response);
                response.getOutputStream()
                        .write(Scripts.reply(path, request, response).begin(response));
            } else if (path.equals("/versions")) {
                stream(request, response, admit("GET", request, response));
            } else {
                Route route = Route.of(path);
                Caller caller = admit("POST", request, response);
                Exchange.begin(
                        request, response, patience, body -> answer(route, caller, Fields.parse(body, route.keys())));
            }
        } catch (RuntimeException failure) {
            response.getOutputStream().write(Reply.of(failure).begin(response));
        }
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
        if (request.getHeader("Checkgrid") == null
                || !requireNonNullElse(request.getHeader("Sec-Fetch-Site"), "same-origin")
                        .equals("same-origin")) {
            throw new HttpRefusal(
                    403, "A request must come from this site's own page, and carry the header Checkgrid.");
        }
        Caller caller =
                Caller.of(request, policy).orElseThrow(() -> new HttpRefusal(403, "You may not see this grid."));
        if (!request.isAsyncSupported()) {
            throw new HttpRefusal(
                    500, "The servlet, and each filter before it, needs asynchronous support. Turn that on.");
        }
        return caller;
    }

    private void stream(HttpServletRequest request, HttpServletResponse response, Caller caller) throws IOException {
        if (!streams.tryAcquire()) {
            response.setHeader("Retry-After", "5");
            throw new HttpRefusal(429, "Too many live streams are open. Try again later.");
        }
        BooleanSupplier mayRead = () -> Caller.of(request, policy)
                .filter(again -> again.store() == caller.store())
                .isPresent();
        VersionStream.begin(request, response, caller.store(), mayRead, streams::release);
    }

    private CompletableFuture<Reply> answer(Route route, Caller caller, Fields body) {
        int seen = body.number("seen").orElse(0);
        GridStore store = caller.store();
        Supplier<CompletableFuture<Reply>> work =
                () -> caller.speaking(() -> route.answer(new Query(caller, body, store.snapshot(), contents)));
        return store.snapshot().version() >= seen
                ? work.get()
                : store.snapshots()
                        .takeUntil(snapshot -> snapshot.version() >= seen)
                        .take(CATCH_UP_SECONDS, TimeUnit.SECONDS)
                        .ignoreElements()
                        .observeOn(Schedulers.io())
                        .toCompletionStage(true)
                        .thenCompose(done -> work.get())
                        .toCompletableFuture();
    }
}
