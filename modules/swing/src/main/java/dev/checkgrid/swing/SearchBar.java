package dev.checkgrid.swing;

import dev.checkgrid.presenter.Completion;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.text.Words;
import dev.checkgrid.view.Feature;
import java.awt.BorderLayout;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** The search box, with its count and its suggestions. */
@SuppressWarnings("serial")
final class SearchBar extends JPanel {
    private final Presenter presenter;
    private final Completion completion;
    private final JTextField field = new JTextField();
    private final JLabel count = new JLabel();
    private final JPopupMenu popup = new JPopupMenu();
    /** Set while the field and the presenter are being brought to agree, in either direction. */
    private boolean syncing;

    SearchBar(Presenter presenter, Viewport viewport) {
        super(new BorderLayout(8, 0));
        this.presenter = presenter;
        completion = new Completion(presenter, viewport::requestFocusInWindow);
        JLabel label = new JLabel(Words.of("search"));
        label.setLabelFor(field);
        field.setName("checkgrid.search");
        count.setName("checkgrid.count");
        field.putClientProperty("JTextField.showClearButton", true);
        popup.setFocusable(false);
        setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        add(label, BorderLayout.WEST);
        add(field, BorderLayout.CENTER);
        add(count, BorderLayout.EAST);
        Listener listener = new Listener();
        field.getDocument().addDocumentListener(listener);
        field.addKeyListener(listener);
        field.addFocusListener(listener);
    }

    JTextField field() {
        return field;
    }

    void render() {
        setVisible(presenter.has(Feature.SEARCH));
        String text = presenter.reading().count();
        if (!text.equals(count.getText())) {
            count.setText(text);
        }
        if (!field.getText().equals(presenter.state().search())) {
            sync(() -> field.setText(presenter.state().search()));
        }
    }

    private void sync(Runnable change) {
        if (!syncing) {
            syncing = true;
            try {
                change.run();
            } finally {
                syncing = false;
            }
        }
    }

    private void suggest() {
        List<String> suggestions = completion.suggestions();
        popup.removeAll();
        for (int i = 0; i < suggestions.size(); i++) {
            int index = i;
            JMenuItem item = new JMenuItem();
            item.putClientProperty("html.disable", true);
            item.setText(suggestions.get(i));
            item.setArmed(i == completion.chosen());
            item.addActionListener(picked -> completion.pick(index));
            popup.add(item);
        }
        if (suggestions.isEmpty() || !field.hasFocus()) {
            popup.setVisible(false);
        } else if (popup.isVisible()) {
            popup.pack();
            popup.repaint();
        } else {
            SwingUtilities.updateComponentTreeUI(popup);
            popup.show(field, 0, field.getHeight());
        }
    }

    private final class Listener extends KeyAdapter implements DocumentListener, FocusListener {
        @Override
        public void keyPressed(KeyEvent key) {
            if (completion.press(Viewport.nameOf(key))) {
                key.consume();
                suggest();
            }
        }

        @Override
        public void insertUpdate(DocumentEvent change) {
            changedUpdate(change);
        }

        @Override
        public void removeUpdate(DocumentEvent change) {
            changedUpdate(change);
        }

        @Override
        public void changedUpdate(DocumentEvent change) {
            sync(() -> completion.type(field.getText()));
            suggest();
        }

        @Override
        public void focusGained(FocusEvent focus) {
            presenter.reading().prepareSearch();
        }

        @Override
        public void focusLost(FocusEvent focus) {
            completion.dismiss();
            suggest();
        }
    }
}
