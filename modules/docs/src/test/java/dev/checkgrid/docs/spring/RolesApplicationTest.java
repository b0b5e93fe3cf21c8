package dev.checkgrid.docs.spring;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.checkgrid.Events;
import dev.checkgrid.model.State;
import dev.checkgrid.store.GridStore;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** The application as its user meets it: in a real browser, behind the login. */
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

    private static WebElement inGrid(ChromeDriver browser, String selector) {
        return await().ignoreExceptions()
                .until(
                        () -> browser.findElement(By.tagName("check-grid"))
                                .getShadowRoot()
                                .findElement(By.cssSelector(selector)),
                        Objects::nonNull);
    }

    @Test
    void aClickBehindTheLoginReachesTheApplicationsTable(@TempDir Path folder) {
        ChromeDriver browser = browser();
        try (ConfigurableApplicationContext application = SpringApplication.run(
                RolesApplication.class,
                "--server.port=0",
                "--spring.datasource.url=jdbc:sqlite:" + folder.resolve("app.db"),
                "--spring.security.user.password=secret")) {
            JdbcTemplate sql = application.getBean(JdbcTemplate.class);
            Callable<List<String>> ofGuest = () -> sql.queryForList(
                    "SELECT permission FROM role_permission WHERE role = 'guest' ORDER BY 1", String.class);
            browser.get("http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port"));
            browser.findElement(By.name("username")).sendKeys("admin");
            browser.findElement(By.name("password")).sendKeys("secret", Keys.ENTER);

            inGrid(browser, "[aria-label='edit, guest']").click();
            await().until(ofGuest, List.of("edit", "view")::equals);
            inGrid(browser, "[aria-label='view, guest'][aria-checked=true]");

            inGrid(browser, "[aria-label='audit, guest']").click();
            await().until(() -> inGrid(browser, ".message").getText().contains("You cannot grant audit"));

            application
                    .getBean(GridStore.class)
                    .dispatch(Events.set("view", "guest", State.OFF))
                    .join();
            inGrid(browser, "[aria-label='edit, guest'][aria-checked=false]");
            await().until(ofGuest, List::isEmpty);

            browser.executeScript(
                    "fetch('/logout', {method: 'POST', headers: {'X-XSRF-TOKEN': /XSRF-TOKEN=([^;]*)/.exec(document.cookie)[1]}})");
            await().until(() -> browser.executeScript(
                            "return fetch('/', {redirect: 'manual'}).then(reply => !reply.ok)")
                    .equals(true));
            application
                    .getBean(GridStore.class)
                    .dispatch(Events.set("view", "clerk", State.OFF))
                    .join();
            await().until(() -> inGrid(browser, ".message").getText().contains("sign in again"));
        } finally {
            browser.quit();
        }
    }
}
