package dev.checkgrid.jdbc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vavr.control.Try;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicReference;

/** Passes connections on to the tests' PostgreSQL, and can cut the next commit before or after the server gets it. */
final class Relay implements AutoCloseable {
    enum Cut {
        BEFORE_THE_SERVER,
        AFTER_THE_SERVER
    }

    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    final AtomicReference<Cut> nextCommit = new AtomicReference<>();

    Relay() throws IOException {
        inBackground(() -> {
            while (!door.isClosed()) {
                Socket client = door.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), Server.port());
                inBackground(() -> server.getInputStream().transferTo(client.getOutputStream()));
                inBackground(() -> forward(client, server));
            }
        });
    }

    /** Without prepared statements, each commit is spelled out on the wire. */
    String detour(String url) {
        return url.replace(":" + Server.port(), ":" + door.getLocalPort()) + "&prepareThreshold=0";
    }

    private void forward(Socket client, Socket server) throws IOException {
        try (client;
                server) {
            byte[] buffer = new byte[1 << 16];
            for (int length; (length = client.getInputStream().read(buffer)) > 0; ) {
                Cut cut = new String(buffer, 0, length, ISO_8859_1).contains("COMMIT\0")
                        ? nextCommit.getAndSet(null)
                        : null;
                if (cut != null) {
                    client.close();
                }
                if (cut != Cut.BEFORE_THE_SERVER) {
                    server.getOutputStream().write(buffer, 0, length);
                }
            }
        }
    }

    /** Each piece of work ends with the exception of its closed socket. */
    private static void inBackground(io.vavr.CheckedRunnable work) {
        Thread thread = new Thread(() -> Try.run(work));
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        door.close();
    }
}
