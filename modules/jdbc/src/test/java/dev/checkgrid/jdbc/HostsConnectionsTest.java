package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.Reducer;
import dev.checkgrid.servers.MySqlServer;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionTemplate;

/** The application's connections are not ours: they may be in its transaction, or lead to another tenant. */
@Tag("server")
class HostsConnectionsTest {
    private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

    @TempDir
    private Path folder;

    static Stream<Arguments> databases() {
        return Stream.concat(
                Stream.of(Storage.SQLITE, Storage.H2, Storage.POSTGRES, Storage.MARIADB, Storage.MYSQL)
                        .filter(storage -> storage != Storage.MYSQL || MySqlServer.hasMySql())
                        .map(storage -> Arguments.of(storage, "")),
                Stream.of(Arguments.of(Storage.SQLITE, "?journal_mode=WAL")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTransactionThatHasOnlySetARoleKeepsItEvenIfOurReadFails(boolean autoCommit) {
        String url = Server.newDatabase();
        String role = "tenant_" + autoCommit;
        GridStore.open(Storage.open(url), GRID).close();
        Server.sql(url, "CREATE ROLE " + role);
        try (HikariDataSource pool = Server.pool(url, 3, config -> config.setAutoCommit(autoCommit))) {
            DataSource proxy = new TransactionAwareDataSourceProxy(pool);
            JdbcTemplate application = new JdbcTemplate(proxy);
            new TransactionTemplate(new DataSourceTransactionManager(pool)).executeWithoutResult(status -> {
                application.execute("SET LOCAL ROLE " + role + "; SET LOCAL app.tenant = 'acme'");
                try (Journal journal = JdbcJournal.open(proxy, "default")) {
                    assertThatThrownBy(journal::grid).hasMessageContaining("permission denied");
                    Server.sql(url, "GRANT SELECT ON ALL TABLES IN SCHEMA public TO " + role);
                    assertThat(journal.grid()).contains(GRID);
                    assertThatThrownBy(() -> journal.append(0, List.of(CLICK)))
                            .hasMessageContaining("application's transaction");
                }
                assertThat(application.queryForObject(
                                "SELECT current_user || ' ' || current_setting('app.tenant')", String.class))
                        .isEqualTo(role + " acme");
            });
        }
    }

    @Test
    void aPoolWithoutAutoCommitKeepsTheSchemaThatItSetAndDidNotCommit() {
        String url = Server.newDatabase();
        Server.sql(url, "CREATE SCHEMA t1");
        try (HikariDataSource pool = Server.pool(url, 2, config -> {
                    config.setAutoCommit(false);
                    config.setSchema("t1");
                });
                GridStore store = GridStore.open(JdbcJournal.open(pool, "default"), GRID)) {
            store.dispatch(CLICK).join();
        }
        assertThat(Server.sql(url, "SELECT seq FROM t1.checkgrid_event")).containsExactly("1");
    }

    @ParameterizedTest
    @MethodSource("databases")
    void theApplicationsTransactionIsNeverCommitted(Storage storage, String options) {
        String url = storage.newPlace(folder) + options;
        Server.sql(url, "CREATE TABLE orders (id INTEGER)");
        GridStore.open(Storage.open(url), GRID).close();
        try (HikariDataSource pool = Server.pool(url, 3)) {
            DataSource proxy = new TransactionAwareDataSourceProxy(pool);
            JdbcTemplate application = new JdbcTemplate(proxy);
            try (GridStore store = new TransactionTemplate(new DataSourceTransactionManager(pool)).execute(status -> {
                application.update("INSERT INTO orders VALUES (1)");
                GridStore opened = GridStore.open(JdbcJournal.open(proxy, "default"), GRID);
                assertThatThrownBy(() -> GridStore.open(JdbcJournal.open(proxy, "new"), GRID))
                        .hasMessageContainingAll("application's transaction", "Pass the pool itself");
                assertThat(application.queryForList("SELECT id FROM orders")).hasSize(1);
                status.setRollbackOnly();
                return opened;
            })) {
                assertThat(store.dispatch(CLICK).join().isApplied()).isTrue();
            }
        }
        assertThat(Server.sql(url, "SELECT id FROM orders")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("databases")
    void aPoolWithoutAutoCommitWorks(Storage storage, String options) {
        String url = storage.newPlace(folder) + options;
        try (HikariDataSource pool = Server.pool(url, 3, config -> {
                    config.setAutoCommit(false);
                    config.setSchema(storage.isH2() ? "PUBLIC" : "public");
                });
                GridStore store = GridStore.open(JdbcJournal.open(pool, "default"), GRID);
                GridStore other = GridStore.open(Storage.open(url))) {
            store.dispatch(CLICK).join();
            assertThat(other.dispatch(CLICK).join().snapshot().version()).isEqualTo(2);
            await().until(() -> store.snapshot().version() == 2);
        }
    }

    @ParameterizedTest
    @MethodSource("databases")
    void aConnectionGoesBackAsItCame(Storage storage, String options) throws SQLException {
        try (Connection connection = DriverManager.getConnection(storage.newPlace(folder) + options)) {
            connection.setAutoCommit(false);
            DataSource source = new SingleConnectionDataSource(connection, true);
            String settings = switch (storage) {
                case POSTGRES -> "SELECT name || setting FROM pg_settings";
                case SQLITE ->
                    "SELECT concat_ws(' ', timeout, synchronous, fullfsync) FROM pragma_busy_timeout, pragma_synchronous, pragma_fullfsync";
                case H2 -> "SELECT LOCK_TIMEOUT()";
                default -> "SELECT concat_ws(' ', @@wait_timeout, @@innodb_lock_wait_timeout, @@net_read_timeout)";
            };
            int isolation = connection.getTransactionIsolation();
            List<String> before = new JdbcTemplate(source).queryForList(settings, String.class);
            connection.commit();
            try (Journal journal = JdbcJournal.open(source, "default")) {
                assertThat(journal.start(GRID, List.of()) && journal.append(0, List.of(CLICK)))
                        .isTrue();
            }
            assertThat(connection.getAutoCommit()).isFalse();
            assertThat(connection.getNetworkTimeout()).isZero();
            assertThat(connection.getTransactionIsolation()).isEqualTo(isolation);
            assertThat(new JdbcTemplate(source).queryForList(settings, String.class))
                    .isEqualTo(before);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "POSTGRES, true",
        "POSTGRES, false",
        "SQLITE, true",
        "SQLITE, false",
        "MARIADB, true",
        "MARIADB, false",
        "H2, true",
        "H2, false"
    })
    void aConnectionToAnotherDatabaseIsRefused(Storage storage, boolean hasTheLog, @TempDir Path other) {
        refusesToWriteTheOthersLog(storage.newPlace(folder), storage.newPlace(other), hasTheLog, "leads to");
    }

    @Test
    void aConnectionToAnotherSchemaIsRefused() {
        String url = Server.newDatabase();
        Server.sql(url, "CREATE SCHEMA t1; CREATE SCHEMA t2");
        refusesToWriteTheOthersLog(url + "&currentSchema=t1", url + "&currentSchema=t2", true, "schema t2");
    }

    @Test
    void aConnectionToANamesakeOnAnotherServerIsRefused() throws IOException {
        String url = Server.newDatabase();
        String name = Server.sql(url, "SELECT current_database()").get(0);
        try (EmbeddedPostgres server = EmbeddedPostgres.start()) {
            Server.sql(server.getJdbcUrl("postgres", "postgres"), "CREATE DATABASE " + name);
            refusesToWriteTheOthersLog(url, server.getJdbcUrl("postgres", name), true, "another server");
        }
    }

    private static void refusesToWriteTheOthersLog(String mine, String theirs, boolean hasTheLog, String words) {
        if (hasTheLog) {
            GridStore.open(Storage.open(theirs), GRID).close();
        }
        try (HikariDataSource tenant = Server.pool(mine, 2);
                HikariDataSource fallback = Server.pool(theirs, 2)) {
            DataSource routed = new DelegatingDataSource(fallback) {
                @Override
                public Connection getConnection() throws SQLException {
                    return (TENANT.get() == null ? fallback : tenant).getConnection();
                }
            };
            TENANT.set("t1");
            try (Journal journal = JdbcJournal.open(routed, "default");
                    GridStore store = GridStore.open(JdbcJournal.open(routed, "default"), GRID)) {
                assertThatThrownBy(store.dispatch(CLICK)::join).hasMessageContainingAll(words, "by thread");
                await().until(() -> !store.health().isCurrent());

                assertThat(journal.append(0, List.of(CLICK))).isTrue();
                var known = journal.replay();
                TENANT.remove();
                assertThatThrownBy(() -> journal.advance(known, Reducer.reduce(known, CLICK)))
                        .hasMessageContaining(words);
            } finally {
                TENANT.remove();
            }
        }
        if (hasTheLog) {
            assertThat(Storage.replay(theirs).version()).isZero();
        }
    }
}
