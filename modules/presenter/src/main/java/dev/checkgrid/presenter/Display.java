package dev.checkgrid.presenter;

import dev.checkgrid.Event;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that a toolkit draws and says for one state. Immutable. */
public final class Display {
    final PresenterState state;
    private final Preview preview;
    private final Tiles tiles;
    private final Picture picture;

    /** Takes over from an earlier display whatever still holds. */
    Display(PresenterState state, @Nullable Display earlier, Function<Event, Outcome> store) {
        this.state = state;
        preview = (earlier == null ? Preview.NONE : earlier.preview).of(state, store);
        tiles = new Tiles(Scene.of(state, preview));
        picture = earlier != null && earlier.tiles.scene.equals(tiles.scene) ? earlier.picture : tiles.picture();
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

    /** Returns that the grid may be stale, and why the last gesture failed, or empty text. */
    public String message() {
        return (state.status().health() + " " + state.message().text()).strip();
    }

    public Optional<String> tooltip() {
        return Hovering.tooltip(state, preview);
    }

    /** Returns what a screen reader says of a target. */
    public String describe(Target target) {
        List<String> parts = new ArrayList<>(List.of(Wording.describe(content(), target)));
        tile(target).filter(tile -> tile.is(Tile.Flag.UNSAVED)).ifPresent(tile -> parts.add(Words.of("say.unsaved")));
        tile(target)
                .flatMap(tile -> state.status().authorOf(content(), target))
                .ifPresent(author -> parts.add(Words.of("changed.by", author)));
        return String.join(", ", parts);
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
