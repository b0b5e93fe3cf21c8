package dev.checkgrid.servers;

import static org.awaitility.Awaitility.await;

import io.vavr.CheckedRunnable;
import io.vavr.control.Try;
import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds and starts the machine's own programs. None outlives this process. */
public final class Programs {
    private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

    private Programs() {}

    /** Debian keeps servers in {@code /usr/sbin}, which is not on everyone's path. */
    public static Optional<String> find(String name) {
        return Stream.concat(Stream.of(System.getenv("PATH").split(File.pathSeparator, -1)), Stream.of("/usr/sbin"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst();
    }

    /** The port is below those that the system gives to clients, so none takes it while its server is being restarted. */
    public static int freePort() {
        return new Random()
                .ints(20_000, 30_000)
                .filter(GIVEN::add)
                .filter(port -> Try.run(() -> new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close())
                        .isSuccess())
                .findFirst()
                .orElseThrow();
    }

    public static Process start(Path log, List<String> command) {
        Process process = Try.of(() -> new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                        .start())
                .get();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        return process;
    }

    /** Starts a server, and waits until a try at it works. */
    public static Process serve(Path log, List<String> command, CheckedRunnable probe) {
        Process process = start(log, command);
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofMinutes(1))
                .until(() -> !process.isAlive() || Try.run(probe).isSuccess());
        if (!process.isAlive()) {
            throw new IllegalStateException(command.get(0) + " has ended: "
                    + Try.of(() -> Files.readString(log)).get());
        }
        return process;
    }

    public static Process serve(Path log, List<String> command, int port) {
        return serve(log, command, () -> new Socket(InetAddress.getLoopbackAddress(), port).close());
    }

    public static void kill(Process process) {
        process.destroyForcibly().onExit().join();
    }
}
