package dev.checkgrid.app.demo;

import com.formdev.flatlaf.FlatClientProperties;
import dev.checkgrid.app.example.Example;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;

/** The frame: the examples' tabs, the workspace of one document, and the bar for long work. */
@SuppressWarnings("serial")
final class DemoWindow extends JFrame {
    private final Memory memory;
    private final Opener opener;
    private final TaskBar tasks = new TaskBar();
    private final Map<String, JToggleButton> tabs = new LinkedHashMap<>();
    private final JPanel steps = new JPanel(new GridBagLayout());
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private @Nullable Workspace workspace;

    DemoWindow(Path folder, Memory memory) {
        super("Checkgrid");
        this.memory = memory;
        opener = new Opener(this, folder);
        JPanel tabRow = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
        Stream.of(Example.values()).forEach(example -> tabs.computeIfAbsent(example.tab(), name -> tab(example)));
        tabs.values().forEach(tabRow::add);
        add(Theme.bar(tabRow, steps), BorderLayout.NORTH);
        add(tasks, BorderLayout.SOUTH);
        setJMenuBar(new Menus(this, null).bar());
        setTransferHandler(new FileDrop(opener::open));
        setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
        setIconImages(AppIcon.inAllSizes());
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        // That has room for every tab and button.
        setMinimumSize(new Dimension(Math.min(1_020, screen.width), Math.min(620, screen.height)));
        setSize(Math.min(1_400, screen.width), Math.min(800, screen.height));
        setLocationRelativeTo(null);
        memory.bounds("window").ifPresent(this::setBounds);
    }

    private JToggleButton tab(Example example) {
        JToggleButton tab = new JToggleButton(example.tab());
        tab.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TAB);
        tab.setMargin(new Insets(6, 12, 6, 12));
        tab.addActionListener(click -> {
            // The tab follows the document, which may fail to open.
            tab.setSelected(!tab.isSelected());
            if (!tab.isSelected()) {
                opener.open(example);
            }
        });
        return tab;
    }

    void show(Document document) {
        if (!closeWorkspace()) {
            document.close();
            return;
        }
        Workspace next = new Workspace(this, document);
        workspace = next;
        Example example = document.example();
        if (example != null) {
            memory.put("example", example.gridName());
        }
        tabs.forEach(
                (name, tab) -> tab.setSelected(example != null && example.tab().equals(name)));
        Menus menus = new Menus(this, next);
        setJMenuBar(menus.bar());
        next.grid().setComponentPopupMenu(menus.ofCell(next));
        steps.removeAll();
        steps.add(stepButton("Undo", next.undo()));
        steps.add(Box.createHorizontalStrut(4));
        steps.add(stepButton("Redo", next.redo()));
        String title = document.store().snapshot().title();
        setTitle(title.isEmpty() ? "Checkgrid" : "Checkgrid: " + title);
        add(next, BorderLayout.CENTER);
        validate();
        repaint();
        next.start();
    }

    private static JButton stepButton(String text, javax.swing.Action action) {
        JButton button = new JButton(action);
        button.setHideActionText(true);
        button.setText(text);
        button.setName(text);
        button.setRequestFocusEnabled(false);
        return button;
    }

    /** Returns false if the user would rather rescue a note that cannot be saved. */
    private boolean closeWorkspace() {
        Workspace open = workspace;
        if (open != null) {
            if (!open.close()) {
                return false;
            }
            remove(open);
            workspace = null;
        }
        memory.put("window", getBounds());
        memory.save();
        return true;
    }

    void quit() {
        if (!closed.isDone() && closeWorkspace()) {
            tasks.close();
            dispose();
            closed.complete(true);
        }
    }

    CompletableFuture<Boolean> closed() {
        return closed;
    }

    Optional<Workspace> workspace() {
        return Optional.ofNullable(workspace);
    }

    Dialogs dialogs() {
        return new Dialogs(this);
    }

    Memory memory() {
        return memory;
    }

    Opener opener() {
        return opener;
    }

    TaskBar tasks() {
        return tasks;
    }
}
