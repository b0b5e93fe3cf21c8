package dev.checkgrid.scenario;

import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.GridView;

/** Plays on a desktop component, or on the presenter alone. */
public final class DesktopPlayer extends Hands implements Player {
    private final Driver ui;

    public DesktopPlayer(Driver ui) {
        this.ui = ui;
    }

    @Override
    protected Driver ui() {
        return ui;
    }

    @Override
    public void show(GridStore shown) {
        store = shown;
        ui.show(shown);
    }

    private Rect boxOf(Target target) {
        Tile tile = tile(target);
        return tile.box().isEmpty() ? tile.bounds() : tile.box();
    }

    /** A hand comes from elsewhere, and so has seen what others did to the box. */
    private void approach() {
        ui.move(1, 1);
    }

    @Override
    public void click(Target box, boolean shift) {
        approach();
        if (shift) {
            shiftClick(boxOf(box));
        } else {
            click(boxOf(box));
        }
    }

    @Override
    public void clickName(String row) {
        click(tile(row, null).caption().bounds());
    }

    @Override
    public void drag(Target from, Target to) {
        approach();
        drag(boxOf(from), boxOf(to).centerX(), boxOf(to).centerY());
    }

    @Override
    public void press(String chord) {
        keys(chord);
    }

    @Override
    public void rightClick(Target box) {
        approach();
        pointAt(boxOf(box));
        ui.clickSecondary();
    }

    @Override
    public void pressButton(String name) {
        ui.pressButton(name);
    }

    @Override
    public void chooseItem(String label) {
        ui.chooseItem(label);
    }

    @Override
    public void search(String letters) {
        super.search(letters);
    }

    @Override
    public void settle() {
        ui.settle();
    }

    @Override
    public String message() {
        return ui.message();
    }

    @Override
    public Area focus() {
        return ui.ask(GridView::focusedArea);
    }
}
