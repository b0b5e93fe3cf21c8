package dev.checkgrid.table.guess;

import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.Mark.Meaning;
import java.util.ArrayList;
import java.util.List;

/** The cells of a row that is being read. This is the one place where a mark becomes a cell. */
final class RowCells {
    private final boolean hasOtherOn;
    private final List<String> on = new ArrayList<>();
    private final List<String> mixed = new ArrayList<>();
    private final List<String> absent = new ArrayList<>();
    private final List<String> locked = new ArrayList<>();

    RowCells(boolean hasOtherOn) {
        this.hasOtherOn = hasOtherOn;
    }

    void put(String column, Mark mark) {
        if (mark.meaning() == Meaning.ABSENT) {
            absent.add(column);
        } else if (mark.meaning() == Meaning.LOCKED_OFF) {
            locked.add(column);
        } else if (mark.state(hasOtherOn) != State.OFF) {
            (mark.state(hasOtherOn) == State.ON ? on : mixed).add(column);
        }
    }

    /** Returns true if two marks make the same cell. */
    boolean agree(Mark one, Mark other) {
        return one.meaning() == other.meaning() || listsOf(one).equals(listsOf(other));
    }

    private List<List<String>> listsOf(Mark mark) {
        RowCells cells = new RowCells(hasOtherOn);
        cells.put("column", mark);
        return List.of(cells.on, cells.mixed, cells.locked, cells.absent);
    }

    boolean anyOn() {
        return !on.isEmpty();
    }

    Row toRow(String id, String label, Note note, Findings findings) {
        absent.forEach(column -> findings.absent
                .computeIfAbsent(column, rows -> new ArrayList<>())
                .add(id));
        return new Row(id, label, on, mixed, locked, note, null);
    }
}
