package dev.checkgrid.app.demo;

import dev.checkgrid.app.storage.LogName;
import java.awt.Taskbar;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Starts the demo, and waits until its window is closed. */
public final class Demo {
    private Demo() {}

    public static void run(@Nullable LogName log, boolean readOnly) {
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        System.setProperty("apple.awt.application.name", "Checkgrid");
        Path folder =
                DataFolder.of(System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")));
        DemoWindow window = CompletableFuture.supplyAsync(
                        () -> open(folder, log, readOnly), SwingUtilities::invokeLater)
                .join();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) ->
                SwingUtilities.invokeLater(() -> window.dialogs().explain(failure)));
        // Quitting from the system's menu, logging out and Ctrl+C must also keep what was typed.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            SwingUtilities.invokeLater(window::quit);
            window.closed().copy().completeOnTimeout(true, 5, TimeUnit.SECONDS).join();
        }));
        window.closed().join();
    }

    static DemoWindow open(Path folder, @Nullable LogName log, boolean readOnly) {
        Memory memory = new Memory(folder.resolve("window.properties"));
        Theme.apply(memory.get("dark").isPresent());
        DemoWindow window = new DemoWindow(folder, memory);
        window.setVisible(true);
        Tray.install(window);
        if (Taskbar.isTaskbarSupported() && Taskbar.getTaskbar().isSupported(Taskbar.Feature.ICON_IMAGE)) {
            Taskbar.getTaskbar().setIconImage(AppIcon.of(256));
        }
        if (log == null) {
            window.opener().openLastExample();
        } else {
            window.opener().open(log, readOnly);
        }
        return window;
    }
}
