package dev.checkgrid.docs.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.checkgrid.spring.PermissionChecks;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The application as its user meets it: in a real browser, behind the login. */
@Tag("browser")
class RolesApplicationTest {
    private static ChromeDriver browser() {
        File binary = new File("/usr/bin/chromium");
        File driver = new File("/usr/bin/chromedriver");
        assumeTrue(binary.canExecute() && driver.canExecute(), "This test needs chromium and chromedriver.");
        return new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(),
                new ChromeOptions()
                        .setBinary(binary)
                        .addArguments("--headless", "--disable-background-networking", "--disable-dev-shm-usage")
                        .addArguments(
                                "root".equals(System.getProperty("user.name")) ? List.of("--no-sandbox") : List.of()));
    }

    @AutoClose("quit")
    private final ChromeDriver browser = browser();

    private String address;

    private static ConditionFactory patiently() {
        return await().atMost(Duration.ofSeconds(30)).ignoreExceptions();
    }

    private WebElement find(String selector) {
        return patiently().until(() -> browser.findElement(By.cssSelector(selector)), Objects::nonNull);
    }

    private WebElement inGrid(String selector) {
        return patiently()
                .until(
                        () -> find("check-grid").getShadowRoot().findElement(By.cssSelector(selector)),
                        Objects::nonNull);
    }

    private void reads(String text) {
        patiently().until(() -> find("body").getText().contains(text));
    }

    private void signIn(String name) {
        browser.get(address + "/login");
        find("[name=username]").sendKeys(name);
        find("[name=password]").sendKeys("secret", Keys.ENTER);
        reads(name);
    }

    private void signOut() {
        browser.get(address);
        find("#sign-out").click();
        reads("signed out");
    }

    private void refundAs(String name, String answer) {
        signIn(name);
        find("#refund").click();
        reads(answer);
        signOut();
    }

    private ConfigurableApplicationContext start(Path folder) {
        ConfigurableApplicationContext application = new SpringApplicationBuilder(RolesApplication.class)
                // Spring would else take the display from the tests that follow.
                .headless(GraphicsEnvironment.isHeadless())
                .run(
                        "--server.port=0",
                        "--spring.datasource.url=jdbc:h2:" + folder.resolve("shop"),
                        "--shop.password=secret",
                        "--management.endpoint.health.show-details=always",
                        "--management.endpoints.web.exposure.include=health,metrics");
        address = "http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port");
        return application;
    }

    @Test
    void anAdminsGrantOpensAnEndpointForTheirOwnTenantAndOutlastsARestart(@TempDir Path folder) {
        try (ConfigurableApplicationContext application = start(folder)) {
            refundAs("clerk@acme", "Not allowed");
            signIn("admin@acme");
            inGrid("[aria-label^='Manage roles, Admin']").click();
            patiently().until(() -> inGrid(".message").getText().contains("Admin must keep Manage roles"));
            inGrid("[aria-label^='Refund orders, Clerk']").click();
            inGrid("[data-do=save]:not([aria-disabled])").click();
            inGrid("dialog[open] [type=submit]:not([aria-disabled])").click();
            patiently()
                    .until(() ->
                            application.getBean(PermissionChecks.class).may("acme", List.of("clerk"), "orders.refund"));
            patiently()
                    .until(() -> browser.executeScript("return document.querySelector('check-grid').dirty")
                            .equals(false));

            browser.get(address + "/actuator/health");
            reads("\"checkgrid\"");
            browser.get(address + "/actuator/metrics/checkgrid.checks");
            reads("granted");
            signOut();
        }
        try (ConfigurableApplicationContext application = start(folder)) {
            refundAs("clerk@acme", "has been refunded");
            refundAs("clerk@globex", "Not allowed");
            signIn("auditor@acme");
            inGrid("[aria-label^='Refund orders, Clerk'][aria-checked=true]").click();
            patiently().until(() -> inGrid(".message").getText().contains("read-only"));
            assertThat(application.getBean(PermissionChecks.class).may("acme", List.of("clerk"), "orders.refund"))
                    .isTrue();
        }
    }
}
