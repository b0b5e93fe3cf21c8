package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import java.util.Optional;

/** All that a toolkit draws and says for one state. Immutable. */
public final class Display {
    final PresenterState state;
    final Preview preview;
    private final Tiles tiles;
    private final Picture picture;

    Display(PresenterState state, Preview earlier) {
        this.state = state;
        preview = earlier.of(state);
        tiles = new Tiles(state, preview);
        picture = tiles.picture();
    }

    public Picture picture() {
        return picture;
    }

    public Content content() {
        return state.content();
    }

    public Geometry geometry() {
        return state.geometry();
    }

    public Mode mode() {
        return state.mode();
    }

    public Suggestions suggestions() {
        return state.suggestions();
    }

    /** Returns why the last gesture failed, or empty text. */
    public String message() {
        return state.message().text();
    }

    public Optional<String> tooltip() {
        return Hovering.tooltip(state);
    }

    public Target focus() {
        return state.selection().focus();
    }

    /** Returns where the focus is or, while it is not shown, where it was. */
    public Spot focusSpot() {
        return content().find(state.selection().resume()).orElseThrow();
    }

    /** Returns the tile of a target that is shown, also if it is scrolled out of sight. */
    public Optional<Tile> tile(Target target) {
        return content().find(target).map(tiles::at);
    }

    Optional<Hit> hitAt(int x, int y) {
        return tiles.hitAt(x, y);
    }
}
