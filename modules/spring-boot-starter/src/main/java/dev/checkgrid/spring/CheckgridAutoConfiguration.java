package dev.checkgrid.spring;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Grid;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.store.Guard;
import dev.checkgrid.store.Release;
import dev.checkgrid.web.Access;
import dev.checkgrid.web.AllowedOrigins;
import io.vavr.Lazy;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;
import org.springframework.security.core.Authentication;

/** Makes the stores, the checks and the editor from the application's definition, policy and {@code DataSource}. */
@AutoConfiguration
@ConditionalOnClass(name = MissingSecurity.CLASS)
@ConditionalOnBooleanProperty(name = "checkgrid.enabled", matchIfMissing = true)
@EnableConfigurationProperties(CheckgridProperties.class)
@Import({
    CheckgridAutoConfiguration.Editor.class,
    Monitoring.Meters.class,
    Monitoring.HealthInBoot3.class,
    Monitoring.HealthInBoot4.class
})
public final class CheckgridAutoConfiguration {
    private static final AccessPolicy NOBODY = new AccessPolicy() {
        @Override
        public Access editorFor(GridUser user) {
            return Access.none();
        }

        @Override
        public @Nullable String tenantOf(Authentication user) {
            return null;
        }
    };

    CheckgridAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    Release checkgridRelease(ObjectProvider<Grid> definition, CheckgridProperties settings) {
        return Release.of(settings.release(), definition.getIfAvailable(() -> {
            throw new IllegalStateException(
                    "Checkgrid has no definition. Add a bean of type Grid or Release, or set checkgrid.enabled=false.");
        }));
    }

    @Bean
    @ConditionalOnMissingBean
    TenantJournals checkgridJournals(ObjectProvider<DataSource> pools, CheckgridProperties settings) {
        DataSource pool = pools.getIfAvailable(() -> {
            throw new IllegalStateException(
                    "Checkgrid has no DataSource. Add spring-boot-starter-jdbc and a driver, or a TenantJournals bean.");
        });
        String schema = settings.schema();
        return tenant -> schema == null
                ? JdbcJournal.open(pool, tenant)
                : JdbcJournal.open(pool, tenant).inSchema(schema);
    }

    @Bean(destroyMethod = "close")
    @DependsOnDatabaseInitialization
    TenantStores checkgridStores(
            TenantJournals journals, Release release, ObjectProvider<Guard> guard, CheckgridProperties settings) {
        return new TenantStores(journals, release, guard.getIfAvailable(), settings);
    }

    @Bean
    SmartInitializingSingleton checkgridOpening(TenantStores stores, CheckgridProperties settings) {
        return () -> settings.openAtStart().forEach(stores::get);
    }

    @Bean
    Decisions checkgridDecisions(CheckgridProperties settings) {
        return new Decisions(settings.staleAfter());
    }

    @Bean
    PermissionChecks checkgrid(ObjectProvider<AccessPolicy> policy, TenantStores stores, Decisions decisions) {
        AccessPolicy found = policy.getIfAvailable(() -> {
            Log.warn("There is no AccessPolicy bean, so nobody sees the role editor and every check denies.");
            return NOBODY;
        });
        return new PermissionChecks(found, stores, decisions);
    }

    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static final class Editor {
        /** Servlets are made early in start-up, so the checks, and the database behind them, are fetched at the first request. */
        @Bean
        ServletRegistrationBean<EditorServlet> checkgridEditor(
                ObjectProvider<PermissionChecks> checks, Release release, CheckgridProperties settings) {
            return new ServletRegistrationBean<>(
                    new EditorServlet(
                            Lazy.of(checks::getObject), release.definition().title()),
                    settings.path() + "/*");
        }

        /** It comes before Spring Security's filters. */
        @Bean
        FilterRegistrationBean<AllowedOrigins> checkgridOrigins(CheckgridProperties settings) {
            FilterRegistrationBean<AllowedOrigins> filter =
                    new FilterRegistrationBean<>(new AllowedOrigins(settings.allowedOrigins()));
            filter.addUrlPatterns(settings.path() + "/*");
            filter.setOrder(Ordered.HIGHEST_PRECEDENCE + 10);
            filter.setEnabled(!settings.allowedOrigins().isEmpty());
            return filter;
        }

        /** The event comes before the server begins to wait for open requests. */
        @Bean
        ApplicationListener<ContextClosedEvent> checkgridStopping(
                ServletRegistrationBean<EditorServlet> editor, ApplicationContext own) {
            return event -> {
                if (event.getApplicationContext().equals(own)) {
                    requireNonNull(editor.getServlet()).stopStreams();
                }
            };
        }
    }
}
