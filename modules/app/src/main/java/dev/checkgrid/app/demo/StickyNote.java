package dev.checkgrid.app.demo;

import static java.util.Objects.requireNonNullElse;

import com.formdev.flatlaf.FlatClientProperties;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.RowInfo;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;

/** A row's note in a small frameless window. It reports an edit once, when the edit is finished. */
@SuppressWarnings("serial")
final class StickyNote extends JDialog {
    private static final Map<Note.Color, Color> PAPER = Map.of(
            Note.Color.YELLOW,
            new Color(0xFFF2A8),
            Note.Color.BLUE,
            new Color(0xCDE7FF),
            Note.Color.GREEN,
            new Color(0xD2F3CB));
    private static final String INK = "foreground: #202020";

    private final JLabel heading = Theme.label("", "font: bold; " + INK);
    private final JTextArea text = new JTextArea();
    private final JToggleButton pin = Theme.quiet(new JToggleButton("On top"));
    private final List<JComponent> sheets = new ArrayList<>();
    private Note saved = Note.of("");
    private Note.Color color = Note.Color.YELLOW;

    StickyNote(JFrame owner, boolean editable, Consumer<StickyNote> finished, Consumer<StickyNote> dismissed) {
        super(owner);
        setUndecorated(true);
        setSize(270, 200);
        setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
        text.setName("note");
        text.setEditable(editable);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setMargin(new Insets(4, 12, 4, 12));
        text.putClientProperty(FlatClientProperties.STYLE, INK + "; caretColor: #202020");
        pin.addActionListener(click -> setAlwaysOnTop(pin.isSelected()));
        JButton close = Theme.quiet(Theme.button("×", () -> dismissed.accept(this)));
        close.setToolTipText("Close");
        Stream.of(pin, close)
                .forEach(
                        button -> button.putClientProperty(
                                FlatClientProperties.STYLE,
                                INK
                                        + "; toolbar.hoverBackground: #0002; toolbar.selectedBackground: #0003; toolbar.selectedForeground: #202020"));

        JPanel top = Theme.bar(heading, close);
        JPanel swatches = new JPanel(new FlowLayout(FlowLayout.LEADING, 2, 0));
        Stream.of(Note.Color.values()).filter(each -> editable).forEach(each -> swatches.add(swatch(each, finished)));
        JPanel bottom = Theme.bar(swatches, pin);
        JScrollPane page = new JScrollPane(text);
        page.setBorder(BorderFactory.createEmptyBorder());
        sheets.addAll(List.of(top, swatches, bottom, text));
        add(top, BorderLayout.NORTH);
        add(page, BorderLayout.CENTER);
        add(bottom, BorderLayout.SOUTH);
        getRootPane().setBorder(BorderFactory.createLineBorder(Color.GRAY));
        getRootPane()
                .registerKeyboardAction(
                        key -> dismissed.accept(this),
                        KeyStroke.getKeyStroke("ESCAPE"),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        dragBy(top);
        WindowAdapter listener = new WindowAdapter() {
            @Override
            public void windowGainedFocus(WindowEvent event) {
                text.requestFocusInWindow();
            }

            @Override
            public void windowLostFocus(WindowEvent event) {
                finished.accept(StickyNote.this);
            }

            @Override
            public void windowClosing(WindowEvent event) {
                dismissed.accept(StickyNote.this);
            }
        };
        addWindowFocusListener(listener);
        addWindowListener(listener);
        paintIn(color);
    }

    private JButton swatch(Note.Color choice, Consumer<StickyNote> finished) {
        JButton swatch = Theme.button("", () -> {
            paintIn(choice);
            finished.accept(this);
        });
        swatch.setName(choice.toString());
        swatch.setToolTipText(choice.toString());
        swatch.getAccessibleContext().setAccessibleName(choice.toString());
        swatch.setBackground(PAPER.get(choice));
        swatch.setPreferredSize(new Dimension(22, 22));
        swatch.setRequestFocusEnabled(false);
        return swatch;
    }

    private void dragBy(JComponent handle) {
        MouseAdapter drag = new MouseAdapter() {
            private Point grip = new Point();

            @Override
            public void mousePressed(MouseEvent mouse) {
                grip = new Point(mouse.getXOnScreen() - getX(), mouse.getYOnScreen() - getY());
            }

            @Override
            public void mouseDragged(MouseEvent mouse) {
                setLocation(mouse.getXOnScreen() - grip.x, mouse.getYOnScreen() - grip.y);
            }
        };
        handle.setName("handle");
        handle.setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
        handle.addMouseListener(drag);
        handle.addMouseMotionListener(drag);
    }

    private void paintIn(Note.Color choice) {
        color = choice;
        sheets.forEach(sheet -> sheet.setBackground(PAPER.get(choice)));
    }

    /** Follows the row, unless the user is in the middle of an edit. */
    void show(RowInfo row) {
        heading.setText(row.label());
        setTitle(row.label());
        Note note = requireNonNullElse(row.note(), new Note("", color));
        boolean editing = isEdited();
        saved = note;
        if (!editing && isEdited()) {
            text.setText(note.text());
            paintIn(note.color());
        }
    }

    boolean isEdited() {
        return !text.getText().equals(saved.text())
                || (color != saved.color() && !saved.text().isEmpty());
    }

    /** Throws an {@link IllegalArgumentException} if the text is too long for a note. */
    Note edited() {
        return new Note(text.getText(), color);
    }

    void setPinned(boolean pinned) {
        pin.setSelected(pinned);
        setAlwaysOnTop(pinned);
    }

    boolean isPinned() {
        return pin.isSelected();
    }
}
