package dev.checkgrid.docs.spring;

import dev.checkgrid.docs.RoleGrid;
import dev.checkgrid.docs.RoleLog;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.web.Access;
import dev.checkgrid.web.CheckGridServlet;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** A Spring Boot application with a login, which shows its roles and keeps its own table in step. */
@SpringBootApplication
public class RolesApplication {
    public static void main(String[] arguments) {
        SpringApplication.run(RolesApplication.class, arguments);
    }

    @Bean
    @DependsOnDatabaseInitialization
    GridStore roles(DataSource pool) throws SQLException {
        return RoleLog.open(pool, RoleGrid.define());
    }

    @Bean
    ServletRegistrationBean<CheckGridServlet> grid(GridStore roles) {
        CheckGridServlet servlet = new CheckGridServlet(request -> {
            if (request.isUserInRole("ADMIN")) {
                return Access.edit(roles);
            }
            return request.getUserPrincipal() == null ? Access.none() : Access.read(roles);
        });
        return new ServletRegistrationBean<>(servlet, "/admin/roles/*");
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) {
        return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .formLogin(Customizer.withDefaults())
                .csrf(csrf -> csrf.spa())
                .headers(headers ->
                        headers.contentSecurityPolicy(policy -> policy.policyDirectives("default-src 'self'")))
                .build();
    }
}
