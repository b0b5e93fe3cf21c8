package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.servers.DatabaseServer;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.JournalException;
import io.vavr.control.Try;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

/**
 * Three nodes write two grids through every fault, in an order that the seed picks. Run it for longer with
 * {@code -Dsoak.rounds} and {@code -Dsoak.seed}.
 */
@Tag("server")
class SoakTest {
    private enum Fault {
        CUT,
        SILENCE,
        COMMIT_NEVER_ARRIVES,
        COMMIT_IS_NOT_ANSWERED,
        COMMIT_MEETS_SILENCE,
        STARVED_POOL,
        RESTART
    }

    private static final List<String> GRIDS = List.of("first", "second");
    private static final ConditionFactory PATIENTLY = await().atMost(Duration.ofMinutes(1));

    private final Random random = new Random(Long.getLong("soak.seed", 1));
    private final Map<String, Long> acknowledged = new ConcurrentHashMap<>();
    private final Set<String> denied = ConcurrentHashMap.newKeySet();
    private final Set<String> inDoubt = ConcurrentHashMap.newKeySet();
    private final List<Node> nodes = new ArrayList<>();
    private DatabaseServer server;
    private volatile boolean writing = true;

    @TempDir
    private Path data;

    /** A server with its own way to the database. The last has no pool, and connects by URL. */
    private final class Node {
        private final Relay relay = new Relay(server.port());
        private final HikariDataSource pool;
        private final List<GridStore> stores;
        private final AtomicInteger applied = new AtomicInteger();
        private final CompletableFuture<Void> work;

        Node(String name, String url, int poolSize, long seed) throws IOException {
            String detour = relay.detour(url);
            pool = poolSize == 0 ? null : Server.pool(detour, poolSize, Server::impatient);
            stores = GRIDS.stream()
                    .map(grid -> pool == null ? JdbcJournal.open(detour, grid) : JdbcJournal.open(pool, grid))
                    .map(journal -> GridStore.builder().author(name).open(journal.withTimeouts(Server.SHORT), GRID))
                    .toList();
            work = CompletableFuture.runAsync(() -> write(name, new Random(seed)), task -> new Thread(task).start());
        }

        private void write(String name, Random dice) {
            for (int burst = 0; writing; burst++) {
                String prefix = name + " " + burst + " ";
                CompletableFuture.allOf(IntStream.rangeClosed(0, dice.nextInt(3))
                                .mapToObj(i -> send(prefix + i, dice))
                                .toArray(CompletableFuture[]::new))
                        .join();
            }
        }

        private CompletableFuture<?> send(String id, Random dice) {
            GridStore store = stores.get(dice.nextInt(GRIDS.size()));
            Event event = (dice.nextInt(8) == 0 ? Events.undo() : Events.toggle("" + dice.nextInt(8), "A"))
                    .withMeta("id", id);
            return (dice.nextBoolean()
                            ? store.dispatch(event)
                            : store.dispatch(event, store.snapshot().version()))
                    .handle((outcome, failure) -> {
                        if (failure != null) {
                            assertThat(failure).isInstanceOf(JournalException.class);
                            return (failure.getMessage().matches(".*(whole or not at all|could not make it durable).*")
                                            ? inDoubt
                                            : denied)
                                    .add(id);
                        }
                        if (!outcome.isApplied()) {
                            return denied.add(id);
                        }
                        acknowledged.put(id, outcome.snapshot().version());
                        return applied.incrementAndGet();
                    });
        }

        void awaitProgress() {
            int goal = applied.get() + 20;
            PATIENTLY
                    .alias("progress, with the stores "
                            + stores.stream().map(GridStore::health).toList())
                    .until(() -> applied.get() >= goal || work.isDone());
        }

        void close() {
            stores.forEach(GridStore::close);
            if (pool != null) {
                pool.close();
            }
            Try.run(relay::close).get();
        }
    }

