package dev.checkgrid.presenter;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.State;
import dev.checkgrid.text.Words;
import dev.checkgrid.view.Feature;
import java.util.Optional;
import java.util.function.Function;

/** The gestures that reach the store or the clipboard. Each is one event at most. */
public final class Edits {
    private final Presenter presenter;
    private final Link link;

    Edits(Presenter presenter, Link link) {
        this.presenter = presenter;
        this.link = link;
    }

    /** A click on the focus, or a Shift-click that ends a range. */
    void click() {
        Selection selection = presenter.selection();
        if (selection.isRange()) {
            send(presenter.board().clickRange(selection));
        } else {
            click(selection.focus());
        }
    }

    /** Clicks a spot. A fixed cell is sent too, so that its rejection says why. */
    public void click(Spot spot) {
        Board board = presenter.board();
        if (board.cellAt(spot).isEmpty() && board.isFixed(spot)) {
            presenter.tell(Words.of("lock.all"));
        } else if (presenter.hasBox(spot)) {
            send(board.click(spot));
        }
    }

    /** Space: a range acts as a header does. */
    void press() {
        Board board = presenter.board();
        if (presenter.selection().isRange()) {
            send(board.setOrElseOpposite(board.areaOf(presenter.selection()), State.ON));
        } else {
            click();
        }
    }

    boolean canDrag(Spot spot) {
        return presenter.has(Feature.REORDERING)
                && presenter.isEditable()
                && !presenter.selection().isRange()
                && !spot.isInHeader()
                && obstacle(spot).isEmpty();
    }

    /** Moves the focused row, and keeps it in sight. */
    void move(Function<Moves, Optional<Place>> place) {
        Board board = presenter.board();
        Spot focus = presenter.selection().focus();
        board.rowAt(focus)
                .ifPresent(row -> obstacle(focus)
                        .ifPresentOrElse(
                                presenter::tell,
                                () -> place.apply(new Moves(board.lines())).ifPresent(to -> {
                                    if (to.into() != null && presenter.isEditable()) {
                                        presenter.setState(presenter.state().withFolded(to.into(), false));
                                    }
                                    send(Events.moveRows(to, row.id()), () -> presenter.focus(row.id()));
                                })));
    }

    private Optional<String> obstacle(Spot spot) {
        Lines lines = presenter.board().lines();
        return lines.isFiltered()
                ? Optional.of(Words.of("move.search"))
                : presenter.board().rowAt(spot).filter(lines::isStarred).map(row -> Words.of("move.starred"));
    }

    /** A selection that takes in a header is copied with its labels. */
    public void copy(boolean withLabels) {
        Selection selection = presenter.selection();
        Area area = presenter.board().areaOf(selection);
        boolean labels = withLabels || selection.top() == Spot.HEADER || selection.left() == Spot.HEADER;
        boolean copied = presenter
                .surface()
                .copy(
                        presenter.board().snapshot(),
                        requireNonNull(area.rows()),
                        requireNonNull(area.columns()),
                        labels);
        presenter.tell(copied ? "" : Words.of("clipboard.busy"));
    }

    public void paste() {
        Board board = presenter.board();
        Area area = board.areaOf(presenter.selection());
        presenter
                .surface()
                .paste(
                        board.snapshot(),
                        board.lines().leaves(0, board.lines().size() - 1),
                        requireNonNull(area.rows()),
                        requireNonNull(area.columns()))
                .peek(this::send)
                .peekLeft(presenter::tell);
    }

    void send(Event event) {
        send(event, () -> {});
    }

    private void send(Event event, Runnable afterwards) {
        if (presenter.isEditable()) {
            link.send(event, presenter.board().snapshot(), message -> {
                presenter.tell(message);
                afterwards.run();
            });
        } else {
            presenter.tell(Words.of(link.isClosed() ? "closed" : "readOnly"));
        }
    }
}
