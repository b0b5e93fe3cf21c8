package dev.checkgrid.servers;

import io.vavr.control.Try;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;

/** PostgreSQL, from the binaries that Maven has fetched. */
public final class PostgresServer extends DatabaseServer {
    private EmbeddedPostgres running;

    public PostgresServer(Path folder) {
        super(folder);
    }

    @Override
    public DatabaseServer start() {
        running = Try.of(() -> EmbeddedPostgres.builder()
                        .setDataDirectory(folder)
                        .setCleanDataDirectory(false)
                        .setPort(port)
                        .setPGStartupWait(Duration.ofMinutes(1))
                        .start())
                .get();
        return this;
    }

    @Override
    protected String create(String name) throws SQLException {
        run(running.getJdbcUrl("postgres", "postgres"), "CREATE DATABASE " + name);
        return running.getJdbcUrl("postgres", name);
    }

    @Override
    public void close() {
        Try.run(running::close).get();
    }
}
