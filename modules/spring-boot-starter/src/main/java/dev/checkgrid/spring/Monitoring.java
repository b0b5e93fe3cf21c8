package dev.checkgrid.spring;

import static java.util.stream.Collectors.toMap;

import dev.checkgrid.store.Health;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.FunctionTimer;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.vavr.Lazy;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;

/** The health indicator and the meters. Each part is loaded only if the application has its library. */
final class Monitoring {
    private static final int MOST_NAMED = 10;

    private Monitoring() {}

    /** Returns the open stores whose checks deny, each with the reason. */
    private static Map<String, String> staleOf(Map<String, Health> open, Decisions decisions) {
        return open.entrySet().stream()
                .filter(tenant -> decisions.isStale(tenant.getValue()))
                .limit(MOST_NAMED)
                .collect(toMap(Map.Entry::getKey, tenant -> tenant.getValue().toString()));
    }

    private static long count(Map<String, Health> open, Health.Kind kind) {
        return open.values().stream().filter(health -> health.kind() == kind).count();
    }

    /** Hands the status and the details to whichever builder this version of Boot has. */
    private static <T> T report(
            TenantStores stores, Decisions decisions, BiFunction<String, Map<String, Object>, T> builder) {
        Map<String, Health> open = stores.health();
        Map<String, String> stale = staleOf(open, decisions);
        Map<String, Object> details = new LinkedHashMap<>();
        Stream.of(Health.Kind.values()).forEach(kind -> details.put(kind.toString(), count(open, kind)));
        details.put("denying", stale);
        return builder.apply(stale.isEmpty() ? "UP" : "DOWN", details);
    }

    @ConditionalOnClass(name = "org.springframework.boot.actuate.health.HealthIndicator")
    @ConditionalOnBooleanProperty(name = "management.health.checkgrid.enabled", matchIfMissing = true)
    static final class HealthInBoot3 {
        @Bean
        org.springframework.boot.actuate.health.HealthIndicator checkgridHealthIndicator(
                TenantStores stores, Decisions decisions) {
            return () -> report(
                    stores,
                    decisions,
                    (status, details) -> org.springframework.boot.actuate.health.Health.status(status)
                            .withDetails(details)
                            .build());
        }
    }

    @ConditionalOnClass(name = "org.springframework.boot.health.contributor.HealthIndicator")
    @ConditionalOnBooleanProperty(name = "management.health.checkgrid.enabled", matchIfMissing = true)
    static final class HealthInBoot4 {
        @Bean
        org.springframework.boot.health.contributor.HealthIndicator checkgridHealthIndicator(
                TenantStores stores, Decisions decisions) {
            return () -> report(
                    stores,
                    decisions,
                    (status, details) -> org.springframework.boot.health.contributor.Health.status(status)
                            .withDetails(details)
                            .build());
        }
    }

    /** No meter is tagged with a tenant or a permission, since there may be thousands. */
    @ConditionalOnClass(name = "io.micrometer.core.instrument.binder.MeterBinder")
    static final class Meters {
        @Bean
        MeterBinder checkgridMeters(ObjectProvider<TenantStores> lateStores, Decisions decisions) {
            // The pool's own meters need the registry, so the registry cannot wait for the stores.
            Supplier<TenantStores> stores = Lazy.of(lateStores::getObject);
            return new Binder(stores, decisions);
        }
    }

    /** Meters hold what they read only weakly, and this bean keeps it alive. */
    private record Binder(Supplier<TenantStores> stores, Decisions decisions) implements MeterBinder {
        @Override
        public void bindTo(MeterRegistry registry) {
            for (Health.Kind kind : Health.Kind.values()) {
                Gauge.builder("checkgrid.stores", stores, it -> count(it.get().health(), kind))
                        .tag("health", kind.toString())
                        .register(registry);
            }
            for (Decisions.Result result : Decisions.Result.values()) {
                FunctionCounter.builder("checkgrid.checks", decisions.countOf(result), LongAdder::doubleValue)
                        .tag("result", result.name().toLowerCase(Locale.ROOT))
                        .register(registry);
            }
            FunctionTimer.builder(
                            "checkgrid.openings",
                            stores,
                            it -> it.get().openings.sum(),
                            it -> it.get().openingNanos.doubleValue(),
                            TimeUnit.NANOSECONDS)
                    .register(registry);
            FunctionCounter.builder(
                            "checkgrid.failed.openings",
                            stores,
                            it -> it.get().failures.doubleValue())
                    .register(registry);
        }
    }
}
