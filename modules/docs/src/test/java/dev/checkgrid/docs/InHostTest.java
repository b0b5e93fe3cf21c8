package dev.checkgrid.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Grid;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.model.Row;
import dev.checkgrid.spring.PermissionChecks;
import dev.checkgrid.spring.TenantStores;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.web.CheckGridServlet;
import java.awt.GraphicsEnvironment;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;

/** The manual's policies and beans, in a real server. A user's name is their role. */
@Tag("slow")
class InHostTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @AutoClose
    private static final ConfigurableApplicationContext APPLICATION = new SpringApplicationBuilder(
                    Host.class, InSpring.class)
            // Spring would else take the display from the tests that follow.
            .headless(GraphicsEnvironment.isHeadless())
            .run(
                    "--server.port=0",
                    "--spring.main.banner-mode=off",
                    "--spring.datasource.url=jdbc:h2:mem:host",
                    "--checkgrid.open-at-start=");

    @EnableAutoConfiguration
    static class Host {
        @Bean
        Grid roles() {
            return Grid.builder()
                    .columns("admin", "clerk")
                    .rows(
                            Row.of("orders.refund").withOn("clerk"),
                            Row.of("roles.manage").withOn("admin"))
                    .build();
        }

        @Bean
        GridStore store(Grid roles) {
            return GridStore.inMemory(roles);
        }

        @Bean
        ServletContextInitializer plainServlet(GridStore store) {
            return context -> InContainer.map(context, store);
        }

        @Bean
        ServletRegistrationBean<CheckGridServlet> editor(GridStore store) {
            return new ServletRegistrationBean<>(
                    new CheckGridServlet(request -> Editors.accessOf(request, store)), "/editor/*");
        }

        @Bean
        UserDetailsService accounts() {
            return name ->
                    User.withUsername(name).password("{noop}secret").roles(name).build();
        }

        /** It lets everyone through, so that a refusal is the policy's. */
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.httpBasic(Customizer.withDefaults())
                    .csrf(AbstractHttpConfigurer::disable)
                    .build();
        }
    }

    private static int statusOf(String user, String path, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(
                        "http://127.0.0.1:" + APPLICATION.getEnvironment().getProperty("local.server.port") + path))
                .header("Checkgrid", "1");
        if (user != null) {
            request.header(
                    "Authorization", "Basic " + Base64.getEncoder().encodeToString((user + ":secret").getBytes(UTF_8)));
        }
        if (body != null) {
            request.header("Content-Type", "application/json").POST(HttpRequest.BodyPublishers.ofString(body));
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.discarding())
                .join()
                .statusCode();
    }

    private static int clickOf(String user, String servlet) {
        return statusOf(user, servlet + "/edit", """
                {"type": "toggle", "seen": %d, "at": {"row": "orders.refund", "column": "admin"}}""".formatted(
                        APPLICATION.getBean(GridStore.class).snapshot().version()));
    }

    @Test
    void inThePlainServletAdminsEditAndOtherUsersRead() {
        assertThat(Stream.of("ADMIN", "CLERK", null).map(user -> statusOf(user, "/admin/roles/version", null)))
                .containsExactly(200, 200, 403);
        assertThat(Stream.of("ADMIN", "CLERK", null).map(user -> clickOf(user, "/admin/roles")))
                .containsExactly(200, 403, 403);
    }

    @Test
    void inTheEditorAuditorsSeeTheHistoryAndOnlyAdminsEdit() {
        assertThat(Stream.of("ADMIN", "AUDITOR", "CLERK")
                        .map(user -> statusOf(user, "/editor/history", "{\"seen\": 0}")))
                .containsExactly(200, 200, 403);
        assertThat(Stream.of("ADMIN", "AUDITOR", "CLERK").map(user -> clickOf(user, "/editor")))
                .containsExactly(200, 403, 403);
    }

    @Test
    void eachTenantsLogIsInItsOwnSchemaAndOneWithNoSchemaIsDenied() {
        JdbcTemplate sql = APPLICATION.getBean(JdbcTemplate.class);
        Stream.of("acme", "globex").forEach(tenant -> sql.execute("CREATE SCHEMA \"" + tenant + '"'));

        assertThat(InSpring.revoke(APPLICATION.getBean(TenantStores.class)).isApplied())
                .isTrue();

        PermissionChecks checks = APPLICATION.getBean(PermissionChecks.class);
        assertThat(Stream.of("acme", "globex", "initech")
                        .map(tenant -> checks.may(tenant, List.of("clerk"), "orders.refund")))
                .containsExactly(false, true, false);
        JdbcJournal logs = JdbcJournal.open(APPLICATION.getBean(DataSource.class), "any");
        assertThat(Stream.of("acme", "globex", "PUBLIC")
                        .map(schema -> logs.inSchema(schema).gridNames()))
                .containsExactly(List.of("roles"), List.of("roles"), List.of());
    }
}
