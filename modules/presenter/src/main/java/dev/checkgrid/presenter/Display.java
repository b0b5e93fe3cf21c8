package dev.checkgrid.presenter;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.OwnStep;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.store.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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
        picture = earlier == null ? tiles.picture() : earlier.nextPicture(tiles);
    }

    private Picture nextPicture(Tiles next) {
        return tiles.scene.equals(next.scene)
                ? picture
                : SceneChange.between(tiles.scene, next.scene)
                        .map(change -> next.picture(picture, change))
                        .orElseGet(next::picture);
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

    /** Returns that the grid may be stale, and what became of the last gesture, or empty text. */
    public String message() {
        String text = state.message().text();
        return Stream.of(
                        state.status().health(),
                        Notices.of(content()).clashes(state.status().clashesAt(any -> true)),
                        text.isEmpty() && mode().is(Mode.Flag.ASKING) ? Words.of("why.hint") : text)
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
    }

    /** Returns the items of the menu of a cell. */
    public List<Choice> menu() {
        return Stream.of(
                        Stream.of(Choice.KEEP_MINE, Choice.TAKE_THEIRS).filter(this::offers),
                        Stream.of(Choice.WHY, Choice.CHECK, Choice.CLEAR),
                        Stream.of(Choice.FOLLOW, Choice.OVERRIDE)
                                .filter(any -> content().columns().showsHeir()),
                        Stream.of(Choice.COPY, Choice.PASTE))
                .flatMap(choices -> choices)
                .toList();
    }

    /** Whether a choice can be made now. Undo is offered beside a large change, for as long as it would take back just that. */
    public boolean offers(Choice choice) {
        return switch (choice) {
            case ASK -> !mode().is(Mode.Flag.DISABLED);
            case WHY -> content().shows(focus()) && content().cellOf(focus()).isPresent();
            case COPY -> true;
            case KEEP_MINE, TAKE_THEIRS, KEEP_ALL_MINE, TAKE_ALL_THEIRS ->
                mode().isEditable() && !Edits.clashesFor(state, choice).isEmpty();
            case CHECK, CLEAR, PASTE -> mode().isEditable();
            case FOLLOW, OVERRIDE -> mode().isEditable() && selectsHeir();
            case UNDO ->
                state.message().step() > 0
                        && mode().isEditable()
                        && stepToUndo() == state.message().step();
        };
    }

    private boolean selectsHeir() {
        return content().columns().headings().stream()
                .anyMatch(heading -> !heading.parents().isEmpty()
                        && (state.selection().range() != null
                                || focus().column() == null
                                || focus().band()
                                || heading.id().equals(focus().column())));
    }

    private long stepToUndo() {
        String author = state.status().author();
        Snapshot snapshot = state.snapshot();
        return (author == null ? snapshot.undoStep() : snapshot.ownUndo(author).map(OwnStep::original))
                .map(History.Entry::version)
                .orElse(0L);
    }

    public Optional<String> tooltip() {
        return Hovering.tooltip(state, preview);
    }

    /** Returns what a screen reader says of a target. */
    public String describe(Target target) {
        List<String> parts = new ArrayList<>(List.of(Wording.describe(content(), target)));
        tile(target).filter(tile -> tile.is(Tile.Flag.UNSAVED)).ifPresent(tile -> parts.add(Words.of("say.unsaved")));
        tile(target).filter(tile -> tile.is(Tile.Flag.CLASHING)).ifPresent(tile -> parts.add(Words.of("say.clash")));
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
