package dev.checkgrid.spring;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Row;
import dev.checkgrid.web.Access;
import java.util.List;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** An application of two tenants. A user's name is their role and their tenant, as in {@code clerk@acme}. */
final class Shop {
    private Shop() {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @EnableMethodSecurity
    static class Base {}

    static final Grid GRID = Grid.builder()
            .title("Shop <roles>")
            .columns("admin", "clerk")
            .rows(
                    Row.group(
                            "orders",
                            "Orders",
                            Row.of("view").withOn("admin", "clerk"),
                            Row.of("refund").withOn("admin")),
                    Row.of("manage").withOn("admin"))
            .build();

    /** Starts it with a database of its own, unless the settings name one. */
    static ConfigurableApplicationContext start(List<Class<?>> parts, String... settings) {
        return new SpringApplicationBuilder(Base.class)
                .sources(parts.toArray(Class<?>[]::new))
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "spring.main.banner-mode=off",
                        "spring.main.web-application-type=" + (parts.contains(Web.class) ? "servlet" : "none"))
                .properties(settings)
                .run();
    }

    static String url(ConfigurableApplicationContext application, String path) {
        return application
                        .getEnvironment()
                        .resolvePlaceholders("http://127.0.0.1:${local.server.port}${server.servlet.context-path:}")
                + path;
    }

    static Authentication user(String name) {
        return new TestingAuthenticationToken(name, "", "ROLE_" + name.substring(0, name.indexOf('@')));
    }

    static class Definition {
        @Bean
        Grid roles() {
            return GRID;
        }
    }

    static class Policy implements AccessPolicy {
        @Override
        public Access editorFor(GridUser user) {
            return user.may("manage") ? Access.edit(user.store()) : Access.none();
        }

        @Override
        public String tenantOf(Authentication user) {
            return user.getName().substring(user.getName().indexOf('@') + 1);
        }
    }

    @RestController
    static class Web {
        @Bean
        UserDetailsService accounts() {
            return name -> User.withUsername(name)
                    .password("{noop}secret")
                    .roles(name.substring(0, name.indexOf('@')))
                    .build();
        }

        @GetMapping("/refund")
        @PreAuthorize("@checkgrid.may('refund')")
        public String refund() {
            return "Refunded";
        }
    }
}
