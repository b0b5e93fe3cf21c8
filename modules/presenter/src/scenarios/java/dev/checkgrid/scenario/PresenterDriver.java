package dev.checkgrid.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.presenter.Choice;
import dev.checkgrid.presenter.Display;
import dev.checkgrid.presenter.Input;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Ruler;
import dev.checkgrid.presenter.Surface;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Stream;

/** Stands in for a toolkit. The test's own thread is the UI thread, and runs what is waiting whenever it looks or acts. */
public final class PresenterDriver implements Driver, Surface {
    public static final Ruler RULER = new Ruler() {
        @Override
        public int width(String text, boolean bold) {
            return 7 * text.length();
        }

        @Override
        public int height() {
            return 16;
        }
    };

    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final List<Presenter> presenters = new ArrayList<>();
    private final Set<String> held = new HashSet<>();
    private int width = 760;
    private int x;
    private int y;
    private boolean pressed;
    private boolean menuIsOpen;
    private boolean cellsHaveFocus = true;
    private String clipboard = "";

    private Presenter presenter() {
        settle();
        return presenters.get(0);
    }

    private Display display() {
        return presenter().display();
    }

    @Override
    public void settle() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
        presenters.forEach(Presenter::markPainted);
    }

    @Override
    public void show(GridStore... stores) {
        for (GridStore store : stores) {
            Presenter presenter = new Presenter(store, this, RULER);
            presenter.accept(new Input.Resized(width / stores.length - 15, 380));
            presenter.setFollowing(true);
            presenters.add(presenter);
        }
    }

    @Override
    public void setWindowWidth(int wanted) {
        width = wanted;
    }

    @Override
    public void setStore(GridStore store) {
        presenter().setStore(store);
    }

    @Override
    public <T> T ask(Function<GridView, T> question) {
        return question.apply(presenter());
    }

    @Override
    public void move(int toX, int toY) {
        x = toX;
        y = toY;
        presenter().accept(pressed ? new Input.Dragged(x, y) : new Input.Moved(x, y, held.contains("SHIFT")));
    }

    @Override
    public void pressMouse() {
        pressed = true;
        focusCells();
        presenter().press(x, y, held.contains("SHIFT"), false);
    }

    @Override
    public void releaseMouse() {
        pressed = false;
        presenter().accept(new Input.Released(1));
    }

    @Override
    public void clickSecondary() {
        focusCells();
        menuIsOpen = presenter().point(x, y);
    }

    /** A finger lands without having hovered. */
    public void tap(int atX, int atY) {
        presenter().accept(new Input.Left());
        presenter().press(atX, atY, false, true);
        presenter().accept(new Input.Released(1));
    }

    @Override
    public void pressButton(String name) {
        if (name.equals("more")) {
            menuIsOpen = true;
        } else {
            Choice choice = name.equals("why")
                    ? Choice.ASK
                    : Choice.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
            assertThat(display().offers(choice)).isTrue();
            presenter().choose(choice);
        }
    }

    @Override
    public void chooseItem(String label) {
        assertThat(menuIsOpen).isTrue();
        menuIsOpen = false;
        display().menu().stream()
                .filter(choice -> choice.label().equals(label) && display().offers(choice))
                .forEach(presenter()::choose);
    }

    @Override
    public void wheel(int notches) {
        presenter()
                .accept(new Input.Wheel(
                        0, 3.0 * notches * display().geometry().down().line()));
    }

    @Override
    public void key(String name, boolean down) {
        if (!down) {
            held.remove(name);
            return;
        }
        held.add(name);
        if (cellsHaveFocus) {
            boolean taken = presenter()
                    .accept(new Input.Key(
                            name, held.contains("CONTROL"), held.contains("SHIFT"), held.contains("ALT")));
            cellsHaveFocus &= taken || !name.equals("TAB");
        } else if (!presenter().accept(new Input.SearchKey(name)) && name.length() == 1) {
            presenter().accept(new Input.Typed(viewState().search() + name.toLowerCase(Locale.ROOT)));
        }
    }

    @Override
    public void chooseFilter(String label) {
        Stream.of(ViewState.Filter.values())
                .filter(filter -> Wording.filter(filter).equals(label))
                .forEach(filter -> presenter().accept(new Input.Filtered(filter)));
    }

    @Override
    public Picture picture(int component) {
        settle();
        return presenters.get(component).display().picture();
    }

    @Override
    public String spoken(Spot spot) {
        return display().describe(display().content().targetAt(spot));
    }

    @Override
    public String spokenFocus() {
        return spoken(display().focusSpot());
    }

    @Override
    public boolean cellsHaveFocus() {
        return cellsHaveFocus;
    }

    @Override
    public String message() {
        return display().message();
    }

    @Override
    public String count() {
        return display().content().count();
    }

    @Override
    public List<String> suggestions() {
        return display().suggestions().labels();
    }

    @Override
    public String tooltip() {
        return display().tooltip().orElse("");
    }

    @Override
    public String clipboard() {
        return clipboard;
    }

    @Override
    public void setClipboard(String text) {
        clipboard = text;
    }

    @Override
    public void later(Runnable task) {
        waiting.add(task);
    }

    @Override
    public void render() {}

    @Override
    public void focusSearch() {
        cellsHaveFocus = false;
    }

    @Override
    public void focusCells() {
        if (!cellsHaveFocus) {
            cellsHaveFocus = true;
            later(() -> presenters.get(0).accept(new Input.SearchLeft()));
        }
    }

    @Override
    public boolean writeClipboard(String text) {
        clipboard = text;
        return true;
    }

    @Override
    public Optional<String> readClipboard() {
        return Optional.of(clipboard);
    }
}
