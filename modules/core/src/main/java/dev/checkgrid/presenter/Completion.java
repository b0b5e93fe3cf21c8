package dev.checkgrid.presenter;

import java.util.List;

/** The suggestions under a search box, and the keys that pick one. */
public final class Completion {
    private final Presenter presenter;
    private final Runnable enterGrid;
    private List<String> suggestions = List.of();
    private int chosen = -1;

    public Completion(Presenter presenter, Runnable enterGrid) {
        this.presenter = presenter;
        this.enterGrid = enterGrid;
    }

    public void type(String text) {
        if (!text.equals(presenter.state().search())) {
            presenter.setState(presenter.state().withSearch(text));
            suggestions = presenter.reading().suggestions();
            chosen = -1;
        }
    }

    /** Returns false if the key is the text field's own. */
    public boolean press(String key) {
        if (!suggestions.isEmpty() && (key.equals("UP") || key.equals("DOWN"))) {
            chosen = key.equals("DOWN")
                    ? (chosen + 1) % suggestions.size()
                    : (chosen <= 0 ? suggestions.size() : chosen) - 1;
        } else if (key.equals("ENTER") && chosen >= 0) {
            pick(chosen);
        } else if (key.equals("ENTER") || key.equals("DOWN")) {
            dismiss();
            enterGrid.run();
        } else if (key.equals("ESCAPE") && !suggestions.isEmpty()) {
            dismiss();
        } else {
            return key.equals("ESCAPE") && presenter.escape();
        }
        return true;
    }

    public void pick(int index) {
        String label = suggestions.get(index);
        dismiss();
        presenter.setState(presenter.state().withSearch(label.replaceAll("\\p{Cntrl}", " ")));
    }

    public void dismiss() {
        suggestions = List.of();
        chosen = -1;
    }

    public List<String> suggestions() {
        return suggestions.stream().map(Tiles::oneLine).toList();
    }

    /** Returns the index of the suggestion that Enter would pick, or -1. */
    public int chosen() {
        return chosen;
    }
}
