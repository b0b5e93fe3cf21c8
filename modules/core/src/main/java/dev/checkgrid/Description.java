package dev.checkgrid;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import dev.checkgrid.sheet.Block;
import dev.checkgrid.sheet.Sheet;
import dev.checkgrid.text.Text;
import dev.checkgrid.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.function.UnaryOperator;

/** Puts one version into plain words. */
record Description(Sheet before, Sheet after) {
    private static final int LONGEST_NAME = 40;

    static String of(Version version, Sheet after) {
        Sheet before = version.before(after);
        Step moved = version.moved();
        if (moved == null) {
            return Words.of(
                    "event.unchanged",
                    new Description(before, after).of(version.event().action()));
        }
        Step original = version.era.originalOf(moved);
        if (original == version) {
            return new Description(before, after).of(version.event().action());
        }
        boolean stands = version.era.stands(original.number);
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
        Block block = new Block(after, area);
        if (Block.singleSlot(after, area) >= 0 && block.count(State.MIXED) > 0) {
            return State.MIXED;
        }
        return State.of(block.count(State.ON) >= new Block(before, area).count(State.ON));
    }

    private String area(Area area) {
        if (area.columns() == null) {
            return area.rows() == null ? Words.of("area.all") : Words.of("area.rows", rows(before, area.rows()));
        }
        String columns = columns(before, area.columns());
        return area.rows() == null
                ? Words.of("area.columns", columns)
                : Words.of("area.cells", columns, rows(before, area.rows()));
    }

    private static String rows(Sheet sheet, List<String> ids) {
        int count = new HashSet<>(ids).size();
        return count == 1 ? row(sheet, ids.get(0)) : Words.of("rows", count);
    }

    private static String columns(Sheet sheet, List<String> ids) {
        int count = new HashSet<>(ids).size();
        return count == 1 ? column(sheet, ids.get(0)) : Words.of("columns", count);
    }

    private static String row(Sheet sheet, String id) {
        return row(sheet, id, name -> name(id, name));
    }

    static String row(Sheet sheet, String id, UnaryOperator<String> shown) {
        return sheet.rows().namesOf(sheet.rows().slot(id)).stream()
                .map(shown)
                .reduce((inner, group) -> Words.of("row.in", inner, group))
                .orElseThrow();
    }

    private static String column(Sheet sheet, String id) {
        return name(id, sheet.columns().get(sheet.columns().index(id)).label());
    }

    static String name(String id, String label) {
        return Text.printable(Text.shorten(label.isBlank() ? id : label, LONGEST_NAME));
    }
}
