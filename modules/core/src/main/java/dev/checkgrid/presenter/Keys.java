package dev.checkgrid.presenter;

import dev.checkgrid.Events;
import dev.checkgrid.model.Place;
import dev.checkgrid.view.Feature;
import java.util.Optional;
import java.util.function.Function;

/** The keyboard, after the WAI-ARIA grid pattern. */
public final class Keys {
    /** A key by the name that both toolkits give it. The shortcut key is Ctrl, or Cmd on macOS. */
    public record Chord(String key, boolean shortcut, boolean shift, boolean alt) {}

    private Keys() {}

    /** Returns false if the key means nothing here, so that the window may have it. */
    public static boolean press(Presenter presenter, Chord chord) {
        if (chord.alt()) {
            return !chord.shortcut() && reorder(presenter, chord.key());
        }
        return navigate(presenter, chord)
                || (chord.shortcut() ? command(presenter, chord) : act(presenter, chord.key()));
    }

    private static boolean navigate(Presenter presenter, Chord chord) {
        Board board = presenter.board();
        int line = presenter.selection().focus().line();
        int column = presenter.selection().focus().column();
        int page = presenter.geometry().linesPerPage();
        Spot target = switch (chord.key()) {
            case "UP" -> board.clamp(line - 1, column);
            case "DOWN" -> board.clamp(line + 1, column);
            case "LEFT" -> board.clamp(line, column - 1);
            case "RIGHT" -> board.clamp(line, column + 1);
            case "PAGE_UP" -> board.clamp(Math.max(line - page, Math.min(line, 0)), column);
            case "PAGE_DOWN" -> board.clamp(line + page, column);
            case "HOME" -> board.clamp(chord.shortcut() ? Spot.HEADER : line, Spot.HEADER);
            case "END" -> board.clamp(chord.shortcut() ? Integer.MAX_VALUE : line, Integer.MAX_VALUE);
            default -> null;
        };
        if (target != null) {
            presenter.select(new Selection(chord.shift() ? presenter.selection().anchor() : target, target), true);
        }
        return target != null;
    }

    private static boolean act(Presenter presenter, String key) {
        return switch (key) {
            case "SPACE" -> done(presenter.edits()::press);
            case "ENTER" -> presenter.open();
            case "ESCAPE" -> presenter.escape();
            default -> false;
        };
    }

    private static boolean command(Presenter presenter, Chord chord) {
        Edits edits = presenter.edits();
        return switch (chord.key()) {
            case "Z" -> done(() -> edits.send(chord.shift() ? Events.redo() : Events.undo()));
            case "Y" -> done(() -> edits.send(Events.redo()));
            case "C" -> done(() -> edits.copy(chord.shift()));
            case "V" -> done(edits::paste);
            case "A" -> done(presenter::selectAll);
            case "D" -> presenter.has(Feature.STARS) && done(presenter::star);
            case "F" -> presenter.has(Feature.SEARCH) && done(presenter.surface()::focusSearch);
            default -> false;
        };
    }

    private static boolean reorder(Presenter presenter, String key) {
        int line = presenter.selection().focus().line();
        Function<Moves, Optional<Place>> place = switch (key) {
            case "UP" -> moves -> moves.up(line);
            case "DOWN" -> moves -> moves.down(line);
            case "LEFT" -> moves -> moves.out(line);
            case "RIGHT" -> moves -> moves.in(line);
            default -> null;
        };
        return place != null
                && presenter.has(Feature.REORDERING)
                && done(() -> presenter.edits().move(place));
    }

    private static boolean done(Runnable action) {
        action.run();
        return true;
    }
}
