package dev.checkgrid.app.demo;

import io.vavr.control.Try;
import java.awt.PopupMenu;
import java.awt.SystemTray;
import java.awt.TrayIcon;

/** The icon in the system tray, where the desktop has one. */
final class Tray {
    private Tray() {}

    static void install(DemoWindow window) {
        if (!SystemTray.isSupported()) {
            return;
        }
        PopupMenu menu = new PopupMenu();
        add(menu, "New note", () -> window.workspace().ifPresent(Workspace::addNote));
        add(
                menu,
                "Show or hide notes",
                () -> window.workspace().ifPresent(open -> open.notes().showOrHide()));
        add(menu, "Quit", window::quit);
        SystemTray tray = SystemTray.getSystemTray();
        TrayIcon icon = new TrayIcon(AppIcon.of(tray.getTrayIconSize().width), "Checkgrid", menu);
        icon.setImageAutoSize(true);
        // A tray that goes away in the meantime is as good as none.
        Try.run(() -> tray.add(icon)).andThen(() -> window.closed().thenRun(() -> tray.remove(icon)));
    }

    private static void add(PopupMenu menu, String name, Runnable work) {
        menu.add(new java.awt.MenuItem(name)).addActionListener(chosen -> work.run());
    }
}
