package dev.checkgrid.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.web.Access;
import io.vavr.control.Try;
import jakarta.servlet.Filter;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.springframework.boot.web.embedded.undertow.UndertowServletWebServerFactory;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.oauth2.core.DefaultOAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.core.OAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** The editor behind Spring Security and ordinary filters, in real servers and a real browser. */
@Tag("browser")
class EditorInHostTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @AutoClose("quit")
    private static ChromeDriver browser;

    @AutoClose
    private ConfigurableApplicationContext application;

    @BeforeAll
    static void startBrowser() {
        File binary = new File("/usr/bin/chromium");
        File driver = new File("/usr/bin/chromedriver");
        assumeTrue(binary.canExecute() && driver.canExecute(), "This test needs chromium and chromedriver.");
        browser = new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(),
                new ChromeOptions()
                        .setBinary(binary)
                        .addArguments("--headless", "--disable-background-networking", "--disable-dev-shm-usage")
                        .addArguments(
                                "root".equals(System.getProperty("user.name")) ? List.of("--no-sandbox") : List.of()));
    }

    @AfterEach
    void leave() {
        browser.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        browser.get("about:blank");
    }

    private void start(List<Class<?>> more, String... settings) {
        application = Shop.start(
                Stream.concat(Stream.of(Shop.Definition.class, Shop.Web.class), more.stream())
                        .toList(),
                settings);
    }

    private static ConditionFactory patiently() {
        return await().atMost(Duration.ofSeconds(30)).ignoreExceptions();
    }

    private static WebElement inGrid(String selector) {
        return patiently()
                .until(
                        () -> browser.findElement(By.tagName("check-grid"))
                                .getShadowRoot()
                                .findElement(By.cssSelector(selector)),
                        Objects::nonNull);
    }

    private void signIn(String name) {
        browser.get(Shop.url(application, "/checkgrid"));
        browser.findElement(By.name("username")).sendKeys(name);
        browser.findElement(By.name("password")).sendKeys("secret", Keys.ENTER);
    }

    private HttpRequest.Builder as(String name, String path) {
        return HttpRequest.newBuilder(URI.create(Shop.url(application, path)))
                .header("Checkgrid", "1")
                .header(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString((name + ":secret").getBytes(UTF_8)));
    }

    private int statusOf(String name, String path) {
        return HTTP.sendAsync(as(name, path).build(), HttpResponse.BodyHandlers.discarding())
                .join()
                .statusCode();
    }

    private Iterator<String> listen() {
        return HTTP.sendAsync(as("admin@acme", "/checkgrid/versions").build(), HttpResponse.BodyHandlers.ofLines())
                .join()
                .body()
                .filter(line -> !line.isEmpty())
                .iterator();
    }

    private void send(Event event) {
        application
                .getBean(TenantStores.class)
                .use("acme", store -> store.dispatch(event).join());
    }

    private void editAndFollow() {
        inGrid("[aria-label='refund, clerk']").click();
        patiently().until(() -> application.getBean(PermissionChecks.class).may(Shop.user("clerk@acme"), "refund"));
        send(Events.toggle("view", "clerk"));
        inGrid("[aria-label='view, clerk'][aria-checked=false]");
    }

    static class CookieToken {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                    .formLogin(Customizer.withDefaults())
                    .httpBasic(Customizer.withDefaults())
                    .csrf(csrf -> csrf.csrfTokenRepository(CookieCsrfTokenRepository.withHttpOnlyFalse()))
                    .build();
        }
    }

    static class Filters {
        @Bean
        ShallowEtagHeaderFilter tags() {
            return new ShallowEtagHeaderFilter();
        }

        /** Reads each body for a log and replays it, and collects each answer before it sends any. */
        @Bean
        Filter logging() {
            return (request, response, chain) -> {
                HttpServletRequest http = (HttpServletRequest) request;
                ContentCachingResponseWrapper answer =
                        new ContentCachingResponseWrapper((HttpServletResponse) response);
                chain.doFilter(replaying(http, http.getInputStream().readAllBytes()), answer);
                answer.copyBodyToResponse();
            };
        }

        private static HttpServletRequest replaying(HttpServletRequest request, byte[] body) {
            InputStream in = new ByteArrayInputStream(body);
            return new HttpServletRequestWrapper(request) {
                @Override
                @SuppressWarnings("InputStreamSlowMultibyteRead")
                public ServletInputStream getInputStream() {
                    return new ServletInputStream() {
                        @Override
                        public int read() throws IOException {
                            return in.read();
                        }

                        @Override
                        public boolean isFinished() {
                            return false;
                        }

                        @Override
                        public boolean isReady() {
                            return true;
                        }

                        @Override
                        public void setReadListener(ReadListener listener) {}
                    };
                }
            };
        }
    }

    static class WithoutAsync {
        @Bean
        FilterRegistrationBean<Filter> old() {
            FilterRegistrationBean<Filter> old =
                    new FilterRegistrationBean<>((request, response, chain) -> chain.doFilter(request, response));
            old.setAsyncSupported(false);
            return old;
        }
    }

    static class Undertow {
        @Bean
        UndertowServletWebServerFactory undertow() {
            return new UndertowServletWebServerFactory();
        }
    }

    static Stream<List<Class<?>>> hosts() {
        return Stream.of(
                List.of(Shop.Policy.class),
                List.of(Shop.Policy.class, CookieToken.class, Filters.class),
                List.of(Shop.Policy.class, Filters.class, Undertow.class),
                List.of(Shop.Policy.class, WithoutAsync.class));
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void aClickChangesWhoMayCallAnEndpointAndThePageStaysLive(List<Class<?>> host) {
        start(host);
        assertThat(statusOf("clerk@acme", "/refund")).isEqualTo(403);
        signIn("admin@acme");
        editAndFollow();
        assertThat(browser.findElement(By.tagName("h1")).getText()).isEqualTo("Shop <roles>");
        assertThat(Stream.of("clerk@acme", "clerk@globex").map(name -> statusOf(name, "/refund")))
                .containsExactly(200, 403);
        assertThat(statusOf("clerk@acme", "/checkgrid/version")).isEqualTo(403);

        if (!host.contains(WithoutAsync.class)) {
            Iterator<String> stream = listen();
            assertThat(stream.next()).contains("\"version\":3");
            send(Events.toggle("view", "clerk"));
            assertThat(Stream.generate(stream::next).anyMatch(line -> line.contains("\"version\":4")))
                    .isTrue();
            // Were the streams left open, the server would wait for them, and then cut them off.
            application.close();
            stream.forEachRemaining(line -> assertThat(line).contains("\"version\":4"));
        }
    }

    @Test
    void theEditorWorksUnderAContextPath() {
        start(List.of(Shop.Policy.class), "server.servlet.context-path=/shop");
        signIn("admin@acme");
        editAndFollow();
        assertThat(browser.getCurrentUrl()).contains("/shop/checkgrid/");
    }

    static class RecordingPolicy extends Shop.Policy {
        volatile GridStore store;

        @Override
        public Access editorFor(GridUser user) {
            store = user.store();
            return super.editorFor(user);
        }
    }

    @Test
    void aStreamKeepsItsStoreOpenAndEndsWhenTheGridTakesItsReadersPermission() {
        start(List.of(RecordingPolicy.class), "checkgrid.close-after=1s");
        TenantStores stores = application.getBean(TenantStores.class);

        Iterator<String> stream = listen();
        GridStore store = application.getBean(RecordingPolicy.class).store;
        stream.next();
        patiently().until(() -> stores.health().isEmpty());
        store.dispatch(Events.toggle("view", "clerk")).join();
        assertThat(Stream.generate(stream::next).anyMatch(line -> line.contains("\"version\":2")))
                .isTrue();
        store.dispatch(Events.toggle("manage", "admin")).join();
        stream.forEachRemaining(line -> assertThat(line).contains("\"version\":2"));
        patiently().until(() -> Try.of(store::catchUp).isFailure());
    }

    @Test
    void anOutageIsNotTakenForALostLoginAndTheEditorComesBack() {
        start(List.of(Shop.Policy.class), "checkgrid.stale-after=3s");
        signIn("admin@acme");
        inGrid("[aria-label='refund, clerk']");
        JdbcTemplate sql = application.getBean(JdbcTemplate.class);
        sql.execute("ALTER TABLE checkgrid_event RENAME TO away");
        patiently().until(() -> inGrid(".message").getText().contains("It will go on by itself"));
        assertThat(Stream.of("admin@acme", "admin@new").map(name -> statusOf(name, "/checkgrid/version")))
                .containsOnly(503);
        sql.execute("ALTER TABLE away RENAME TO checkgrid_event");
        patiently().until(() -> inGrid(".message").getText().isEmpty());
        editAndFollow();
    }

    @Test
    void withNoPolicyNobodyGetsIn() {
        start(List.of());
        signIn("admin@acme");
        patiently().until(() -> inGrid(".message").getText().contains("You may not see this grid"));
        assertThat(statusOf("admin@acme", "/refund")).isEqualTo(403);
    }

    /** A resource server that knows one token. */
    static class Tokens {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/checkgrid/*.js")
                            .permitAll()
                            .anyRequest()
                            .authenticated())
                    .oauth2ResourceServer(server -> server.opaqueToken(token -> token.introspector(Tokens::holderOf)))
                    .build();
        }

        private static OAuth2AuthenticatedPrincipal holderOf(String token) {
            if (!token.equals("fresh")) {
                throw new BadOpaqueTokenException("It has run out");
            }
            return new DefaultOAuth2AuthenticatedPrincipal(
                    "admin@acme", Map.of("sub", "admin@acme"), AuthorityUtils.createAuthorityList("ROLE_admin"));
        }
    }

    /** Starts the application, and edits from a page on another port, whose script sets up the element {@code grid}. */
    private void editFromElsewhere(List<Class<?>> parts, Runnable first, String script) throws IOException {
        HttpServer elsewhere = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        String origin = "http://127.0.0.1:" + elsewhere.getAddress().getPort();
        start(parts, "checkgrid.allowed-origins=" + origin);
        byte[] page = """
                <!doctype html><check-grid src="%1$s"></check-grid>
                <script type="module">
                import "%1$s/check-grid.js";
                const grid = document.querySelector("check-grid");
                %2$s
                </script>""".formatted(Shop.url(application, "/checkgrid"), script).getBytes(UTF_8);
        elsewhere.createContext("/", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, page.length);
            exchange.getResponseBody().write(page);
            exchange.close();
        });
        elsewhere.start();
        try {
            first.run();
            browser.get(origin);
            editAndFollow();
        } finally {
            elsewhere.stop(0);
        }
    }

    @Test
    void aPageOfAnAllowedOriginRenewsItsBearerTokenAndEdits() throws IOException {
        editFromElsewhere(List.of(Shop.Policy.class, Tokens.class), () -> {}, """
                let token = "old";
                grid.headers = ({renew}) => ({Authorization: `Bearer ${renew ? token = "fresh" : token}`});""");
    }

    /** A login by form, with the session's own CSRF token. */
    static class Sessions {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/checkgrid/*.js")
                            .permitAll()
                            .anyRequest()
                            .authenticated())
                    .formLogin(Customizer.withDefaults())
                    .build();
        }
    }

    @Test
    void aPageOfAnAllowedOriginEditsWithTheCookiesThatItsFetchIncludes() throws IOException {
        editFromElsewhere(
                List.of(Shop.Policy.class, Sessions.class),
                () -> {
                    signIn("admin@acme");
                    inGrid("[aria-label='refund, clerk']");
                },
                "grid.fetch = (url, options) => fetch(url, { ...options, credentials: 'include' });");
    }
}
