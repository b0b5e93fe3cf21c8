package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.servers.MySqlServer;
import dev.checkgrid.store.Forgetting;
import dev.checkgrid.store.GridStore;
import io.vavr.control.Try;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings and hand-made tables that would change or mix logs in silence, and the least rights that work. */
@Tag("server")
class UnfitDatabaseTest {
    private final Storage mySql = MySqlServer.hasMySql() ? Storage.MYSQL : Storage.MARIADB;

    @TempDir
    private Path folder;

    private String withTables(UnaryOperator<String> change) throws IOException {
        String url = mySql.newPlace(folder);
        Server.sql(url + "&allowMultiQueries=true", change.apply(Manual.schemaFile("mysql")));
        return url;
    }

    @Test
    void aTableThatTakesTwoNamesForOneLetsOnlyTheFirstIn() throws IOException {
        String url = withTables(file -> file.replace("VARBINARY(600)", "VARCHAR(200) COLLATE utf8mb4_general_ci"));
        GridStore.open(JdbcJournal.open(url, "acme"), GRID).close();
        for (String name : List.of("ACME", "acmé", "acme ")) {
            assertThatThrownBy(() -> GridStore.open(JdbcJournal.open(url, name), GRID))
                    .hasMessageContainingAll("\"acme\"", "schema file");
            try (JdbcJournal journal = JdbcJournal.open(url, name)) {
                assertThatThrownBy(journal::delete).hasMessageContaining("\"acme\"");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"InnoDB, MyISAM", "utf8mb4, latin1"})
    void tablesWithoutTransactionsOrUnicodeAreRefused(String shipped, String instead) throws IOException {
        String url = withTables(file -> file.replace(shipped, instead).replace("2000", "200"));
        assertThatThrownBy(() -> GridStore.open(Storage.open(url), GRID))
                .hasMessageContaining("not InnoDB tables in utf8mb4");
    }

    @Test
    void aConnectionThatWouldGarbleTextIsRefused() {
        try (HikariDataSource pool =
                Server.pool(mySql.newPlace(folder), 1, config -> config.setConnectionInitSql("SET NAMES utf8mb3"))) {
            assertThatThrownBy(() -> GridStore.open(JdbcJournal.open(pool, "default"), GRID))
                    .hasMessageContaining("utf8mb4");
        }
    }

    @Test
    void aCreationThatWasCutShortIsFinished() throws IOException {
        String url = withTables(file -> file.substring(0, file.indexOf("INSERT IGNORE")));
        GridStore.open(Storage.open(url), GRID).close();
        assertThat(Server.sql(url, "SELECT version FROM checkgrid_schema")).containsExactly("1");
    }

    @Test
    void theManualsGrantsAreEnoughOnMySqlAndLetNoEventBeDeleted() throws IOException {
        String url = withTables(file -> file + "CREATE USER app;"
                + Try.of(() -> Manual.sql("GRANT SELECT ON")).get());
        String asApp = url.replace("user=root", "user=app");
        try (GridStore store = GridStore.open(Storage.open(asApp), GRID)) {
            store.dispatch(CLICK).join();
            assertThatThrownBy(store.forget(Forgetting.before(1))::join).hasMessageContaining("rights granted");
        }
        assertThat(Storage.replay(url).history().events()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "IGNORECASE=TRUE",
                "MODE=MySQL;DATABASE_TO_LOWER=TRUE",
                "MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE",
                "DATABASE_TO_UPPER=FALSE"
            })
    void theModesOfH2KeepTenantsApart(String settings) {
        String url = "jdbc:h2:mem:" + UUID.randomUUID() + ";" + settings;
        try (GridStore lower = GridStore.open(JdbcJournal.open(url, "acme"), GRID);
                GridStore upper = GridStore.open(JdbcJournal.open(url, "ACME"), GRID)) {
            assertThat(Stream.of(lower, upper))
                    .allMatch(store -> store.dispatch(CLICK).join().snapshot().version() == 1);
        }
    }

    @Test
    void aUserOfH2WhoCannotSyncIsRefusedBeforeAnythingIsWritten() {
        String url = Storage.H2.newPlace(folder);
        GridStore.open(Storage.open(url), GRID).close();
        Server.sql(url, "CREATE USER app PASSWORD 'a&b%20'; GRANT ALL ON SCHEMA PUBLIC TO app");
        try (GridStore store = GridStore.open(Storage.open(url.replace("USER=sa", "PASSWORD=a&b%20;USER=app")))) {
            assertThatThrownBy(store.dispatch(CLICK)::join)
                    .hasMessageContainingAll("nothing was stored", "only an admin");
        }
    }
}
