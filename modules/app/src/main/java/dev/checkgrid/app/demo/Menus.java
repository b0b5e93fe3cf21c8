package dev.checkgrid.app.demo;

import com.formdev.flatlaf.FlatLaf;
import dev.checkgrid.Events;
import dev.checkgrid.model.Area;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** The menu bar, and the menu of a cell. Without a workspace there is only what opens one. */
final class Menus {
    private final DemoWindow window;
    private final Dialogs dialogs;
    private final @Nullable Workspace workspace;
    private final int shortcut;

    Menus(DemoWindow window, @Nullable Workspace workspace) {
        this.window = window;
        this.workspace = workspace;
        dialogs = window.dialogs();
        shortcut = window.getToolkit().getMenuShortcutKeyMaskEx();
    }

    @SuppressWarnings("serial")
    static Action action(String name, Runnable work) {
        return new AbstractAction(name) {
            @Override
            public void actionPerformed(ActionEvent click) {
                work.run();
            }
        };
    }

    JMenuBar bar() {
        JMenuBar bar = new JMenuBar();
        bar.add(file());
        if (workspace != null) {
            bar.add(edit(workspace));
        }
        JCheckBoxMenuItem dark = new JCheckBoxMenuItem("Dark theme", FlatLaf.isLafDark());
        dark.setAccelerator(key(KeyEvent.VK_T));
        dark.addActionListener(click -> {
            window.memory().put("dark", dark.isSelected() ? "yes" : "");
            Theme.apply(dark.isSelected());
        });
        bar.add(menu("View")).add(dark);
        return bar;
    }

    private JMenu file() {
        JMenu file = menu("File");
        file.add(action(
                        "Open a log…",
                        () -> dialogs.fileToOpen("Open a log", "jsonl", "db", "sqlite")
                                .ifPresent(window.opener()::open)))
                .setAccelerator(key(KeyEvent.VK_O));
        file.add(action(
                        "Import a table…",
                        () -> dialogs.fileToOpen("Import a table", "csv", "tsv", "txt", "xlsx", "md", "json")
                                .ifPresent(window.opener()::open)))
                .setAccelerator(key(KeyEvent.VK_I));
        Workspace open = workspace;
        if (open != null) {
            Exports exports = new Exports(window, open.timeline());
            file.addSeparator();
            file.add(action("Export CSV…", exports::csv)).setAccelerator(key(KeyEvent.VK_E));
            file.add(action("Save a copy of the log…", exports::log));
            file.add(action("Save the chart as PNG…", open.chart()::save));
        }
        file.addSeparator();
        file.add(action("Quit", window::quit)).setAccelerator(key(KeyEvent.VK_Q));
        return file;
    }

    private JMenu edit(Workspace open) {
        JMenu edit = menu("Edit");
        edit.add(open.undo());
        edit.add(open.redo());
        open.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(key(KeyEvent.VK_Y), "redo");
        open.getActionMap().put("redo", open.redo());
        edit.addSeparator();
        addCellItems(edit.getPopupMenu(), open);
        if (open.document().example() != null) {
            edit.addSeparator();
            item(
                    edit.getPopupMenu(),
                    "Reset this example",
                    null,
                    open.timeline()::isLive,
                    () -> open.send(
                            Events.revert(open.timeline().latest().history().earliestRevert())));
        }
        return edit;
    }

    JPopupMenu ofCell(Workspace open) {
        JPopupMenu menu = new JPopupMenu();
        addCellItems(menu, open);
        return menu;
    }

    private void addCellItems(JPopupMenu menu, Workspace open) {
        RowCommands rows = new RowCommands(open, dialogs);
        BooleanSupplier editable =
                () -> !open.document().readOnly() && open.timeline().isLive();
        BooleanSupplier onRow = () -> editable.getAsBoolean() && rows.row().isPresent();
        item(menu, "Why?", KeyStroke.getKeyStroke("F1"), () -> rows.cell().isPresent(), open.grid()::explain);
        item(
                menu,
                "Note…",
                null,
                () -> open.timeline().isLive() && rows.leaf().isPresent(),
                () -> open.openNote(rows.leaf().orElseThrow().id()));
        menu.addSeparator();
        item(menu, "Check", null, editable, open.grid()::check);
        item(menu, "Clear", null, editable, open.grid()::clear);
        BooleanSupplier onHeir = () -> editable.getAsBoolean()
                && Stream.ofNullable(open.grid().selectedArea().columns())
                        .flatMap(List::stream)
                        .anyMatch(id -> open.timeline().latest().contains(Area.column(id))
                                && !open.timeline().latest().parentsOf(id).isEmpty());
        item(menu, "Use the inherited value", null, onHeir, open.grid()::useInherited);
        item(menu, "Keep this value", null, onHeir, open.grid()::keepValues);
        item(menu, "Copy", key(KeyEvent.VK_C), () -> true, open.grid()::copy);
        item(menu, "Paste", key(KeyEvent.VK_V), editable, open.grid()::paste);
        menu.addSeparator();
        item(menu, "Add a row…", key(KeyEvent.VK_N), editable, () -> rows.add(false));
        item(menu, "Add a group…", key(KeyEvent.VK_G), editable, () -> rows.add(true));
        item(menu, "Rename…", KeyStroke.getKeyStroke("F2"), onRow, rows::rename);
        item(menu, "Move up", KeyStroke.getKeyStroke("alt UP"), onRow, () -> rows.move(true));
        item(menu, "Move down", KeyStroke.getKeyStroke("alt DOWN"), onRow, () -> rows.move(false));
        item(menu, "Remove", key(KeyEvent.VK_DELETE), onRow, rows::remove);
    }

    /** An item is greyed out only while its menu is open. Its shortcut asks afresh each time. */
    private static void item(
            JPopupMenu menu, String name, @Nullable KeyStroke key, BooleanSupplier possible, Runnable work) {
        JMenuItem item = menu.add(action(name, () -> {
            if (possible.getAsBoolean()) {
                work.run();
            }
        }));
        item.setAccelerator(key);
        menu.addPropertyChangeListener(
                "visible", change -> item.setEnabled(!(Boolean) change.getNewValue() || possible.getAsBoolean()));
    }

    private static JMenu menu(String name) {
        JMenu menu = new JMenu(name);
        menu.setMnemonic(name.charAt(0));
        return menu;
    }

    private KeyStroke key(int code) {
        return KeyStroke.getKeyStroke(code, shortcut);
    }
}
