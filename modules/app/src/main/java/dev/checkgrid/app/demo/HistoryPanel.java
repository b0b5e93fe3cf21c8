package dev.checkgrid.app.demo;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.GridLayout;
import java.util.stream.Stream;
import javax.swing.AbstractListModel;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** The log in plain words, with the slider and the play button that travel through it. */
@SuppressWarnings("serial")
final class HistoryPanel extends JPanel {
    private final Timeline timeline;
    private final Versions versions = new Versions();
    private final JList<Integer> list = new JList<>(versions);
    private final JSlider slider = new JSlider(0, 0);
    private final JTextArea detail = new JTextArea(3, 1);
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
        list.setFixedCellHeight(list.getFont().getSize() * 9 / 2);
        list.setFixedCellWidth(1);
        Stream.of(list.getKeyListeners()).forEach(list::removeKeyListener);
        list.addListSelectionListener(change -> travel(versionAt(list.getSelectedIndex())));
        slider.getAccessibleContext().setAccessibleName("Timeline");
        slider.addChangeListener(change -> travel(slider.getValue()));
        JScrollPane scroller = new JScrollPane(list);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        add(Theme.bar(Theme.label("History", "font: bold"), play), BorderLayout.NORTH);
        add(scroller, BorderLayout.CENTER);
        detail.setName("step");
        detail.getAccessibleContext().setAccessibleName("The chosen step");
        detail.setEditable(false);
        detail.setLineWrap(true);
        detail.setWrapStyleWord(true);
        JScrollPane wholeStep = new JScrollPane(detail);
        wholeStep.setBorder(BorderFactory.createEmptyBorder(6, 6, 0, 6));
        JPanel below = new JPanel(new BorderLayout());
        below.add(wholeStep, BorderLayout.CENTER);
        below.add(Theme.bar(slider), BorderLayout.SOUTH);
        add(below, BorderLayout.SOUTH);
        timeline.onChange(this::render);
    }

    /** The saved steps above a draft come before its first version. */
    private int versionAt(int line) {
        return (int) timeline.first()
                + line
                - HistoryLine.savedSteps(timeline.latest().history());
    }

    private void travel(int version) {
        if (rendering || list.isSelectionEmpty()) {
            return;
        }
        if (version < timeline.first()) {
            describe(list.getSelectedIndex(), " A draft cannot go back to a saved step.");
        } else {
            timeline.goTo(version);
        }
    }

    private void describe(int line, String remark) {
        String text = HistoryLine.at(timeline.latest().history(), line).whole() + remark;
        if (!text.equals(detail.getText())) {
            detail.setText(text);
            detail.setCaretPosition(0);
        }
    }

    private void render() {
        int last = (int) timeline.latest().version();
        int shown = (int) timeline.shown().version();
        int line = shown - versionAt(0);
        boolean moved = line != list.getSelectedIndex();
        rendering = true;
        versions.resize(last - versionAt(0) + 1);
        list.setSelectedIndex(line);
        slider.getModel().setRangeProperties(shown, 0, (int) timeline.first(), last, slider.getValueIsAdjusting());
        rendering = false;
        play.setText(timeline.isPlaying() ? "Pause" : "Play");
        play.setEnabled(last > timeline.first());
        describe(line, "");
        list.repaint();
        if (moved) {
            SwingUtilities.invokeLater(() -> list.ensureIndexIsVisible(list.getSelectedIndex()));
        }
    }

    private static final class Versions extends AbstractListModel<Integer> {
        private int size;

        void resize(int newSize) {
            int old = size;
            size = newSize;
            if (size > old) {
                fireIntervalAdded(this, old, size - 1);
            } else if (size < old) {
                fireIntervalRemoved(this, size, old - 1);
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
        private final JLabel what = Theme.label("", "font: bold");
        private final JLabel effect = Theme.label("", "font: -1");
        private final JLabel origin = Theme.label("", "font: -2");

        Line() {
            super(new GridLayout(3, 1));
            setBorder(BorderFactory.createEmptyBorder(5, 12, 5, 8));
            add(what);
            add(effect);
            add(origin);
        }

        @Override
        public Component getListCellRendererComponent(
                JList<? extends Integer> owner, Integer line, int index, boolean selected, boolean focused) {
            HistoryLine text = HistoryLine.at(timeline.latest().history(), line);
            what.setText(text.what());
            effect.setText(text.effect());
            origin.setText(text.origin());
            Color muted = UIManager.getColor("Label.disabledForeground");
            Color plain = text.undone() ? muted : owner.getForeground();
            setBackground(selected ? owner.getSelectionBackground() : owner.getBackground());
            what.setForeground(selected ? owner.getSelectionForeground() : plain);
            effect.setForeground(what.getForeground());
            origin.setForeground(selected ? owner.getSelectionForeground() : muted);
            getAccessibleContext().setAccessibleName(text.what() + ". " + text.effect() + " " + text.origin());
            return this;
        }
    }
}
