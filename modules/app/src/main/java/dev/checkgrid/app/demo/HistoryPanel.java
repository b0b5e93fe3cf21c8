package dev.checkgrid.app.demo;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.Event;
import dev.checkgrid.History;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.GridLayout;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.AbstractListModel;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** The log in plain words, with the slider and the play button that travel through it. */
@SuppressWarnings("serial")
final class HistoryPanel extends JPanel {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss").withZone(ZoneId.systemDefault());

    private final Timeline timeline;
    private final Versions versions = new Versions();
    private final JList<Integer> list = new JList<>(versions);
    private final JSlider slider = new JSlider(0, 0);
    private final JButton play;
    private boolean rendering;

    HistoryPanel(Timeline timeline) {
        super(new BorderLayout());
        this.timeline = timeline;
        play = Theme.quiet(Theme.button("Play", timeline::playOrPause));
        list.setName("history");
        list.getAccessibleContext().setAccessibleName("History");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setCellRenderer(new Line());
        // With fixed sizes, the list asks only for the lines in sight. Typing would search all the others.
        list.setFixedCellHeight(list.getFont().getSize() * 10 / 3);
        list.setFixedCellWidth(1);
        Stream.of(list.getKeyListeners()).forEach(list::removeKeyListener);
        list.addListSelectionListener(change -> travel(list.getSelectedIndex()));
        slider.getAccessibleContext().setAccessibleName("Timeline");
        slider.addChangeListener(change -> travel(slider.getValue()));
        JScrollPane scroller = new JScrollPane(list);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        add(Theme.bar(Theme.label("History", "font: bold"), play), BorderLayout.NORTH);
        add(scroller, BorderLayout.CENTER);
        add(Theme.bar(slider), BorderLayout.SOUTH);
        timeline.onChange(this::render);
    }

    private void travel(int version) {
        if (!rendering && version >= 0) {
            timeline.goTo(version);
        }
    }

    private void render() {
        int last = (int) timeline.latest().version();
        int shown = (int) timeline.shown().version();
        boolean moved = shown != list.getSelectedIndex();
        rendering = true;
        versions.growTo(last + 1);
        list.setSelectedIndex(shown);
        slider.getModel().setRangeProperties(shown, 0, 0, last, slider.getValueIsAdjusting());
        rendering = false;
        play.setText(timeline.isPlaying() ? "Pause" : "Play");
        play.setEnabled(last > 0);
        list.repaint();
        if (moved) {
            SwingUtilities.invokeLater(() -> list.ensureIndexIsVisible(list.getSelectedIndex()));
        }
    }

    /** Says when an event happened and who sent it, as far as the log knows. */
    static String origin(History.Entry entry) {
        Event event = entry.event();
        return Stream.of(
                        "Version " + entry.version(),
                        event.time() == null ? null : TIME.format(event.time()),
                        event.author(),
                        entry.isUndone() ? "undone" : null)
                .filter(Objects::nonNull)
                .collect(joining(" · "));
    }

    private static final class Versions extends AbstractListModel<Integer> {
        private int size;

        void growTo(int newSize) {
            int old = size;
            size = newSize;
            if (size > old) {
                fireIntervalAdded(this, old, size - 1);
            }
        }

        @Override
        public int getSize() {
            return size;
        }

        @Override
        public Integer getElementAt(int index) {
            return index;
        }
    }

    private final class Line extends JPanel implements ListCellRenderer<Integer> {
        private final JLabel what = Theme.label("", "");
        private final JLabel origin = Theme.label("", "font: -2");

        Line() {
            super(new GridLayout(2, 1));
            setBorder(BorderFactory.createEmptyBorder(5, 12, 5, 8));
            add(what);
            add(origin);
        }

        @Override
        public Component getListCellRendererComponent(
                JList<? extends Integer> owner, Integer version, int index, boolean selected, boolean focused) {
            History.Entry entry =
                    version == 0 ? null : timeline.latest().history().get(version);
            what.setText(entry == null ? "The start" : entry.description());
            origin.setText(entry == null ? "Version 0" : origin(entry));
            Color muted = UIManager.getColor("Label.disabledForeground");
            setBackground(selected ? owner.getSelectionBackground() : owner.getBackground());
            what.setForeground(
                    selected
                            ? owner.getSelectionForeground()
                            : entry != null && entry.isUndone() ? muted : owner.getForeground());
            origin.setForeground(selected ? owner.getSelectionForeground() : muted);
            getAccessibleContext().setAccessibleName(what.getText() + ", " + origin.getText());
            return this;
        }
    }
}