    @ParameterizedTest
    @Storages(from = Storage.POSTGRES)
    void everyStoreEndsEqualToTheLogWhichHoldsEachAcknowledgedEventOnce(Storage storage) throws IOException {
        server = storage.newServer(data);
        String url = server.newDatabase();
        try {
            for (int poolSize : new int[] {3, 1, 0}) {
                nodes.add(new Node("node " + poolSize, url, poolSize, random.nextLong()));
            }
            for (int round = 0; round < Integer.getInteger("soak.rounds", 1); round++) {
                List<Fault> faults = new ArrayList<>(List.of(Fault.values()));
                // As the manual says, H2 ends no silent transaction, and shows a commit to others before it is synced.
                faults.removeIf(
                        fault -> storage.isH2() && (fault.name().contains("SILENCE") || fault == Fault.RESTART));
                Collections.shuffle(faults, random);
                for (Fault fault : faults) {
                    inflict(fault, nodes.get(random.nextInt(fault == Fault.STARVED_POOL ? 2 : 3)));
                    nodes.forEach(Node::awaitProgress);
                }
            }
            writing = false;
            nodes.forEach(node -> node.work.join());
            verify(url);
        } finally {
            writing = false;
            nodes.forEach(Node::close);
            server.close();
        }
    }

    private void inflict(Fault fault, Node node) {
        switch (fault) {
            case CUT -> node.relay.cutAll();
            case SILENCE -> node.relay.silenceAll();
            case COMMIT_NEVER_ARRIVES -> atNextCommit(node, Relay.Cut.BEFORE_THE_SERVER);
            case COMMIT_IS_NOT_ANSWERED -> atNextCommit(node, Relay.Cut.AFTER_THE_SERVER);
            case COMMIT_MEETS_SILENCE -> atNextCommit(node, Relay.Cut.IN_SILENCE);
            case STARVED_POOL -> starve(node);
            case RESTART -> {
                server.close();
                server.start();
            }
        }
    }

    private static void atNextCommit(Node node, Relay.Cut cut) {
        node.relay.nextCommit.set(cut);
        PATIENTLY.until(() -> node.relay.nextCommit.get() == null);
    }

    /** The application takes all that it can get, and keeps it until the node's stores have noticed. */
    private static void starve(Node node) {
        List<Connection> taken = new ArrayList<>();
        PATIENTLY.until(() -> {
            Try.of(node.pool::getConnection).forEach(taken::add);
            return !taken.isEmpty() && node.stores.stream().allMatch(store -> SharedPoolTest.waitsForThePool(store));
        });
        taken.forEach(connection -> Try.run(connection::close));
    }

    private void verify(String url) {
        List<String> logged = new ArrayList<>();
        for (int grid = 0; grid < GRIDS.size(); grid++) {
            try (JdbcJournal journal = JdbcJournal.open(url, GRIDS.get(grid))) {
                Snapshot log = journal.replay();
                for (Node node : nodes) {
                    GridStore store = node.stores.get(grid);
                    PATIENTLY.until(
                            () -> store.health().isCurrent() && store.snapshot().version() >= log.version());
                    assertThat(store.snapshot()
                                    .history()
                                    .events()
                                    .equals(log.history().events()))
                            .isTrue();
                    assertThat(store.snapshot().differenceFrom(log).isEmpty()).isTrue();
                }
                log.history().stream().forEach(entry -> {
                    String id = entry.event().meta().get("id");
                    logged.add(id);
                    assertThat(inDoubt.contains(id) ? entry.version() : acknowledged.getOrDefault(id, -1L))
                            .as(id)
                            .isEqualTo(entry.version());
                });
            }
        }
        Set<String> distinct = Set.copyOf(logged);
        assertThat(distinct.size()).isEqualTo(logged.size());
        assertThat(acknowledged.keySet().stream().filter(id -> !distinct.contains(id)))
                .isEmpty();
        assertThat(denied.stream().filter(distinct::contains)).isEmpty();
        assertThat(Stream.of(acknowledged.size(), denied.size())).allMatch(count -> count > 0);
        System.out.printf(
                "Soak: %d acknowledged, %d denied, %d in doubt%n", acknowledged.size(), denied.size(), inDoubt.size());
    }
}
