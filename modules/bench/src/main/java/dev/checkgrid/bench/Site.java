package dev.checkgrid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.store.GridStore;
import dev.checkgrid.web.Access;
import dev.checkgrid.web.CheckGridServlet;
import io.vavr.control.Try;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** A page with a grid, on loopback. The page notes, by the machine's clock, when it was clicked and what it painted. */
final class Site implements AutoCloseable {
    private static final String PAGE = """
        <!doctype html><title>Grid</title><link rel="icon" href="data:,"><check-grid src="/grid" idle-after="3600"></check-grid>
        <script type="module">
          import "/grid/check-grid.js";
          const root = document.querySelector("check-grid").shadowRoot;
          const now = () => performance.timeOrigin + performance.now();
          window.box = () => root.querySelector(".body [role=gridcell] .box");
          window.roundTrip = async () => {
            const start = now();
            await (await fetch("/grid/version", { headers: { Checkgrid: "1" } })).json();
            return now() - start;
          };
          window.painted = (checked, confirmed) => new Promise((done) => {
            const observer = new MutationObserver(() => {
              if (box()?.ariaChecked !== checked || (confirmed && box().ariaBusy)) return;
              observer.disconnect();
              requestAnimationFrame(() => setTimeout(() => done(now())));
            });
            observer.observe(root, { subtree: true, childList: true, attributes: true });
          });
          window.firstPaint = painted("false").then((time) => time - performance.timeOrigin);
          addEventListener("pointerup", () => { window.clicked = now(); }, true);
        </script>
        """;

    private final Server jetty = new Server();
    private final ServerConnector connector = new ServerConnector(jetty);
    private final List<Socket> streams = new ArrayList<>();

    @SuppressWarnings("serial")
    Site(int rows) {
        GridStore store = GridStore.inMemory(Work.grid(Work.ids(rows)));
        connector.setHost("127.0.0.1");
        jetty.addConnector(connector);
        ServletContextHandler context = new ServletContextHandler();
        context.addServlet(new CheckGridServlet(request -> Access.edit(store).withAuthor("admin")), "/grid/*")
                .setAsyncSupported(true);
        context.addServlet(
                        new CheckGridServlet(request ->
                                Access.edit(store).withAuthor("admin").withDrafts()),
                        "/drafts/*")
                .setAsyncSupported(true);
        context.addServlet(
                new HttpServlet() {
                    @Override
                    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
                        response.setContentType("text/html");
                        response.getWriter().write(PAGE);
                    }
                },
                "/");
        jetty.setHandler(context);
        Try.run(jetty::start).get();
    }

    String url() {
        return "http://127.0.0.1:" + connector.getLocalPort();
    }

    /** Opens live streams that fetch no rows. Their sockets' buffers hold all that a run sends. */
    void listen(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            Socket socket = new Socket(InetAddress.getLoopbackAddress(), connector.getLocalPort());
            streams.add(socket);
            socket.getOutputStream()
                    .write("GET /grid/versions HTTP/1.1\r\nHost: localhost\r\nCheckgrid: 1\r\n\r\n".getBytes(UTF_8));
            if (!new String(socket.getInputStream().readNBytes(12), UTF_8).endsWith("200")) {
                throw new IllegalStateException("A stream was refused");
            }
        }
    }

    void stopListening() {
        streams.forEach(socket -> Try.run(socket::close).get());
        streams.clear();
    }

    @Override
    public void close() {
        stopListening();
        Try.run(jetty::stop).get();
    }
}
