package dev.checkgrid.jdbc;

import dev.checkgrid.log.FileJournal;
import dev.checkgrid.log.file.Disk;
import dev.checkgrid.store.Erasure;
import dev.checkgrid.store.Forgetting;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import javax.sql.DataSource;

/** Forgets, erases or deletes in a process of its own. Before each step that writes, it says so and waits for a line. */
final class StagedRewrite {
    private StagedRewrite() {}

    public static void main(String[] args) throws Exception {
        run(args[1], args[0].startsWith("jdbc:") ? JdbcJournal.open(staged(args[0]), "default") : stagedFile(args[0]));
        stage("the end");
    }

    static void run(String call, Journal journal) {
        if (call.equals("delete")) {
            try (journal) {
                ((JdbcJournal) journal).delete();
            }
            return;
        }
        try (GridStore store = GridStore.open(journal)) {
            (call.equals("forget") ? store.forget(Forgetting.before(41)) : store.erase(Erasure.of("leaver"))).join();
        }
    }

    private static void stage(String next) throws IOException {
        System.out.println(next);
        if (System.in.read() < 0) {
            Runtime.getRuntime().halt(1);
        }
    }

    private static Journal stagedFile(String file) throws ReflectiveOperationException {
        Method open = FileJournal.class.getDeclaredMethod("open", Path.class, Disk.Sync.class);
        open.setAccessible(true);
        Disk.Sync sync = channel -> {
            stage("the sync");
            channel.force(true);
            stage("the move");
        };
        return (Journal) open.invoke(null, Path.of(file), sync);
    }

    private static DataSource staged(String url) {
        return (DataSource) Proxy.newProxyInstance(
                DataSource.class.getClassLoader(),
                new Class<?>[] {DataSource.class},
                (source, method, args) -> switch (method.getName()) {
                    case "hashCode" -> 0;
                    case "equals" -> source == args[0];
                    default -> staged(Connection.class, DriverManager.getConnection(url));
                });
    }

    private static Object staged(Class<?> type, Object real) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
            if (args != null
                    && args[0] instanceof String sql
                    && sql.matches("(?s)(DELETE|UPDATE|INSERT|CREATE|DROP|VACUUM|PRAGMA wal|.*COMMIT$).*")) {
                stage(sql.lines().findFirst().orElseThrow());
            }
            try {
                Object result = method.invoke(real, args);
                return method.getName().equals("createStatement") ? staged(Statement.class, result) : result;
            } catch (InvocationTargetException failure) {
                throw failure.getCause();
            }
        });
    }
}
