package dev.checkgrid.presenter.content;

import dev.checkgrid.Difference;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import java.util.List;
import java.util.Optional;

/**
 * The cells that a user can see without scrolling.
 *
 * @param rows top to bottom
 * @param room how many rows would fit
 * @param kept a row that the view will scroll to keep above a message
 */
public record Sight(List<String> rows, List<String> columns, int room, Optional<String> kept) {
    private static final int LINES_OF_A_MESSAGE = 2;

    /** Returns what is left once a message covers the last lines. */
    Sight underMessage() {
        int left = Math.max(0, room - LINES_OF_A_MESSAGE);
        int end = Math.max(Math.min(rows.size(), left), kept.map(rows::indexOf).orElse(-1) + 1);
        return new Sight(rows.subList(Math.max(0, end - left), end), columns, left, kept);
    }

    /** A row that a change has taken out of a filter's matches is out of sight too. */
    boolean has(Content content, Cell cell) {
        return rows.contains(cell.row()) && columns.contains(cell.column()) && content.shows(Target.of(cell));
    }

    public boolean hasAnyOf(Difference change) {
        return change.cells(new Area(rows, columns)).findAny().isPresent();
    }
}
