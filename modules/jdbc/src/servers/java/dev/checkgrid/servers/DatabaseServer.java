package dev.checkgrid.servers;

import io.vavr.control.Try;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;

/** A real server on loopback, with its data in a folder. It keeps its port and its data when it is started again. */
public abstract class DatabaseServer implements AutoCloseable {
    protected final Path folder;
    protected final int port = Programs.freePort();
    private final AtomicInteger databases = new AtomicInteger();

    protected DatabaseServer(Path folder) {
        this.folder = folder;
    }

    public int port() {
        return port;
    }

    /** Returns once it takes connections. */
    public abstract DatabaseServer start();

    /** Ends it, as roughly as it can be done. */
    @Override
    public abstract void close();

    /** Returns the URL of a new database of that name. */
    protected abstract String create(String name) throws SQLException;

    /** Returns the URL of an empty database. */
    public String newDatabase() {
        return Try.of(() -> create("test" + databases.incrementAndGet())).get();
    }

    protected static void run(String url, String text) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(text);
        }
    }
}
