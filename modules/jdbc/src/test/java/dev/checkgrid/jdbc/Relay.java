package dev.checkgrid.jdbc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vavr.control.Try;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;

/** Passes connections on to a server of the tests, and can cut or silence them, now or at the next commit. */
final class Relay implements AutoCloseable {
    enum Cut {
        BEFORE_THE_SERVER,
        AFTER_THE_SERVER,
        /** The commit never arrives, and neither side is told. */
        IN_SILENCE
    }

    private static final Pattern COMMIT = Pattern.compile("COMMIT(?!TED)");
    private static final Pattern COMMIT_OF_H2 = Pattern.compile("\6\0C\0O\0M\0M\0I\0T");

    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final int port;
    private final Set<Passage> passages = ConcurrentHashMap.newKeySet();
    private volatile boolean open = true;
    final AtomicReference<Cut> nextCommit = new AtomicReference<>();

    Relay(int port) throws IOException {
        this.port = port;
        inBackground(() -> {
            while (!door.isClosed()) {
                Socket client = door.accept();
                if (!open || Try.run(() -> new Passage(client).start()).isFailure()) {
                    client.close();
                }
            }
        });
    }

    /** Without prepared statements, each commit is spelled out on the wire. */
    String detour(String url) {
        return url.replace(":" + port, ":" + door.getLocalPort())
                + (url.startsWith("jdbc:postgresql") ? "&prepareThreshold=0" : "");
    }

    /** Lets new connections in, or turns them away. */
    void door(boolean isOpen) {
        open = isOpen;
    }

    void cutAll() {
        passages.forEach(Passage::cut);
    }

    /** The present connections stay open, and nothing passes any more. */
    void silenceAll() {
        passages.forEach(passage -> passage.silent = true);
    }

    private final class Passage {
        private final Socket client;
        private final Socket server;
        private volatile boolean silent;
        private boolean prepared;

        Passage(Socket client) throws IOException {
            this.client = client;
            server = new Socket(InetAddress.getLoopbackAddress(), port);
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
        }

        void start() {
            passages.add(this);
            inBackground(() -> forward(server, client));
            inBackground(() -> forward(client, server));
        }

        private void forward(Socket from, Socket to) throws IOException {
            try {
                byte[] buffer = new byte[1 << 16];
                for (int length; (length = from.getInputStream().read(buffer)) > 0; ) {
                    Cut cut = from == client && !silent && commits(new String(buffer, 0, length, ISO_8859_1))
                            ? nextCommit.getAndSet(null)
                            : null;
                    if (cut == Cut.IN_SILENCE) {
                        silent = true;
                    }
                    if (silent || cut == Cut.BEFORE_THE_SERVER) {
                        return;
                    }
                    if (cut == Cut.AFTER_THE_SERVER) {
                        client.shutdownOutput();
                    }
                    to.getOutputStream().write(buffer, 0, length);
                }
            } finally {
                if (!silent) {
                    cut();
                }
            }
        }

        /** H2 prepares a statement, in UTF-16, and runs it with its next message. */
        private boolean commits(String message) {
            boolean commits = prepared || COMMIT.matcher(message).find();
            prepared = COMMIT_OF_H2.matcher(message).find();
            return commits;
        }

        void cut() {
            passages.remove(this);
            Try.run(client::close).andFinallyTry(server::close);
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
        cutAll();
    }
}
