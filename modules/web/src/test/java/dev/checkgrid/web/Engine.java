package dev.checkgrid.web;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.vavr.control.Try;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.net.PortProber;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.service.DriverCommandExecutor;
import org.openqa.selenium.remote.service.DriverService;

/** The browsers that the element is tested in. Each needs its programs on the PATH, and a test without them is skipped. */
enum Engine {
    CHROMIUM,
    FIREFOX,
    /** The engine of Safari, in its GTK port. It needs a display. */
    WEBKIT;

    RemoteWebDriver start() {
        return switch (this) {
            case CHROMIUM -> chromium();
            case FIREFOX ->
                new FirefoxDriver(
                        new GeckoDriverService.Builder()
                                .usingDriverExecutable(onPath("geckodriver"))
                                .build(),
                        new FirefoxOptions()
                                .setBinary(onPath("firefox-esr").toPath())
                                .addArguments("--headless", "--width=1200", "--height=900")
                                .addPreference("general.smoothScroll", false)
                                .addPreference("dom.events.testing.asyncClipboard", true));
            case WEBKIT -> Try.of(Engine::webKit).get();
        };
    }

    private static RemoteWebDriver chromium() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--disable-smooth-scrolling",
                        "--window-size=1200,900")
                .addArguments("root".equals(System.getProperty("user.name")) ? List.of("--no-sandbox") : List.of());
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static RemoteWebDriver webKit() throws IOException {
        assumeFalse(System.getenv("DISPLAY") == null, "This test needs a display.");
        int port = PortProber.findFreePort();
        DriverService service =
                new DriverService(
                        onPath("WebKitWebDriver"),
                        port,
                        Duration.ofSeconds(30),
                        List.of("--port=" + port),
                        Map.of("WEBKIT_DISABLE_COMPOSITING_MODE", "1")) {
                    @Override
                    public String getDriverEnvironmentVariable() {
                        return "WEBKIT_DRIVER";
                    }

                    @Override
                    public String getDriverProperty() {
                        return "webdriver.webkit.driver";
                    }

                    @Override
                    protected String getDriverName() {
                        return "WebKitWebDriver";
                    }
                };
        RemoteWebDriver driver = new RemoteWebDriver(new DriverCommandExecutor(service), new ImmutableCapabilities());
        driver.manage().window().setSize(new org.openqa.selenium.Dimension(1200, 900));
        return driver;
    }

    private static File onPath(String name) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
        assumeFalse(found.isEmpty(), "This test needs " + name + " on the PATH.");
        return found.orElseThrow();
    }
}
