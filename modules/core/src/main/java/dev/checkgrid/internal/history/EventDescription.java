package dev.checkgrid.internal.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Action;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.ResolvedArea;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts one version into plain words. */
public record EventDescription(GridState before, GridState after) {

    public static String of(Version version, GridState after) {
        GridState before = version.before(after);
        Step moved = version.moved();
        Optional<Long> release = ReleaseMark.of(version.event());
        if (release.isPresent()) {
            return new ReleaseDescription(before, after).of(release.get());
        } else if (RewriteMark.isOn(version.event())) {
            return version.event().action() instanceof Action.Forget forget
                    ? Words.of("event.forget", Long.toString(forget.first()))
                    : Words.of("event.erase");
        } else if (moved == null) {
            return Words.of(
                    "event.unchanged",
                    new EventDescription(before, after).of(version.event().action()));
        }
        Step original = version.ledger.originalOf(moved);
        if (original == version) {
            return new EventDescription(before, after).of(version.event().action());
        }
        boolean stands = version.ledger.stands(original.number);
        return Words.of(
                stands ? "redo.step" : "undo.step",
                of(original, original != moved ? original.result() : stands ? after : before));
    }

    private String of(Action action) {
        if (action instanceof Action.Toggle toggle) {
            return Words.of("event." + resultOf(toggle.area()), area(toggle.area()));
        } else if (action instanceof Action.Set set) {
            return Words.of("event." + set.value(), area(set.area()));
        } else if (action instanceof Action.Paste paste) {
            return Words.of("event.paste", area(new Area(paste.rows(), paste.columns())));
        } else if (action instanceof Action.AddRows add) {
            return Words.of(
                    "event.add", rows(after, add.rows().stream().map(Row::id).toList()));
        } else if (action instanceof Action.RemoveRows remove) {
            return Words.of("event.remove", rows(before, remove.rows()));
        } else if (action instanceof Action.MoveRows move) {
            return Words.of("event.move", rows(before, move.rows()));
        } else if (action instanceof Action.RenameRow rename) {
            return Words.of("event.rename", row(before, rename.row()), row(after, rename.row()));
        } else if (action instanceof Action.RenameColumn rename) {
            return Words.of("event.rename", column(before, rename.column()), column(after, rename.column()));
        } else if (action instanceof Action.SetNote note) {
            return Words.of(note.note().text().isEmpty() ? "event.note.remove" : "event.note", row(before, note.row()));
        } else if (action instanceof Action.AddColumns add) {
            return Words.of(
                    "event.add",
                    columns(after, add.columns().stream().map(Column::id).toList()));
        } else if (action instanceof Action.RemoveColumns remove) {
            return Words.of("event.remove", columns(before, remove.columns()));
        } else if (action instanceof Action.MoveColumns move) {
            return Words.of("event.move", columns(before, move.columns()));
        } else if (action instanceof Action.SetAbsent set) {
            return Words.of(set.absent() ? "event.absent" : "event.present", area(set.area()));
        } else if (action instanceof Action.SetParents set) {
            List<String> parents = after.schema().parents().idsOf(set.column());
            return Words.of(
                    parents.isEmpty() ? "event.inherit.none" : "event.inherit",
                    column(after, set.column()),
                    parents.size() > 3
                            ? columns(after, parents)
                            : parents.stream().map(id -> column(after, id)).collect(joining(", ")));
        } else if (action instanceof Action.SetOverride set) {
            return Words.of(set.override() ? "event.override" : "event.follow", area(set.area()));
        } else if (action instanceof Action.Batch batch) {
            return batch.label() == null || batch.label().isBlank()
                    ? Words.of("event.batch", batch.actions().size())
                    : Text.printable(batch.label());
        } else if (action instanceof Action.Revert revert) {
            return Words.of("event.revert", revert.to());
        }
        return Words.of(
                action instanceof Action.Redefine ? "event.redefine" : action instanceof Action.Undo ? "undo" : "redo");
    }

    /** Setting an area on never clears a cell of it, so a falling count shows that the toggle set it off. */
    private State resultOf(Area area) {
        int slot = ResolvedArea.singleSlot(after, area);
        if (slot >= 0) {
            int column = after.columns().index(requireNonNull(area.columns()).get(0));
            State value = after.values().state(slot, column);
            return value == State.OFF ? State.of(before.values().state(slot, column) != State.ON) : value;
        }
        return State.of(
                new ResolvedArea(after, area).count(State.ON) >= new ResolvedArea(before, area).count(State.ON));
    }

    private String area(Area area) {
        boolean grantsRows = before.schema().grantsRows();
        if (before.columns().size() == 1) {
            return listOfBoxes(area.rows());
        } else if (area.columns() == null) {
            return area.rows() == null
                    ? Words.of("area.all")
                    : Words.of(grantsRows ? "area.everyone" : "area.rows", rows(before, area.rows()));
        }
        String columns = columns(before, area.columns());
        return area.rows() == null
                ? Words.of(grantsRows ? "area.rows" : "area.columns", columns)
                : before.schema().nameOfCells(rows(before, area.rows()), columns);
    }

    /** In a grid of one column, a row is a box, and naming the column would add nothing. */
    private String listOfBoxes(@Nullable List<String> ids) {
        if (ids == null) {
            return Words.of("area.all");
        }
        boolean isGroup = Set.copyOf(ids).size() == 1
                && before.rows().isGroup(before.rows().find(ids.get(0)));
        return isGroup ? Words.of("area.group", rows(before, ids)) : rows(before, ids);
    }

    private static String rows(GridState grid, List<String> ids) {
        int count = Set.copyOf(ids).size();
        return count == 1 ? row(grid, ids.get(0)) : Words.of("rows", count);
    }

    private static String columns(GridState grid, List<String> ids) {
        int count = Set.copyOf(ids).size();
        return count == 1 ? column(grid, ids.get(0)) : Words.of("columns", count);
    }

    private static String row(GridState grid, String id) {
        return grid.rows().nameOf(id, name -> Text.name(id, name));
    }

    private static String column(GridState grid, String id) {
        return Text.name(id, grid.columns().get(grid.columns().index(id)).label());
    }
}
