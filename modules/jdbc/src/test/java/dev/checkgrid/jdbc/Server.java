package dev.checkgrid.jdbc;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What tests do with a database. */
final class Server {
    /** With these, only a notification or a poll brings news within a test's time. */
    static final Timeouts NO_SWEEPS = new Timeouts(Duration.ofHours(1));

    static final Timeouts SHORT = new Timeouts(Duration.ofSeconds(8));

    private Server() {}

    static void impatient(HikariConfig config) {
        config.setConnectionTimeout(1_000);
        config.setValidationTimeout(500);
    }

    static int port() {
        return Storage.POSTGRES.sharedServer().port();
    }

    /** Returns the URL of an empty PostgreSQL database. */
    static String newDatabase() {
        return Storage.POSTGRES.sharedServer().newDatabase();
    }

    /** Runs a statement, and returns the first column of its result, if it has one. */
    static List<String> sql(String url, String text) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            for (ResultSet rows = statement.execute(text) ? statement.getResultSet() : null;
                    rows != null && rows.next(); ) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Returns a real pool, as an application has, set up for H2's server as the manual says. */
    static HikariDataSource pool(String url, int size, Consumer<HikariConfig> setup) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setMaximumPoolSize(size);
        if (url.startsWith("jdbc:h2:tcp")) {
            config.setExceptionOverride(new SQLExceptionOverride() {
                @java.lang.Override
                public Override adjudicate(SQLException failure) {
                    return failure instanceof SQLNonTransientConnectionException
                            ? Override.MUST_EVICT
                            : Override.CONTINUE_EVICT;
                }
            });
        }
        setup.accept(config);
        return new HikariDataSource(config);
    }

    static HikariDataSource pool(String url, int size) {
        return pool(url, size, config -> {});
    }

    /** Returns a server of its own, whose data outlasts it. */
    static EmbeddedPostgres.Builder keeping(Path data) {
        return EmbeddedPostgres.builder().setDataDirectory(data).setCleanDataDirectory(false);
    }
}
