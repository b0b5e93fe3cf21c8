package dev.checkgrid.app.example;

import com.formdev.flatlaf.FlatClientProperties;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.swing.SwingBindings;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.awt.BorderLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** A form that is laid out by hand: plain checkboxes, each bound with one line, and a live summary. */
@SuppressWarnings("serial")
final class SettingsForm extends JPanel {
    static final String COLUMN = "on";

    private final GridStore store;
    private final JTextArea summary = new JTextArea(4, 22);
    private Disposable subscription = Disposable.disposed();

    SettingsForm(GridStore store) {
        super(new BorderLayout(0, 16));
        this.store = store;
        Box boxes = Box.createVerticalBox();
        for (RowInfo row : store.snapshot().rows()) {
            JCheckBox box = new JCheckBox();
            box.putClientProperty("html.disable", true);
            box.putClientProperty(FlatClientProperties.STYLE, row.isGroup() ? "font: bold" : null);
            box.setText(row.label());
            box.setBorder(BorderFactory.createEmptyBorder(row.isGroup() ? 14 : 5, 22 * row.depth(), 5, 0));
            SwingBindings.bind(box, store, row.id(), COLUMN);
            boxes.add(box);
        }
        summary.setName("summary");
        summary.setEditable(false);
        summary.setFocusable(false);
        summary.setLineWrap(true);
        summary.setWrapStyleWord(true);
        summary.setOpaque(false);
        setBorder(BorderFactory.createEmptyBorder(0, 16, 12, 16));
        add(boxes, BorderLayout.NORTH);
        add(summary, BorderLayout.CENTER);
    }

    @Override
    public void addNotify() {
        super.addNotify();
        subscription = store.snapshots(Schedulers.from(SwingUtilities::invokeLater))
                .map(SettingsForm::summarise)
                .subscribe(summary::setText);
    }

    @Override
    public void removeNotify() {
        subscription.dispose();
        super.removeNotify();
    }

    private static String summarise(Snapshot snapshot) {
        List<String> on = snapshot.checked(Area.all())
                .map(cell -> snapshot.row(cell.row()).label())
                .toList();
        return on.isEmpty() ? "Everything is off." : on.size() + " on: " + String.join(", ", on) + ".";
    }
}
