package dev.checkgrid.app.demo;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.util.Locale;
import java.util.function.LongConsumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Says that the grid on show is an old one, and offers the ways back. */
@SuppressWarnings("serial")
final class PastBanner extends JPanel {
    PastBanner(Timeline timeline, boolean writable, LongConsumer restorer) {
        super(new BorderLayout());
        JLabel label = Theme.label("", "font: bold");
        label.setName("past");
        JButton restore = Theme.button(
                "Restore this version", () -> restorer.accept(timeline.shown().version()));
        JPanel bar = Theme.bar(label, restore, Theme.button("Back to now", timeline::goLive));
        bar.putClientProperty(FlatClientProperties.STYLE, "[light]background: #FBEBC0; [dark]background: #5C4D1E");
        add(bar);
        timeline.onChange(() -> {
            long version = timeline.shown().version();
            label.setText(String.format(
                    Locale.getDefault(),
                    "Version %,d of %,d, as it was. Read-only.",
                    version,
                    timeline.latest().version()));
            restore.setEnabled(
                    writable && version >= timeline.latest().history().earliestRevert());
        });
    }
}
