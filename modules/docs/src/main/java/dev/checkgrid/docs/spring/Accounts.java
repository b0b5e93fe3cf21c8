package dev.checkgrid.docs.spring;

import java.util.List;
import java.util.UUID;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;

/** Stands in for your own accounts. A name is a role and a tenant, and all have the password that is printed at start-up. */
@Configuration
class Accounts {
    private static final List<String> NAMES =
            List.of("admin@acme", "clerk@acme", "auditor@acme", "admin@globex", "clerk@globex");

    @Bean
    UserDetailsService users(Environment settings) {
        String password =
                settings.getProperty("shop.password", UUID.randomUUID().toString());
        System.out.printf(
                "%nOpen http://localhost:%s and sign in as one of %s, with the password %s%n%n",
                settings.getProperty("server.port", "8080"), NAMES, password);
        String hash = PasswordEncoderFactories.createDelegatingPasswordEncoder().encode(password);
        return new InMemoryUserDetailsManager(NAMES.stream()
                .map(name -> User.withUsername(name)
                        .password(hash)
                        .roles(name.substring(0, name.indexOf('@')))
                        .build())
                .toList());
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .formLogin(login -> login.defaultSuccessUrl("/", true))
                .headers(headers ->
                        headers.contentSecurityPolicy(policy -> policy.policyDirectives("default-src 'self'")))
                .build();
    }
}
