package dev.checkgrid.web;

import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import io.vavr.control.Try;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.eclipse.jetty.ee10.servlet.FilterHolder;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** An application's server on loopback: a page of its own under a strict policy, and the servlet at {@code /grid}. */
final class Node implements AutoCloseable {
    private final Server jetty = new Server();
    private final ServerConnector connector = new ServerConnector(jetty);

    private final List<String> requests = new CopyOnWriteArrayList<>();

    /** What stands before the servlet, as the application's own filters do. */
    volatile Filter filter = (request, response, chain) -> chain.doFilter(request, response);

    Node(CheckGridServlet servlet, int port) {
        connector.setHost("127.0.0.1");
        connector.setPort(port);
        jetty.addConnector(connector);
        ServletContextHandler context = new ServletContextHandler();
        ServletHolder grid = new ServletHolder(servlet);
        grid.setAsyncSupported(true);
        context.addServlet(grid, "/grid/*");
        FilterHolder before = new FilterHolder((Filter) (request, response, chain) -> {
            HttpServletRequest http = (HttpServletRequest) request;
            requests.add(http.getRequestURI() + "?" + http.getQueryString() + " " + http.getHeader("Accept"));
            filter.doFilter(request, response, chain);
        });
        before.setAsyncSupported(true);
        context.addFilter(before, "/grid/*", EnumSet.of(DispatcherType.REQUEST));
        context.addServlet(new ServletHolder(new HostPage()), "/");
        jetty.setHandler(context);
        Try.run(jetty::start).get();
    }

    Node(Function<HttpServletRequest, Access> policy) {
        this(new CheckGridServlet(policy), 0);
    }

    /** The author is the {@code user} in the query of the element's src, which stands in for a login. */
    static Function<HttpServletRequest, Access> editing(GridStore store, ViewSettings settings) {
        return request -> Optional.ofNullable(request.getParameter("user"))
                .map(Access.edit(store)::withAuthor)
                .orElse(Access.edit(store))
                .withSettings(settings);
    }

    @SuppressWarnings("serial")
    private static final class HostPage extends HttpServlet {
        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            if (request.getRequestURI().equals("/watch.js")) {
                response.setContentType("text/javascript");
                try (InputStream script = Node.class.getResourceAsStream("/watch.js")) {
                    script.transferTo(response.getOutputStream());
                }
                return;
            }
            if (request.getRequestURI().equals("/elsewhere")) {
                response.setContentType("text/html");
                response.getWriter()
                        .write("<!DOCTYPE html><link rel=icon href=data:,><title>Another origin</title><body>");
                return;
            }
            if (request.getRequestURI().equals("/react.js")) {
                response.setContentType("text/javascript");
                Files.copy(Path.of("target/react.js"), response.getOutputStream());
                return;
            }
            response.setHeader(
                    "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; require-trusted-types-for 'script'");
            response.setContentType("text/html;charset=utf-8");
            response.getWriter().write("""
                    <!DOCTYPE html><html lang="%s" dir="%s"><meta name="viewport" content="width=device-width">
                    <meta name="color-scheme" content="light dark"><link rel="icon" href="data:,"><title>Host</title>
                    %s<script type="module" src="/grid/check-grid.js"></script>
                    %s
                    """.formatted(
                    "de".equals(request.getParameter("lang")) ? "de" : "en",
                    "rtl".equals(request.getParameter("dir")) ? "rtl" : "ltr",
                    request.getParameter("watch") == null ? "" : "<script type=\"module\" src=\"/watch.js\"></script>",
                    bodyOf(request)));
        }
    }

    private static String bodyOf(HttpServletRequest request) {
        return switch (request.getRequestURI()) {
            case "/react" -> "<script type=\"module\" src=\"/react.js\"></script><body>";
            case "/form" -> """
    <main><h1>Host</h1><form action="/sent"><fieldset><legend>Channels</legend>
    <check-grid src="/grid" name="channels" value="on:News/Mail"></check-grid></fieldset>
    <button type="reset">Reset</button><button type="submit">Send</button></form></main>""";
            case "/sent" -> "<h1>Sent</h1>";
            default ->
                "<main><h1>Host</h1><check-grid src=\"/grid?user=%s\"></check-grid><button>After</button></main>"
                        .formatted("second".equals(request.getParameter("user")) ? "second" : "first");
        };
    }

    /** Returns the path, the query and the accepted types of each request so far. */
    List<String> requests() {
        return requests;
    }

    int port() {
        return connector.getLocalPort();
    }

    String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    @Override
    public void close() {
        Try.run(jetty::stop).get();
    }
}
