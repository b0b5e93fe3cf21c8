package dev.checkgrid.spring;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.web.Access;
import dev.checkgrid.web.CheckGridServlet;
import io.vavr.control.Try;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.springframework.web.util.HtmlUtils;

/** Puts a {@link CheckGridServlet} behind the application's policy, and serves a plain page for it. */
@SuppressWarnings("serial")
final class EditorServlet extends HttpServlet {
    private static final String USER = GridUser.class.getName();
    private static final String UNAVAILABLE =
            "{\"stored\":false,\"message\":\"The roles cannot be reached just now, so nothing was changed. The server's log says why.\"}";
    private static final String PAGE = """
            <!doctype html>
            <html lang="%s"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <meta name="color-scheme" content="light dark"><title>%s</title><link rel="stylesheet" href="page.css">
            <script type="module" src="check-grid.js"></script>
            <main><h1>%2$s</h1><check-grid src="."></check-grid></main></html>
            """;
    private static final String STYLES = """
            body { margin: 0; font-family: system-ui, sans-serif }
            main { display: flex; flex-direction: column; box-sizing: border-box; height: 100dvh; padding: .75em min(1em, 1vw) }
            h1 { margin: 0 0 .5em; font-size: 1.4em }
            check-grid { flex: 1; height: auto; min-height: 0 }
            """;

    private final transient Supplier<PermissionChecks> checks;
    private final CheckGridServlet grid;
    private final String title;

    EditorServlet(Supplier<PermissionChecks> checks, String title) {
        this.checks = checks;
        this.title = title.isEmpty() ? "Roles" : title;
        // A stream asks on other threads, where Spring Security knows of no user.
        grid = new CheckGridServlet(request -> request.getAttribute(USER) instanceof GridUser user
                ? checks.get().editorFor(user)
                : Access.none());
    }

    void stopStreams() {
        grid.stopStreams();
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        switch (requireNonNullElse(request.getPathInfo(), "")) {
            case "" -> response.sendRedirect(request.getContextPath() + request.getServletPath() + "/");
            case "/" ->
                send(
                        response,
                        "text/html",
                        PAGE.formatted(
                                HtmlUtils.htmlEscape(request.getLocale().toLanguageTag()),
                                HtmlUtils.htmlEscape(title)));
            case "/page.css" -> send(response, "text/css", STYLES);
            default -> {
                // The scripts need no store, and can then say that there is none.
                if (request.getPathInfo().endsWith(".js")) {
                    grid.service(request, response);
                } else {
                    serveGrid(request, response);
                }
            }
        }
    }

    private static void send(HttpServletResponse response, String type, String text) throws IOException {
        response.setContentType(type + ";charset=utf-8");
        response.getWriter().write(text);
    }

    private void serveGrid(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        Try<GridUser> user = checks.get().currentUser().orElse(null);
        try {
            if (user == null || user.filter(it -> !it.isStale()).isSuccess()) {
                request.setAttribute(USER, user == null ? null : user.get());
                grid.service(request, response);
            } else {
                // The policy would refuse, and the user would be told to sign in again.
                response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
                send(response, "application/json", UNAVAILABLE);
            }
        } finally {
            if (user != null) {
                user.forEach(it -> endWith(request, it));
            }
        }
    }

    /** A stream outlasts this call, unless it has already ended. */
    private static void endWith(HttpServletRequest request, GridUser user) {
        if (!request.isAsyncStarted()
                || Try.run(() -> request.getAsyncContext().addListener(new Ending(user)))
                        .isFailure()) {
            user.end();
        }
    }

    private record Ending(GridUser user) implements AsyncListener {
        @Override
        public void onComplete(AsyncEvent event) {
            user.end();
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
