package dev.checkgrid.store;

import dev.checkgrid.internal.merge.DraftClash;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import java.util.List;
import java.util.Optional;

/** A place where an edit of a {@link Draft} and one that someone else has saved do not go together. Immutable. */
public final class Clash {
    final DraftClash clash;

    Clash(DraftClash clash) {
        this.clash = clash;
    }

    /** Returns the cell, the row or the column. The grid may no longer have it. */
    public Area place() {
        return clash.place();
    }

    /** Returns the cell, if it is one. */
    public Optional<Cell> cell() {
        return clash.cell();
    }

    /** Returns who else was at work there, as far as that is known. */
    public List<String> authors() {
        return clash.authors();
    }

    @Override
    public String toString() {
        return cell().map(cell -> "cell " + cell).orElseGet(() -> Reason.name(place()));
    }
}
