package dev.checkgrid.bench;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.interactions.Actions;

/** Two headless Chromiums. The things compared take turns, so that both meet the same machine. */
final class Browsers implements AutoCloseable {
    private static final File BINARY = new File("/usr/bin/chromium");
    private static final File DRIVER = new File("/usr/bin/chromedriver");
    private static final int LOADS = 20;
    private static final int ROUNDS = 4;
    private static final int CLICKS = 76;
    private static final Duration DELAY = Duration.ofMillis(200);

    record Comparison(Times small, Times large) {}

    private final ChromeDriver first = start();
    private final ChromeDriver second = start();

    static boolean areInstalled() {
        return BINARY.canExecute() && DRIVER.canExecute();
    }

    private static ChromeDriver start() {
        return new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(DRIVER).build(),
                new ChromeOptions()
                        .setBinary(BINARY)
                        .addArguments(
                                "--headless",
                                "--disable-gpu",
                                "--disable-background-networking",
                                "--disable-dev-shm-usage")
                        .addArguments(
                                "root".equals(System.getProperty("user.name")) ? List.of("--no-sandbox") : List.of()));
    }

    private static double millis(ChromeDriver browser, String name) {
        return ((Number) requireNonNull(browser.executeScript("return window[arguments[0]]", name))).doubleValue();
    }

    private static long load(ChromeDriver browser, Site site) {
        browser.get(site.url());
        return (long) (1e6 * millis(browser, "firstPaint"));
    }

    /** From the start of navigation until rows are painted, on 100 rows and on 100,000. */
    Comparison firstPaint() {
        List<Long> ofSmall = new ArrayList<>();
        List<Long> ofLarge = new ArrayList<>();
        try (Site warming = new Site(1_000)) {
            IntStream.range(0, LOADS).forEach(any -> load(first, warming));
        }
        for (int i = 0; i < LOADS; i++) {
            // Each load meets a new servlet, which has worked nothing out yet.
            try (Site small = new Site(100);
                    Site large = new Site(Work.ROWS)) {
                ofSmall.add(load(first, small));
                ofLarge.add(load(first, large));
            }
        }
        return new Comparison(new Times(ofSmall), new Times(ofLarge));
    }

    /** A bare request, and the time from the release of the mouse until the server's answer is painted. Each request is delayed. */
    Comparison clickToConfirmed() {
        List<Long> ofRequest = new ArrayList<>();
        List<Long> ofClick = new ArrayList<>();
        try (Site site = new Site(Work.ROWS)) {
            load(first, site);
            ChromiumNetworkConditions slow = new ChromiumNetworkConditions();
            slow.setLatency(DELAY);
            first.setNetworkConditions(slow);
            WebElement box = (WebElement) requireNonNull(first.executeScript("return box()"));
            for (int i = 0; i < LOADS; i++) {
                first.executeScript("window.next = roundTrip()");
                ofRequest.add((long) (1e6 * millis(first, "next")));
                first.executeScript("window.next = painted(arguments[0], true)", String.valueOf(i % 2 == 0));
                new Actions(first, Duration.ZERO).click(box).perform();
                ofClick.add((long) (1e6 * (millis(first, "next") - millis(first, "clicked"))));
            }
            first.deleteNetworkConditions();
        }
        return new Comparison(new Times(ofRequest), new Times(ofClick));
    }

    /** From the release of the mouse until the second browser has painted it, with 2 streams open and with 500. */
    Comparison clickToOther() throws IOException {
        List<Long> ofFew = new ArrayList<>();
        List<Long> ofMany = new ArrayList<>();
        try (Site site = new Site(Work.ROWS)) {
            load(first, site);
            load(second, site);
            clicks();
            for (int round = 0; round < ROUNDS; round++) {
                ofFew.addAll(clicks());
                site.listen(498);
                ofMany.addAll(clicks());
                site.stopListening();
            }
        }
        return new Comparison(new Times(ofFew), new Times(ofMany));
    }

    private List<Long> clicks() {
        WebElement box = (WebElement) requireNonNull(first.executeScript("return box()"));
        List<Long> times = new ArrayList<>();
        for (int i = 0; i < CLICKS; i++) {
            second.executeScript("window.next = painted(arguments[0])", String.valueOf(i % 2 == 0));
            first.executeScript(
                    "return new Promise((done) => { const look = () => box().ariaBusy ? setTimeout(look, 5) : done(); look(); })");
            new Actions(first, Duration.ZERO).click(box).perform();
            times.add((long) (1e6 * (millis(second, "next") - millis(first, "clicked"))));
        }
        return times;
    }

    @Override
    public void close() {
        first.quit();
        second.quit();
    }
}
