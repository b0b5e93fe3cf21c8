package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.Reducer;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionTemplate;

/** The application's connections are not ours: they may be in its transaction, or lead to another tenant. */
class HostsConnectionsTest {
    private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"POSTGRES,", "SQLITE,", "SQLITE, ?journal_mode=WAL"})
    void theApplicationsTransactionIsNeverCommitted(Storage storage, String options) {
        String url = storage.newPlace(folder) + (options == null ? "" : options);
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
    @CsvSource({"POSTGRES", "SQLITE"})
    void aPoolWithoutAutoCommitWorks(Storage storage) {
        String url = storage.newPlace(folder);
        try (HikariDataSource pool = Server.pool(url, 3, config -> {
                    config.setAutoCommit(false);
                    config.setSchema("public");
                });
                GridStore store = GridStore.open(JdbcJournal.open(pool, "default"), GRID);
                GridStore other = GridStore.open(Storage.open(url))) {
            store.dispatch(CLICK).join();
            assertThat(other.dispatch(CLICK).join().snapshot().version()).isEqualTo(2);
            await().until(() -> store.snapshot().version() == 2);
        }
    }

    @Test
    void aConnectionGoesBackAsItCame() throws SQLException {
        try (Connection connection = DriverManager.getConnection(Server.newDatabase())) {
            connection.setAutoCommit(false);
            DataSource source = new SingleConnectionDataSource(connection, true);
            String settings = "SELECT name || setting FROM pg_settings";
            List<String> before = new JdbcTemplate(source).queryForList(settings, String.class);
            connection.commit();
            try (Journal journal = JdbcJournal.open(source, "default")) {
                assertThat(journal.start(GRID, List.of()) && journal.append(0, List.of(CLICK)))
                        .isTrue();
            }
            assertThat(connection.getAutoCommit()).isFalse();
            assertThat(connection.getNetworkTimeout()).isZero();
            assertThat(new JdbcTemplate(source).queryForList(settings, String.class))
                    .isEqualTo(before);
        }
    }

    @ParameterizedTest
    @CsvSource({"POSTGRES, true", "POSTGRES, false", "SQLITE, true", "SQLITE, false"})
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
