package dev.checkgrid.servers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** The machine's MariaDB, or the MySQL whose folder the property {@code mysql.home} names. Each has its own driver. */
public final class MySqlServer extends DatabaseServer {
    private final boolean mariaDb;
    private Process process;

    private MySqlServer(Path folder, boolean mariaDb) {
        super(folder);
        this.mariaDb = mariaDb;
    }

    public static boolean hasMariaDb() {
        return Programs.find("mariadbd").isPresent();
    }

    public static boolean hasMySql() {
        return !System.getProperty("mysql.home", "").isEmpty();
    }

    public static DatabaseServer mariaDb(Path folder) {
        return new MySqlServer(folder, true);
    }

    public static DatabaseServer mySql(Path folder) {
        return new MySqlServer(folder, false);
    }

    @Override
    public DatabaseServer start() {
        String server = mariaDb
                ? Programs.find("mariadbd").orElseThrow()
                : Path.of(System.getProperty("mysql.home"), "bin", "mysqld").toString();
        Path log = folder.resolve("server.log");
        if (Files.notExists(folder.resolve("data"))) {
            List<String> install = mariaDb
                    ? command(
                            Programs.find("mariadb-install-db").orElseThrow(),
                            "--auth-root-authentication-method=normal",
                            "--skip-test-db")
                    : command(server, "--initialize-insecure");
            Programs.start(log, install).onExit().join();
        }
        process = Programs.serve(
                log,
                command(
                        server,
                        "--user=" + System.getProperty("user.name"),
                        "--bind-address=127.0.0.1",
                        "--port=" + port,
                        "--socket=" + folder.resolve("socket"),
                        "--loose-mysqlx=OFF",
                        "--max-connect-errors=1000000"),
                () -> run(url(""), "SELECT 1"));
        return this;
    }

    private List<String> command(String program, String... options) {
        List<String> command = new ArrayList<>(List.of(
                program, "--no-defaults", "--datadir=" + folder.resolve("data"), "--loose-innodb-log-file-size=16M"));
        command.addAll(List.of(options));
        return command;
    }

    /** Without encryption, a relay can see a commit. */
    private String url(String database) {
        return "jdbc:%s://127.0.0.1:%d/%s?user=root&sslMode=%s&allowPublicKeyRetrieval=true"
                .formatted(mariaDb ? "mariadb" : "mysql", port, database, mariaDb ? "disable" : "DISABLED");
    }

    @Override
    protected String create(String name) throws SQLException {
        run(url(""), "CREATE DATABASE " + name);
        return url(name);
    }

    @Override
    public void close() {
        Programs.kill(process);
    }
}
