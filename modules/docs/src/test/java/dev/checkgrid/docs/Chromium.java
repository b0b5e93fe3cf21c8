package dev.checkgrid.docs;

import static org.awaitility.Awaitility.await;

import java.io.File;
import java.time.Duration;
import java.util.List;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** A real browser. */
final class Chromium {
    private Chromium() {}

    static ChromeDriver start() {
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                        .build(),
                new ChromeOptions()
                        .setBinary("/usr/bin/chromium")
                        .addArguments("--headless", "--disable-background-networking", "--disable-dev-shm-usage")
                        .addArguments(
                                "root".equals(System.getProperty("user.name")) ? List.of("--no-sandbox") : List.of()));
    }

    static ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(2)).ignoreExceptions();
    }

    static WebElement inGrid(ChromeDriver browser, String selector) {
        return patiently()
                .until(
                        () -> browser.findElement(By.tagName("check-grid"))
                                .getShadowRoot()
                                .findElement(By.cssSelector(selector)),
                        WebElement::isDisplayed);
    }
}
