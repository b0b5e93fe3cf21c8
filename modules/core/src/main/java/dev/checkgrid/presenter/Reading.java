package dev.checkgrid.presenter;

import dev.checkgrid.model.Area;
import dev.checkgrid.text.Words;
import java.util.List;

/** What a presenter shows, for those who ask rather than look: screen readers, the search box and the application. */
public final class Reading {
    private final Presenter presenter;
    private final Board board;

    Reading(Presenter presenter) {
        this.presenter = presenter;
        board = presenter.board();
    }

    public String name() {
        return board.snapshot().title().isEmpty()
                ? Words.of("grid")
                : board.snapshot().title();
    }

    public int lines() {
        return board.lines().size();
    }

    public int columns() {
        return board.width();
    }

    public String columnId(Spot spot) {
        return board.column(spot.column()).id();
    }

    public boolean contains(Spot spot) {
        return board.clamp(spot.line(), spot.column()).equals(spot);
    }

    public Tile tile(Spot spot) {
        return new Tiles(presenter).at(spot);
    }

    /** Returns the row, the column and the state of a spot, and whatever else sets it apart. */
    public String describe(Spot spot) {
        return Speech.describe(board, spot);
    }

    public Spot focus() {
        return presenter.selection().focus();
    }

    /** Returns the row or group and the column of the focus. A header leaves one or both out. */
    public Area focusedArea() {
        return new Area(
                board.rowAt(focus()).map(row -> List.of(row.id())).orElse(null),
                board.areaOf(focus()).columns());
    }

    /** Returns how many rows match, or empty text without a search. */
    public String count() {
        return board.lines().count();
    }

    public List<String> suggestions() {
        return board.lines().suggestions();
    }

    /** Does the work that would otherwise hold up the first key of a search. */
    public void prepareSearch() {
        board.lines().catalog.texts();
    }
}
