package dev.checkgrid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Guard;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.store.Release;
import io.micrometer.core.instrument.MeterRegistry;
import io.vavr.control.Try;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.boot.actuate.health.HealthIndicator;
import org.springframework.boot.actuate.health.Status;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.core.Authentication;

/** The checks and the stores, in a real application on H2. */
@Tag("slow")
class PermissionChecksTest {
    private static final List<Class<?>> USUAL = List.of(Shop.Definition.class, Shop.Policy.class);
    private static final Authentication CLERK = Shop.user("clerk@acme");

    private static void send(ConfigurableApplicationContext application, String tenant, Event event) {
        assertThat(application
                        .getBean(TenantStores.class)
                        .<Outcome>use(tenant, store -> store.dispatch(event).join())
                        .isApplied())
                .isTrue();
    }

    private static double count(ConfigurableApplicationContext application, String result) {
        return application
                .getBean(MeterRegistry.class)
                .get("checkgrid.checks")
                .tag("result", result)
                .functionCounter()
                .count();
    }

    private static boolean isClosed(GridStore store) {
        return Try.of(store::catchUp).isFailure();
    }

    @Test
    void aCheckFollowsItsOwnTenantsGridAndDeniesWhateverItDoesNotKnow() {
        try (ConfigurableApplicationContext application = Shop.start(USUAL)) {
            PermissionChecks checks = application.getBean(PermissionChecks.class);
            send(application, "acme", Events.toggle("refund", "clerk"));
            assertThat(Stream.of("clerk@acme", "clerk@ACME", "clerk@globex", "gone@acme", "@acme")
                            .map(name -> checks.may(Shop.user(name), "refund")))
                    .containsExactly(true, false, false, false, false);
            assertThat(checks.may("globex", List.of("gone", "clerk", "admin"), "refund"))
                    .isTrue();
            assertThat(Stream.of("Refund", "orders", "")).noneMatch(permission -> checks.may(CLERK, permission));
            assertThat(checks.may("view")).isFalse();
            assertThat(checks.may(
                            new AnonymousAuthenticationToken("key", "admin@acme", CLERK.getAuthorities()), "view"))
                    .isFalse();
            assertThat(Stream.of("granted", "denied", "unknown").map(result -> count(application, result)))
                    .containsExactly(2.0, 6.0, 3.0);
        }
    }

    @Test
    void theLogsAreInTheSchemaOfTheSettingAndNowhereElse() {
        try (ConfigurableApplicationContext application = Shop.start(USUAL, "checkgrid.schema=ROLES")) {
            application.getBean(JdbcTemplate.class).execute("CREATE SCHEMA ROLES");
            send(application, "acme", Events.toggle("refund", "clerk"));

            JdbcJournal logs = JdbcJournal.open(application.getBean(DataSource.class), "any");
            assertThat(logs.inSchema("ROLES").gridNames()).containsExactly("acme");
            assertThat(logs.inSchema("PUBLIC").gridNames()).isEmpty();
        }
    }

    @Test
    void withNoPolicyEveryCheckDeniesAndNoLogIsStarted() {
        try (ConfigurableApplicationContext application = Shop.start(List.of(Shop.Definition.class))) {
            assertThat(application.getBean(PermissionChecks.class).may(Shop.user("admin@acme"), "view"))
                    .isFalse();
            assertThat(JdbcJournal.open(application.getBean(DataSource.class), "any")
                            .gridNames())
                    .isEmpty();
        }
    }

