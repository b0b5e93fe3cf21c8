package dev.checkgrid;

import dev.checkgrid.Difference.Change;
import dev.checkgrid.Difference.Subject;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import dev.checkgrid.rows.Reordering;
import dev.checkgrid.sheet.Overlay;
import dev.checkgrid.sheet.Sheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists how two sheets differ in all but the values of their cells. */
final class FrameComparison {
    private final Sheet from;
    private final Sheet to;
    private final Overlay overlay;
    private final List<Change> changes = new ArrayList<>();

    FrameComparison(Sheet from, Sheet to, Overlay overlay) {
        this.from = from;
        this.to = to;
        this.overlay = overlay;
    }

    Stream<Change> changes() {
        if (!from.sharesFrameWith(to)) {
            compareSchemes();
            compareColumns();
            compareRows();
        }
        for (int column = 0; column < to.columns().size(); column++) {
            compareLatchLocksAndAbsences(column);
        }
        return changes.stream();
    }

    private void compareSchemes() {
        add(Subject.TITLE, null, null, from.scheme().title(), to.scheme().title());
        add(Subject.HEADERS, null, null, from.scheme().headers(), to.scheme().headers());
        compareLists(
                Subject.RULE, from.scheme().rules().list(), to.scheme().rules().list());
        compareLists(Subject.COUNT, from.scheme().counts(), to.scheme().counts());
    }

    private <T> void compareLists(Subject subject, List<T> was, List<T> is) {
        Set<T> old = new HashSet<>(was);
        Set<T> present = new HashSet<>(is);
        was.stream().filter(rule -> !present.contains(rule)).forEach(rule -> add(subject, null, null, rule, null));
        is.stream().filter(rule -> !old.contains(rule)).forEach(rule -> add(subject, null, null, null, rule));
        if (old.equals(present)) {
            add(subject, null, null, was, is);
        }
    }

    private void compareColumns() {
        for (Column was : from.columns().list()) {
            if (to.columns().find(was.id()) < 0) {
                add(Subject.COLUMN, null, was.id(), was.label(), null);
            }
        }
        List<Column> columns = to.columns().list();
        BitSet inOrder = Reordering.unmoved(columns.stream()
                .mapToInt(column -> from.columns().find(column.id()))
                .toArray());
        for (int index = 0; index < columns.size(); index++) {
            Column is = columns.get(index);
            int former = from.columns().find(is.id());
            if (former < 0) {
                add(Subject.COLUMN, null, is.id(), null, is.label());
            } else {
                Column was = from.columns().get(former);
                add(Subject.COLUMN_LABEL, null, is.id(), was.label(), is.label());
                add(Subject.COLUMN_SETUP, null, is.id(), setup(was), setup(is));
                if (!inOrder.get(index)) {
                    changes.add(new Change(Subject.COLUMN_SETUP, null, is.id(), position(former), position(index)));
                }
            }
        }
    }

    private static String setup(Column column) {
        return (column.triState() ? "tri-state" : "two-state") + (column.locked() ? ", locked" : "");
    }

    private void compareRows() {
        if (from.rows() == to.rows()) {
            return;
        }
        List<RowInfo> old = from.rows().infos();
        List<RowInfo> rows = to.rows().infos();
        Map<String, Integer> positions = new HashMap<>();
        for (int index = 0; index < old.size(); index++) {
            RowInfo was = old.get(index);
            int slot = to.rows().find(was.id());
            if (slot >= 0 && to.rows().isGroup(slot) == was.isGroup()) {
                positions.put(was.id(), index);
            } else {
                add(Subject.ROW, was.id(), null, was.label(), null);
            }
        }
        int[] formers = rows.stream()
                .mapToInt(row -> positions.getOrDefault(row.id(), -1))
                .toArray();
        BitSet inOrder = Reordering.unmoved(formers);
        for (int index = 0; index < formers.length; index++) {
            RowInfo is = rows.get(index);
            RowInfo was = formers[index] < 0 ? null : old.get(formers[index]);
            add(
                    was == null ? Subject.ROW : Subject.ROW_LABEL,
                    is.id(),
                    null,
                    was == null ? null : was.label(),
                    is.label());
            add(Subject.NOTE, is.id(), null, was == null ? null : note(was), note(is));
            if (was != null && !(inOrder.get(index) && Objects.equals(was.parent(), is.parent()))) {
                changes.add(new Change(Subject.ROW_PLACE, is.id(), null, place(was, formers[index]), place(is, index)));
            }
        }
    }

    private static @Nullable String note(RowInfo row) {
        return row.note() == null ? null : row.note().text() + " (" + row.note().color() + ")";
    }

    private static String place(RowInfo row, int index) {
        return position(index) + (row.parent() == null ? "" : " in " + row.parent());
    }

    private static String position(int index) {
        return "position " + (index + 1);
    }

    private void compareLatchLocksAndAbsences(int column) {
        String id = to.columns().get(column).id();
        add(
                Subject.LATCH,
                null,
                id,
                State.of(overlay.isLatched(column)),
                State.of(to.values().latches().contains(column)));
        for (int slot : to.rows().inGridOrder(overlay.changedLocks(column))) {
            boolean locked = to.locks().listed().get(column).contains(slot);
            add(Subject.LOCK, to.rows().item(slot).id(), id, locked ? null : "locked", locked ? "locked" : null);
        }
        for (int slot : to.rows().inGridOrder(overlay.changedAbsences(column))) {
            boolean absent = to.isAbsent(slot, column);
            add(Subject.ABSENCE, to.rows().item(slot).id(), id, absent ? null : "absent", absent ? "absent" : null);
        }
    }

    private void add(
            Subject subject, @Nullable String row, @Nullable String column, @Nullable Object was, @Nullable Object is) {
        if (!Objects.equals(was, is)) {
            changes.add(new Change(subject, row, column, Objects.toString(was, null), Objects.toString(is, null)));
        }
    }
}
