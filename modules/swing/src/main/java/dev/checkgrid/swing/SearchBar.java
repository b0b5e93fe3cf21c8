package dev.checkgrid.swing;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.Choice;
import dev.checkgrid.presenter.Display;
import dev.checkgrid.presenter.Input;
import dev.checkgrid.presenter.Mode;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Suggestions;
import dev.checkgrid.presenter.content.ShownRows;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewState;
import java.awt.AWTEvent;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** The search box, with its count, its suggestions and the filter, and the buttons that ask "Why?" and open the menu. */
@SuppressWarnings("serial")
final class SearchBar extends JPanel {
    private static final List<ViewState.Filter> FILTERS = List.of(ViewState.Filter.values());

    private final Presenter presenter;
    private final JTextField field = new JTextField();
    private final JLabel count = new JLabel();
    private final JComboBox<String> filter = new JComboBox<>();
    private final JPopupMenu popup = new JPopupMenu();
    private final JToggleButton why = new JToggleButton(Choice.ASK.label());
    private final JButton menu = new JButton("…");
    private final List<JComponent> parts;
    private Suggestions shown = Suggestions.NONE;
    /** Set while the field and the presenter are being brought to agree, in either direction. */
    private boolean syncing;

    SearchBar(Presenter presenter, Viewport viewport) {
        super(new BorderLayout(8, 0));
        this.presenter = presenter;
        JLabel label = new JLabel(Words.of("search"));
        label.setLabelFor(field);
        field.setName("checkgrid.search");
        count.setName("checkgrid.count");
        field.putClientProperty("JTextField.showClearButton", true);
        popup.setFocusable(false);
        popup.putClientProperty(MenuDismissal.PASSES_PRESS_ON, true);
        setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        add(label, BorderLayout.LINE_START);
        add(field, BorderLayout.CENTER);
        JPanel end = new JPanel(new BorderLayout(8, 0));
        end.setOpaque(false);
        end.add(count, BorderLayout.CENTER);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 0));
        buttons.setOpaque(false);
        List.<JComponent>of(filter, why, menu).forEach(buttons::add);
        end.add(buttons, BorderLayout.LINE_END);
        why.setName("checkgrid.why");
        why.addActionListener(click -> {
            viewport.requestFocusInWindow();
            presenter.choose(Choice.ASK);
        });
        menu.setName("checkgrid.more");
        menu.setToolTipText(Words.of("menu"));
        menu.getAccessibleContext().setAccessibleName(Words.of("menu"));
        menu.addActionListener(click -> viewport.openMenu());
        for (AbstractButton button : List.of(why, menu)) {
            // F1 and the menu key do the same, so the buttons add no stop for Tab.
            button.setFocusable(false);
            button.setMargin(new Insets(2, 6, 2, 6));
            button.putClientProperty("JComponent.minimumWidth", 0);
        }
        add(end, BorderLayout.LINE_END);
        parts = List.of(label, field, count, filter, why, menu);
        filter.setName("checkgrid.filter");
        filter.getAccessibleContext().setAccessibleName(Words.of("filter"));
        filter.addActionListener(
                choice -> presenter.accept(new Input.Filtered(FILTERS.get(filter.getSelectedIndex()))));
        // The grid's context menu would be about a row that nobody pointed at.
        enableEvents(AWTEvent.MOUSE_EVENT_MASK);
        addPropertyChangeListener("font", change -> parts.forEach(part -> part.setFont(getFont())));
        Listener listener = new Listener();
        field.getDocument().addDocumentListener(listener);
        field.addKeyListener(listener);
        field.addFocusListener(listener);
    }

    void focus() {
        field.selectAll();
        field.requestFocusInWindow();
    }

    void render(Display display) {
        ShownRows rows = display.content().rows();
        Mode mode = display.mode();
        setVisible(mode.has(Feature.SEARCH) || mode.has(Feature.MENU));
        for (JComponent part : parts) {
            part.setVisible(mode.has(part instanceof AbstractButton ? Feature.MENU : Feature.SEARCH));
            // A combo box repaints itself whenever this is set.
            if (part.isEnabled() == mode.is(Mode.Flag.DISABLED)) {
                part.setEnabled(!mode.is(Mode.Flag.DISABLED));
            }
        }
        why.setSelected(mode.is(Mode.Flag.ASKING));
        if (!display.content().count().equals(count.getText())) {
            count.setText(display.content().count());
        }
        List<ViewState.Filter> offered = display.content().filters();
        if (filter.getItemCount() != offered.size()) {
            filter.setModel(new DefaultComboBoxModel<>(
                    offered.stream().map(Wording::filter).toArray(String[]::new)));
        }
        if (filter.getSelectedIndex() != FILTERS.indexOf(rows.state().filter())) {
            filter.setSelectedIndex(FILTERS.indexOf(rows.state().filter()));
        }
        if (!field.getText().equals(rows.state().search())) {
            sync(() -> field.setText(rows.state().search()));
        }
        if (!shown.equals(display.suggestions())) {
            shown = display.suggestions();
            suggest();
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
        popup.removeAll();
        for (String label : shown.labels()) {
            JMenuItem item = new JMenuItem();
            item.putClientProperty("html.disable", true);
            item.setText(Wording.oneLine(label));
            item.setArmed(popup.getComponentCount() == shown.chosen());
            item.addActionListener(picked -> presenter.accept(new Input.Picked(label)));
            popup.add(item);
        }
        popup.applyComponentOrientation(getComponentOrientation());
        if (shown.labels().isEmpty() || !field.hasFocus()) {
            popup.setVisible(false);
        } else if (popup.isVisible()) {
            popup.pack();
            popup.repaint();
        } else {
            SwingUtilities.updateComponentTreeUI(popup);
            popup.show(
                    field,
                    getComponentOrientation().isLeftToRight() ? 0 : field.getWidth() - popup.getPreferredSize().width,
                    field.getHeight());
        }
    }

    private final class Listener extends KeyAdapter implements DocumentListener, FocusListener {
        @Override
        public void keyPressed(KeyEvent key) {
            if (presenter.accept(new Input.SearchKey(Viewport.nameOf(key)))) {
                key.consume();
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
            sync(() -> presenter.accept(new Input.Typed(field.getText())));
        }

        /** Does the work that would otherwise hold up the first key. */
        @Override
        public void focusGained(FocusEvent focus) {
            presenter.display().content().rows().index().texts();
        }

        @Override
        public void focusLost(FocusEvent focus) {
            presenter.accept(new Input.SearchLeft());
        }
    }
}
