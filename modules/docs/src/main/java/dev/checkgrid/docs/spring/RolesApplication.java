package dev.checkgrid.docs.spring;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.store.Guard;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;

/** A shop with two tenants, each of which edits its own roles. Start it with {@code mvn -q -Pspring}. */
@SpringBootApplication
@EnableMethodSecurity
public class RolesApplication {
    public static void main(String[] arguments) {
        SpringApplication.run(RolesApplication.class, arguments);
    }

    @Bean
    Grid roles() {
        return Grid.builder()
                .title("Roles")
                .columns(Column.of("clerk", "Clerk"), Column.of("auditor", "Auditor"), Column.of("admin", "Admin"))
                .rows(
                        Row.of("orders.view", "View orders").withOn("clerk", "auditor"),
                        Row.of("orders.refund", "Refund orders").withOn("admin"),
                        Row.of("roles.audit", "Audit roles").withOn("auditor"),
                        Row.of("roles.manage", "Manage roles").withOn("admin"))
                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "orders.refund", "orders.view"))
                .inherit("admin", "clerk")
                .build();
    }

    @Bean
    Guard adminsStayAdmins() {
        return (event, grid, change) -> change.revoked()
                .filter(new Cell("roles.manage", "admin")::equals)
                .findFirst()
                .map(cell -> "Admin must keep Manage roles, or nobody could give it back.");
    }
}
