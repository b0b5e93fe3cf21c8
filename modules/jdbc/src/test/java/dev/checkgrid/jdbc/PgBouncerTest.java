package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.Events;
import dev.checkgrid.servers.Programs;
import dev.checkgrid.store.GridStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Behind a real PgBouncer in transaction mode, with the driver's usual settings. */
@Tag("server")
class PgBouncerTest {
    @Test
    void everyEditLandsOthersAreHeardAndNothingStaysOnTheServersConnections(@TempDir Path folder)
            throws IOException, SQLException {
        Optional<String> program = Programs.find("pgbouncer");
        assumeTrue(program.isPresent(), "This test needs pgbouncer on the PATH.");
        int port = Programs.freePort();
        String direct = Server.newDatabase();
        String url = direct.replace("localhost:" + Server.port(), "127.0.0.1:" + port);
        Path settings = Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                * = host=127.0.0.1 port=%d user=postgres
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = any
                pool_mode = transaction
                default_pool_size = 2
                server_round_robin = 1
                ignore_startup_parameters = extra_float_digits
                """.formatted(Server.port(), port));
        List<String> command = new ArrayList<>(List.of(program.get(), settings.toString()));
        if (System.getProperty("user.name").equals("root")) {
            // It refuses to run as root.
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
            command.addAll(1, List.of("--user", "nobody"));
        }
        Process pooler = Programs.serve(folder.resolve("log"), command, port);
        try (HikariDataSource pool = Server.pool(url, 4);
                GridStore one = GridStore.open(JdbcJournal.open(pool, "default").withTimeouts(Server.NO_SWEEPS), GRID);
                GridStore other =
                        GridStore.open(JdbcJournal.open(url, "default").withTimeouts(Server.NO_SWEEPS))) {
            for (int round = 1; round <= 20; round++) {
                Stream.of(one.dispatch(CLICK), other.dispatch(Events.toggle("1", "A")))
                        .forEach(CompletableFuture::join);
            }
            one.dispatch(CLICK).join();
            await().until(() -> other.snapshot().version() == 41);

            // Two open transactions hold both of the server's connections.
            try (Connection first = DriverManager.getConnection(url + "&prepareThreshold=0");
                    Connection second = DriverManager.getConnection(url + "&prepareThreshold=0")) {
                for (Connection connection : List.of(first, second)) {
                    connection.setAutoCommit(false);
                    assertThat(
                                    new JdbcTemplate(new SingleConnectionDataSource(connection, true))
                                            .queryForList(
                                                    "SELECT pg_listening_channels() UNION ALL SELECT statement FROM pg_prepared_statements"))
                            .isEmpty();
                }
            }
        } finally {
            Programs.kill(pooler);
        }
    }
}
