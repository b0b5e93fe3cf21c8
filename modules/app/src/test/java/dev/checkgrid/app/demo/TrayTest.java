package dev.checkgrid.app.demo;

import static dev.checkgrid.app.demo.Visitor.eventually;
import static dev.checkgrid.app.demo.Visitor.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.awt.SystemTray;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.assertj.swing.core.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the icon in a real tray, whose one icon lies in the screen's top left corner. */
@Tag("window")
class TrayTest {
    private static final Path TRAYER = Path.of("/usr/bin/trayer");

    @Test
    void theTrayAddsANoteShowsAndHidesTheNotesAndQuits(@TempDir Path folder) throws Exception {
        assumeFalse(GraphicsEnvironment.isHeadless(), "This test needs a real window, and there is no display.");
        assumeFalse(
                Files.notExists(TRAYER) || SystemTray.isSupported(),
                "This test needs trayer, and a desktop with no tray of its own.");
        Process tray = new ProcessBuilder(
                        TRAYER.toString(),
                        "--edge",
                        "top",
                        "--align",
                        "left",
                        "--widthtype",
                        "pixel",
                        "--width",
                        "40",
                        "--height",
                        "32")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("tray.txt").toFile())
                .start();
        try (Visitor user = new Visitor(folder)) {
            await().until(SystemTray::isSupported);
            user.startAtPairs();
            choose(user, 0);
            StickyNote note = user.find(StickyNote.class, any -> true);
            assertThat(user.stored().version()).isEqualTo(1);
            assertThat(user.stored().rows().get(2).note()).isNotNull();
            choose(user, 1);
            eventually(() -> assertThat(get(note::isShowing)).isFalse());
            choose(user, 1);
            eventually(() -> assertThat(get(note::isShowing)).isTrue());
            choose(user, 2);
            await().until(user.window.closed()::isDone);
            assertThat(SystemTray.getSystemTray().getTrayIcons()).isEmpty();
        } finally {
            tray.destroy();
            tray.waitFor();
        }
    }

    /** The menu is the desktop's own, so it is found by its pixels. It opens at the pointer, and ends where the desktop shows. */
    private static void choose(Visitor user, int item) throws AWTException {
        java.awt.Robot screen = new java.awt.Robot();
        Color desktop = screen.getPixelColor(18, 400);
        eventually(() -> {
            user.robot.moveMouse(16, 16);
            user.robot.pressMouse(MouseButton.RIGHT_BUTTON);
            user.robot.releaseMouse(MouseButton.RIGHT_BUTTON);
            await().atMost(Duration.ofSeconds(2))
                    .until(() -> !screen.getPixelColor(18, 50).equals(desktop));
        });
        int height = (int) IntStream.range(36, 400)
                        .takeWhile(y -> !screen.getPixelColor(18, y).equals(desktop))
                        .count()
                + 20;
        user.robot.moveMouse(60, 16 + height * (2 * item + 1) / 6);
        user.robot.pressMouse(MouseButton.LEFT_BUTTON);
        user.robot.releaseMouse(MouseButton.LEFT_BUTTON);
        await().until(() -> screen.getPixelColor(18, 50).equals(desktop));
    }
}