    @Test
    void aStoreThatStaysBehindDeniesAndIsDownUntilItHasCaughtUp() {
        try (ConfigurableApplicationContext application = Shop.start(USUAL, "checkgrid.stale-after=1s")) {
            PermissionChecks checks = application.getBean(PermissionChecks.class);
            HealthIndicator health = application.getBean("checkgridHealthIndicator", HealthIndicator.class);
            JdbcTemplate sql = application.getBean(JdbcTemplate.class);
            assertThat(checks.may(CLERK, "view")).isTrue();
            assertThat(health.health().getStatus()).isEqualTo(Status.UP);

            sql.execute("ALTER TABLE checkgrid_event RENAME TO away");
            await().atMost(Duration.ofSeconds(30)).until(() -> !checks.may(CLERK, "view"));
            assertThat(health.health().toString()).contains("DOWN", "acme=behind since");
            assertThat(count(application, "stale")).isOne();
            Instant since = application
                    .getBean(TenantStores.class)
                    .use("acme", store -> store.health().since().orElseThrow());
            assertThat(since).isBeforeOrEqualTo(Instant.now().minusSeconds(1));
            assertThat(checks.may(Shop.user("clerk@new"), "view")).isFalse();

            sql.execute("ALTER TABLE away RENAME TO checkgrid_event");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> checks.may(CLERK, "view")
                            && health.health().getStatus().equals(Status.UP));
            await().until(() -> checks.may(Shop.user("clerk@new"), "view"));
        }
    }

    @Test
    void aStoreThatHasFailedDeniesUntilItIsReopenedOnPurpose() {
        try (ConfigurableApplicationContext application = Shop.start(USUAL)) {
            PermissionChecks checks = application.getBean(PermissionChecks.class);
            assertThat(checks.may(CLERK, "view")).isTrue();
            JdbcJournal.open(application.getBean(DataSource.class), "acme").delete();
            await().until(() -> !checks.may(CLERK, "view"));
            application.getBean(TenantStores.class).reopen("acme");
            assertThat(checks.may(CLERK, "view")).isTrue();
        }
    }

    @Test
    void anIdleStoreIsClosedButNeverWhileItIsInUseAndLosesNothing() {
        GridStore last;
        try (ConfigurableApplicationContext application = Shop.start(USUAL, "checkgrid.close-after=1s")) {
            TenantStores stores = application.getBean(TenantStores.class);
            GridStore busy = stores.use("acme", store -> {
                GridStore idle = stores.use("globex", other -> other);
                await().until(() -> isClosed(idle) && stores.health().isEmpty());
                assertThat(store.dispatch(Events.toggle("view", "clerk")).join().isApplied())
                        .isTrue();
                return store;
            });
            await().until(() -> isClosed(busy));
            assertThat(application.getBean(PermissionChecks.class).may(CLERK, "view"))
                    .isFalse();
            last = stores.use("acme", store -> store);
        }
        assertThat(isClosed(last)).isTrue();
    }

    @Test
    void everyEditLandsWhileTooManyTenantsPushEachOtherOut() {
        try (ConfigurableApplicationContext application = Shop.start(USUAL, "checkgrid.max-open=2")) {
            ExecutorService threads = Executors.newFixedThreadPool(6);
            IntStream.range(0, 120)
                    .mapToObj(i -> CompletableFuture.runAsync(
                            () -> send(application, "t" + i % 8, Events.toggle("refund", "clerk")), threads))
                    .toList()
                    .forEach(CompletableFuture::join);
            threads.shutdown();
            assertThat(JdbcJournal.open(application.getBean(DataSource.class), "any")
                            .grids())
                    .hasSize(8)
                    .allMatch(grid -> grid.version() == 1 + 15);
            await().until(() -> application.getBean(TenantStores.class).health().size() <= 2);
        }
    }

    static class Unreachable {
        final Semaphore answers = new Semaphore(1);
        volatile boolean away = true;

        @Bean
        TenantJournals journals() {
            return tenant -> {
                answers.acquireUninterruptibly();
                if (away) {
                    throw new JournalException("It is away.");
                }
                return Journal.inMemory();
            };
        }
    }

    @Test
    void onceATenantHasFailedToOpenItsChecksDenyWithoutWaitingForTheNextTry() {
        try (ConfigurableApplicationContext application =
                Shop.start(List.of(Shop.Definition.class, Shop.Policy.class, Unreachable.class))) {
            PermissionChecks checks = application.getBean(PermissionChecks.class);
            Unreachable database = application.getBean(Unreachable.class);
            assertThat(checks.may(CLERK, "view")).isFalse();
            try {
                await().until(() -> !checks.may(CLERK, "view") && database.answers.hasQueuedThreads());
            } finally {
                database.away = false;
                database.answers.release();
            }
            await().until(() -> checks.may(CLERK, "view"));
        }
    }

    static class SecondRelease {
        @Bean
        Release second() {
            return Release.builder(2, Shop.GRID.toBuilder().rows("export").build())
                    .startRowFrom("export", "refund")
                    .build();
        }

        @Bean
        Guard guard() {
            return (event, grid, change) -> Optional.ofNullable(event.author()).map(author -> "Not by " + author);
        }
    }

    static class ChangedUnderTheSameNumber {
        @Bean
        Grid changed() {
            return Shop.GRID.toBuilder().rows("other").build();
        }
    }

    @Test
    void eachTenantTakesTheReleaseAndOneThatRefusesItStopsTheStartOrDenies() {
        String database = "spring.datasource.url=jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1";
        try (ConfigurableApplicationContext first = Shop.start(USUAL, database)) {
            send(first, "acme", Events.toggle("refund", "clerk"));
        }
        List<Class<?>> wrong = List.of(ChangedUnderTheSameNumber.class, Shop.Policy.class);
        assertThatThrownBy(() -> Shop.start(wrong, database, "checkgrid.open-at-start=acme"))
                .hasMessageContaining("\"acme\" cannot take release 1");
        try (ConfigurableApplicationContext refused = Shop.start(wrong, database)) {
            assertThat(refused.getBean(PermissionChecks.class).may(CLERK, "view"))
                    .isFalse();
        }
        try (ConfigurableApplicationContext second =
                Shop.start(List.of(SecondRelease.class, Shop.Policy.class), database)) {
            assertThat(second.getBean(PermissionChecks.class).may(CLERK, "export"))
                    .isTrue();
            Outcome vetoed = second.getBean(TenantStores.class)
                    .use(
                            "acme",
                            store -> store.dispatch(
                                            Events.toggle("view", "clerk").withAuthor("x"))
                                    .join());
            assertThat(vetoed.reason()).contains("Not by x");
        }
    }

    @Test
    void aMissingDefinitionAndAWrongSettingAreNamed() {
        assertThatThrownBy(() -> Shop.start(List.of())).hasStackTraceContaining("Add a bean of type Grid or Release");
        assertThatThrownBy(() -> Shop.start(USUAL, "checkgrid.path=roles/"))
                .hasStackTraceContaining("checkgrid.path must");
        assertThatThrownBy(() -> Shop.start(USUAL, "checkgrid.relase=2")).hasStackTraceContaining("checkgrid.relase");
        assertThatThrownBy(
                        () -> Shop.start(
                                USUAL,
                                "spring.autoconfigure.exclude=org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration"))
                .hasStackTraceContaining("Add spring-boot-starter-jdbc");
        new ApplicationContextRunner()
                .withClassLoader(new FilteredClassLoader(Authentication.class))
                .withConfiguration(AutoConfigurations.of(CheckgridAutoConfiguration.class, MissingSecurity.class))
                .run(context -> assertThat(context.getStartupFailure())
                        .hasMessageContaining("Add spring-boot-starter-security"));
        try (ConfigurableApplicationContext off = Shop.start(List.of(), "checkgrid.enabled=false")) {
            assertThat(off.containsBean("checkgrid")).isFalse();
        }
    }

    @Test
    void anIdeCanReadEachSettingAndTheManualListsIt() throws IOException {
        String metadata = Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));
        for (RecordComponent setting : CheckgridProperties.class.getRecordComponents()) {
            String name = "checkgrid."
                    + setting.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
            assertThat(metadata).containsPattern("\"" + name + "\",\\s*\"type\": \"[^\"]*\",\\s*\"description\"");
            assertThat(Files.readString(Path.of("../docs/spring.md"))).contains("`" + name + "`");
        }
    }
}
