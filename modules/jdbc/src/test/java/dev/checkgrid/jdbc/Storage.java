package dev.checkgrid.jdbc;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.checkgrid.Snapshot;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.servers.DatabaseServer;
import dev.checkgrid.servers.H2Server;
import dev.checkgrid.servers.MySqlServer;
import dev.checkgrid.servers.PostgresServer;
import dev.checkgrid.store.Journal;
import io.vavr.control.Try;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.util.FileSystemUtils;

/** The kinds of journal. Each makes new places for a log, given as a path or a URL. */
enum Storage {
    MEMORY,
    FILE,
    SQLITE,
    H2,
    POSTGRES,
    MARIADB,
    /** It runs only where {@code -Dmysql.home} names an installation. */
    MYSQL,
    H2_SERVER;

    private static final Map<String, Journal> IN_MEMORY = new ConcurrentHashMap<>();
    private static final Map<Storage, DatabaseServer> SERVERS = new ConcurrentHashMap<>();

    boolean needsServer() {
        return compareTo(POSTGRES) >= 0;
    }

    boolean isMySql() {
        return this == MARIADB || this == MYSQL;
    }

    boolean isH2() {
        return this == H2 || this == H2_SERVER;
    }

    String newPlace(Path folder) {
        return switch (this) {
            case MEMORY -> "memory:" + folder;
            case FILE -> folder.resolve("grid.jsonl").toString();
            case SQLITE -> "jdbc:sqlite:" + folder.resolve("grids.db");
            case H2 -> "jdbc:h2:" + folder.resolve("grids") + ";USER=sa";
            default -> sharedServer().newDatabase();
        };
    }

    /** Starts a server that a test may stop. */
    DatabaseServer newServer(Path folder) {
        assumeTrue(this != MARIADB || MySqlServer.hasMariaDb(), "This test needs mariadbd on the PATH.");
        DatabaseServer server = switch (this) {
            case POSTGRES -> new PostgresServer(folder);
            case MARIADB -> MySqlServer.mariaDb(folder);
            case MYSQL -> MySqlServer.mySql(folder);
            default -> new H2Server(folder);
        };
        return server.start();
    }

    /** It is started when it is first needed, and each test gets a database of its own in it. */
    DatabaseServer sharedServer() {
        return SERVERS.computeIfAbsent(this, storage -> {
            Path folder =
                    Try.of(() -> Files.createTempDirectory("checkgrid-server")).get();
            DatabaseServer server = newServer(folder);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                server.close();
                FileSystemUtils.deleteRecursively(folder.toFile());
            }));
            return server;
        });
    }

    static Journal open(String place) {
        return place.startsWith("memory:")
                ? IN_MEMORY.computeIfAbsent(place, unused -> Journal.inMemory())
                : place.startsWith("jdbc:") ? JdbcJournal.open(place, "default") : FileJournal.open(Path.of(place));
    }

    /** Opens a journal that may stand beside a writer. */
    static Journal read(String place) {
        return place.startsWith("memory:")
                ? open(place)
                : place.startsWith("jdbc:")
                        ? JdbcJournal.open(place, "default").readOnly()
                        : FileJournal.readOnly(Path.of(place));
    }

    static Snapshot replay(String place) {
        try (Journal journal = read(place)) {
            return journal.replay();
        }
    }
}
