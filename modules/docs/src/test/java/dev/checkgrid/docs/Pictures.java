package dev.checkgrid.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.formdev.flatlaf.FlatLightLaf;
import dev.checkgrid.Grid;
import dev.checkgrid.javafx.CheckGridPane;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.swing.CheckGridPanel;
import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;

/** Takes the pictures of the manual. {@code .ci/pictures} runs it on a screen of its own, and {@code mvn verify} does not. */
@Tag("window")
class Pictures {
    @TempDir
    private Path home;

    private Process checkgrid(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                "../app/target/checkgrid.jar"));
        command.addAll(List.of(arguments));
        ProcessBuilder program = new ProcessBuilder(command);
        program.environment().put("XDG_DATA_HOME", home.toString());
        return program.start();
    }

    /** Waits until the screen has been still for a while. */
    private static void photograph(String name, int width, int height) throws AWTException, IOException {
        Robot robot = new Robot();
        robot.mouseMove(1_590, 990);
        Supplier<BufferedImage> screen = () -> robot.createScreenCapture(new Rectangle(width, height));
        int[] last = {0};
        await().atMost(Duration.ofSeconds(40)).during(Duration.ofSeconds(3)).until(() -> {
            int[] pixels = screen.get().getRGB(0, 0, width, height, null, 0, width);
            int before = last[0];
            last[0] = Arrays.hashCode(pixels);
            return before == last[0] && IntStream.of(pixels).distinct().count() > 50;
        });
        ImageIO.write(screen.get(), "png", new File("pictures", name + ".png"));
    }

    private void demo(String name, String memory) throws AWTException, IOException {
        Files.writeString(
                Files.createDirectories(home.resolve("checkgrid")).resolve("window.properties"),
                "window=0 0 1400 800\n" + memory);
        Process demo = checkgrid("demo");
        try {
            photograph(name, 1_400, 800);
        } finally {
            demo.destroy();
            demo.onExit().join();
        }
    }

    @Test
    void theDemoAndItsLogInTheBrowser() throws AWTException, IOException {
        demo("demo", "");
        demo("demo-dark", "dark=yes");
        inBrowser("web", 900, browser -> {}, "--save-each-click");
        inBrowser("editor", 1_240, browser -> {
            Chromium.inGrid(browser, "[aria-label^='Delete orders, Manager']").click();
            Chromium.inGrid(browser, "[aria-label^='View customers, Auditor']").click();
            Chromium.inGrid(browser, "[data-do=history]").click();
            Chromium.patiently()
                    .until(() ->
                            Chromium.inGrid(browser, "[part~=panel]").getText().contains("finance"));
        });
    }

    private void inBrowser(String name, int width, Consumer<ChromeDriver> use, String... flags) throws IOException {
        Process server = checkgrid(Stream.concat(
                        Stream.of(
                                "serve",
                                home.resolve("checkgrid/examples.db").toString(),
                                "--grid",
                                "shop",
                                "--by",
                                "you"),
                        Stream.of(flags))
                .toArray(String[]::new));
        ChromeDriver browser = Chromium.start();
        try {
            browser.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", 720, "deviceScaleFactor", 1, "mobile", false));
            browser.get(server.inputReader(UTF_8).readLine());
            Chromium.inGrid(browser, "[aria-label^='Manage roles, Owner']");
            use.accept(browser);
            Files.write(Path.of("pictures", name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
        } finally {
            browser.quit();
            server.destroy();
        }
    }

    @Test
    void notificationSettingsInSwing() throws Exception {
        GridStore store = GridStore.inMemory(Grid.builder()
                .columns("Mail", "Push", "Text message")
                .rows(
                        Row.group(
                                "Account",
                                "Account",
                                Row.of("Security alerts").withOn("Mail", "Push").withLocked("Mail"),
                                Row.of("Invoices").withOn("Mail")),
                        Row.group(
                                "Work",
                                "Work",
                                Row.of("Mentions").withOn("Push"),
                                Row.of("Review requests").withOn("Mail", "Push"),
                                Row.of("Failed builds").withOn("Push", "Text message")),
                        Row.of("Weekly digest").withOn("Mail"))
                .absent(new Area(List.of("Weekly digest"), List.of("Push", "Text message")))
                .build());
        JFrame frame = CompletableFuture.supplyAsync(
                        () -> {
                            UIManager.put("CheckBox.icon.style", "filled");
                            FlatLightLaf.setup();
                            JFrame window = new JFrame();
                            CheckGridPanel panel = new CheckGridPanel(store);
                            window.add(panel);
                            window.setBounds(0, 0, 600, 360);
                            window.setVisible(true);
                            panel.requestFocusInWindow();
                            return window;
                        },
                        SwingUtilities::invokeLater)
                .join();
        photograph("swing", 600, 360);
        SwingUtilities.invokeAndWait(frame::dispose);
    }

    @Test
    void aDevicePanelInJavaFx() throws AWTException, IOException {
        GridStore store = GridStore.inMemory(Grid.builder()
                .columns("Power", "On a schedule", "Voice control")
                .rows(
                        Row.group(
                                "Kitchen",
                                "Kitchen",
                                Row.of("Fridge").withOn("Power").withLocked("Power"),
                                Row.of("Coffee machine").withOn("On a schedule", "Voice control")),
                        Row.group(
                                "Bedroom",
                                "Bedroom",
                                Row.of("Reading lamp").withOn("Voice control"),
                                Row.of("Heater").withOn("Power", "On a schedule"),
                                Row.of("Air conditioner")))
                .build());
        Platform.startup(() -> {
            CheckGridPane pane = new CheckGridPane(store);
            pane.showAsSwitches("Power");
            Stage stage = new Stage();
            stage.setScene(new Scene(pane, 600, 320));
            stage.setX(0);
            stage.setY(0);
            stage.show();
        });
        photograph("javafx", 600, 320);
        Platform.exit();
    }
}
