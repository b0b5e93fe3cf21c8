package dev.checkgrid.web;

import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import io.vavr.control.Try;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** An application's server on loopback: a page of its own under a strict policy, and the servlet at {@code /grid}. */
final class Node implements AutoCloseable {
    private final Server jetty = new Server();
    private final ServerConnector connector = new ServerConnector(jetty);

    Node(CheckGridServlet servlet, int port) {
        connector.setHost("127.0.0.1");
        connector.setPort(port);
        jetty.addConnector(connector);
        ServletContextHandler context = new ServletContextHandler();
        ServletHolder grid = new ServletHolder(servlet);
        grid.setAsyncSupported(true);
        context.addServlet(grid, "/grid/*");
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
            response.setHeader(
                    "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; require-trusted-types-for 'script'");
            response.setContentType("text/html;charset=utf-8");
            response.getWriter().write("""
                    <!DOCTYPE html><html lang="%s" dir="%s"><meta name="viewport" content="width=device-width">
                    <meta name="color-scheme" content="light dark"><link rel="icon" href="data:,"><title>Host</title>
                    <script type="module" src="/grid/check-grid.js"></script>
                    <main><h1>Host</h1><check-grid src="/grid?user=%s"></check-grid><button>After</button></main>
                    """.formatted(
                            "de".equals(request.getParameter("lang")) ? "de" : "en",
                            "rtl".equals(request.getParameter("dir")) ? "rtl" : "ltr",
                            "second".equals(request.getParameter("user")) ? "second" : "first"));
        }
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
