package dev.checkgrid.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.web.Access;
import dev.checkgrid.web.CheckGridServlet;
import io.vavr.control.Try;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.Set;
import org.eclipse.jetty.ee10.servlet.FilterHolder;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** Shows one store to whoever, on this machine, knows the token in its address. */
public final class LocalServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    /** For a page of an earlier run on this port. Reloading that would not help, since each run has its own token. */
    private static final String RESTARTED =
            "{\"advice\":\"The server has been restarted, and has a new address. Open the one that the serve command printed. Unsaved changes do not move there.\"}";

    private final Server jetty = new Server();
    private final ServerConnector connector = new ServerConnector(jetty);
    private final String token;

    /** Port 0 is any free one. */
    public LocalServer(Access access, int port) {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        token = "/" + HexFormat.of().formatHex(secret) + "/";
        connector.setHost(LOOPBACK);
        connector.setPort(port);
        jetty.addConnector(connector);
        ServletContextHandler context = new ServletContextHandler();
        FilterHolder door = new FilterHolder((Filter) (request, response, chain) -> {
            if (admit((HttpServletRequest) request, (HttpServletResponse) response)) {
                chain.doFilter(request, response);
            }
        });
        door.setAsyncSupported(true);
        context.addFilter(door, "/*", EnumSet.of(DispatcherType.REQUEST));
        ServletHolder grid = new ServletHolder(new CheckGridServlet(request -> access));
        grid.setAsyncSupported(true);
        context.addServlet(grid, token + "grid/*");
        jetty.setHandler(context);
        Try.run(jetty::start)
                .onFailure(failure -> close())
                .getOrElseThrow(failure -> new IllegalArgumentException(
                        "Port " + port + " cannot be used: "
                                + requireNonNullElse(failure.getCause(), failure)
                                        .getMessage() + ". Name another with --port, or leave it out.",
                        failure));
    }

    /** Answers all but the grid's own requests. Checking the host keeps out a site whose name has been pointed at this machine. */
    private boolean admit(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = request.getRequestURI();
        int port = connector.getLocalPort();
        response.setHeader(
                "Content-Security-Policy",
                "default-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'");
        response.setHeader("Referrer-Policy", "no-referrer");
        if (!Set.of(LOOPBACK + ":" + port, "localhost:" + port)
                        .contains(requireNonNullElse(request.getHeader("Host"), ""))
                || !MessageDigest.isEqual(
                        path.substring(0, Math.min(path.length(), token.length()))
                                .getBytes(UTF_8),
                        token.getBytes(UTF_8))) {
            response.setStatus(403);
            boolean fromElement = request.getHeader("Checkgrid") != null;
            response.setContentType((fromElement ? "application/json" : "text/plain") + ";charset=utf-8");
            response.getWriter()
                    .println(fromElement ? RESTARTED : "Open the whole address that the serve command printed.");
            return false;
        } else if (path.startsWith(token + "grid/")) {
            return true;
        }
        boolean style = path.equals(token + "page.css");
        response.setContentType(style ? "text/css;charset=utf-8" : "text/html;charset=utf-8");
        try (InputStream page =
                requireNonNull(LocalServer.class.getResourceAsStream(style ? "page.css" : "page.html"))) {
            page.transferTo(response.getOutputStream());
        }
        return false;
    }

    public URI address() {
        return URI.create("http://" + LOOPBACK + ":" + connector.getLocalPort() + token);
    }

    /** Waits until the server is closed, or this thread interrupted. */
    public void await() throws InterruptedException {
        jetty.join();
    }

    @Override
    public void close() {
        Try.run(jetty::stop).get();
    }
}
