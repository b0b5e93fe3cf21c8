package dev.checkgrid.servers;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;

/** H2 in a process of its own. */
public final class H2Server extends DatabaseServer {
    private Process process;

    public H2Server(Path folder) {
        super(folder);
    }

    @Override
    public DatabaseServer start() {
        process = Programs.serve(
                folder.resolve("server.log"),
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dh2.bindAddress=127.0.0.1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.h2.tools.Server",
                        "-tcp",
                        "-tcpPort",
                        "" + port,
                        "-ifNotExists",
                        "-baseDir",
                        folder.toString()),
                port);
        return this;
    }

    @Override
    protected String create(String name) throws SQLException {
        String url = "jdbc:h2:tcp://127.0.0.1:" + port + "/./" + name + ";DB_CLOSE_DELAY=5;USER=sa";
        run(url, "SELECT 1");
        return url;
    }

    @Override
    public void close() {
        Programs.kill(process);
    }
}
