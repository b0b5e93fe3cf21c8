package dev.checkgrid.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.Pause;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A real browser, with a mouse, a keyboard and a finger. */
final class Browser implements AutoCloseable {
    private static final String ROOT = "const root = document.querySelector('check-grid').shadowRoot;";

    final RemoteWebDriver driver;

    Browser() {
        this(Engine.CHROMIUM);
    }

    Browser(Engine engine) {
        driver = engine.start();
    }

    ChromeDriver chromium() {
        return (ChromeDriver) driver;
    }

    /** Makes Chromium a phone with a touch screen. */
    void becomePhone(int width, int height) {
        chromium()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", width, "height", height, "deviceScaleFactor", 2, "mobile", true));
        chromium().executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
    }

    static void eventually(org.awaitility.core.ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(25))
                .ignoreExceptions()
                .atMost(Duration.ofSeconds(Integer.getInteger("patience", 30)))
                .untilAsserted(assertion);
    }

    /** Takes the mouse off the grid, so that the next page finds it aimed at nothing. */
    void open(String url) {
        driver.resetInputState();
        driver.get(url);
        hands().moveToLocation(1, 1).perform();
        find("[aria-activedescendant]");
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    <T> T run(String script, Object... arguments) {
        return (T) driver.executeScript(ROOT + script, arguments);
    }

    WebElement find(String selector) {
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(25))
                .ignoreExceptions()
                .atMost(Duration.ofSeconds(Integer.getInteger("patience", 30)))
                .until(
                        () -> this.<WebElement>run("return root.querySelector(arguments[0])", selector),
                        Objects::nonNull);
    }

    /** Finds a box by what a screen reader calls it. */
    WebElement box(String name) {
        return find("[aria-label=\"" + name + "\"]");
    }

    /** Finds a part, such as the text or the fold arrow, of the cell that has a box. */
    WebElement beside(String name, String part) {
        return find(".cell:has([aria-label=\"" + name + "\"]) ." + part);
    }

    Actions hands() {
        return new Actions(driver, Duration.ZERO);
    }

    void pointAt(WebElement element) {
        hands().moveToElement(element).perform();
    }

    void click(WebElement element) {
        hands().moveToElement(element).click().perform();
    }

    void click(String name) {
        click(box(name));
    }

    void shiftClick(String name) {
        hands().keyDown(Keys.SHIFT)
                .moveToElement(box(name))
                .click()
                .keyUp(Keys.SHIFT)
                .perform();
    }

    void keys(CharSequence... keys) {
        hands().sendKeys(keys).perform();
    }

    void doubleClick(WebElement element) {
        doubleClick(element, () -> {});
    }

    /** The clicks carry one time, so that they make a double click however long the wait between them takes. */
    void doubleClick(WebElement element, Runnable between) {
        Rectangle at = element.getRect();
        double now = System.currentTimeMillis() / 1000.0;
        for (int count = 1; count <= 2; count++) {
            if (count == 2) {
                between.run();
            }
            for (String type : List.of("mousePressed", "mouseReleased")) {
                chromium()
                        .executeCdpCommand(
                                "Input.dispatchMouseEvent",
                                Map.of(
                                        "type",
                                        type,
                                        "x",
                                        at.x + at.width / 2,
                                        "y",
                                        at.y + at.height / 2,
                                        "button",
                                        "left",
                                        "clickCount",
                                        count,
                                        "timestamp",
                                        now));
            }
        }
    }

    /** Sends what a keyboard sends while a key stays down. WebDriver has no way to. */
    void repeatKey(String code, char typed) {
        chromium()
                .executeCdpCommand(
                        "Input.dispatchKeyEvent",
                        Map.of(
                                "type",
                                "keyDown",
                                "key",
                                typed == ' ' ? " " : code,
                                "code",
                                code,
                                "text",
                                String.valueOf(typed),
                                "windowsVirtualKeyCode",
                                (int) typed,
                                "autoRepeat",
                                true));
    }

    void chord(Keys modifier, CharSequence... keys) {
        hands().keyDown(modifier).sendKeys(keys).keyUp(modifier).perform();
    }

    /** Puts a finger on an element, moves it up by some pixels, and lifts it. */
    void touch(WebElement element, int rise) {
        touch(element, rise, Duration.ofMillis(rise == 0 ? 0 : 200));
    }

    void touch(WebElement element, int rise, Duration time) {
        PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger");
        driver.perform(List.of(new Sequence(finger, 0)
                .addAction(finger.createPointerMove(Duration.ZERO, PointerInput.Origin.fromElement(element), 0, 0))
                .addAction(finger.createPointerDown(0))
                .addAction(finger.createPointerMove(
                        rise == 0 ? Duration.ZERO : time, PointerInput.Origin.pointer(), 0, -rise))
                .addAction(new Pause(finger, rise == 0 ? time : Duration.ZERO))
                .addAction(finger.createPointerUp(0))));
    }

    /** Waits for the grid to show this, with nothing pending: a line for each row, with its header, its cells and its label. */
    void sees(String expected) {
        eventually(() -> assertThat(this.<String>run("""
                const mark = (box) => box.ariaBusy ? '?' : {true: 'x', false: '.', mixed: '~'}[box.ariaChecked] ?? ' ';
                return [...root.querySelectorAll('[role=row]:not(.bands)')].map((row) => {
                  const [own, ...cells] = [...row.querySelectorAll('.box')].map(mark);
                  return `${own} ${cells.join('')} ${row.querySelector('.text').textContent}\\n`;
                }).join('');""")).isEqualTo(expected));
    }

    String text(String selector) {
        return run("return root.querySelector(arguments[0]).textContent", selector);
    }

    void reads(String message) {
        eventually(() -> assertThat(text(".message")).contains(message));
    }

    List<String> names(String cellSelector) {
        return run(
                "return [...root.querySelectorAll(arguments[0] + ' .box')].map((box) => box.ariaLabel)", cellSelector);
    }

    void hasFocusOn(String name) {
        eventually(() -> assertThat(
                        this.<String>run(
                                "return root.getElementById(root.activeElement.getAttribute('aria-activedescendant')).ariaLabel"))
                .isEqualTo(name));
    }

    /** Presses the button with a text, once it can be seen and used. */
    void press(String text) {
        eventually(() -> click(this.<WebElement>run("""
    const found = [...(root.querySelector('dialog[open]') ?? root).querySelectorAll('button:not([aria-disabled])')]
        .find((each) => each.checkVisibility() && each.textContent.startsWith(arguments[0]));
    found.scrollIntoView({block: 'nearest'});
    return found;""", text)));
    }

    void shows(String selector, String... texts) {
        eventually(() -> assertThat(this.<String>run("return root.querySelector(arguments[0]).innerText", selector))
                .containsSubsequence(texts));
    }

    /** Returns what axe finds wrong with the page. */
    List<String> violations() throws IOException {
        Path axe = Path.of("node_modules/axe-core/axe.min.js");
        assumeFalse(Files.notExists(axe), "This test needs axe-core: run npm install in modules/web.");
        chromium().executeCdpCommand("Runtime.evaluate", Map.of("expression", Files.readString(axe)));
        return run(
                "return axe.run().then((found) => found.violations.map((each) => each.id + ': ' + each.nodes[0].html + each.nodes[0].failureSummary))");
    }

    /** The picture stays in the build folder, for a person to look at. */
    void photograph(String name) throws IOException {
        Files.write(Path.of("target", name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
