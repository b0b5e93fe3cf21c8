package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.StructureChange.Subject;
import dev.checkgrid.internal.grid.rows.Reordering;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists how two grids differ in all but the values of their cells. */
record StructureComparison(GridState from, GridState to, GridAlignment aligned, List<StructureChange> changes) {
    Stream<StructureChange> run() {
        if (!from.sharesStructureWith(to)) {
            compareSchemas();
            compareColumns();
            compareRows();
        }
        for (int column = 0; column < to.columns().size(); column++) {
            compareMarks(column);
        }
        return changes.stream();
    }

    private void compareSchemas() {
        add(Subject.TITLE, null, null, from.schema().title(), to.schema().title());
        add(Subject.HEADERS, null, null, from.schema().headers(), to.schema().headers());
        compareLists(
                Subject.RULE, from.schema().rules().list(), to.schema().rules().list());
        compareLists(Subject.COUNT, from.schema().counts(), to.schema().counts());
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
                    changes.add(new StructureChange(
                            Subject.COLUMN_SETUP, null, is.id(), position(former), position(index)));
                }
            }
            if (!to.schema().parents().agreesWith(from.schema().parents(), is.id())) {
                changes.add(new StructureChange(Subject.PARENTS, null, is.id(), parents(from, is), parents(to, is)));
            }
        }
    }

    private static @Nullable String parents(GridState grid, Column column) {
        List<String> ids = grid.schema().parents().idsOf(column.id());
        return ids.isEmpty() ? null : String.join(", ", ids);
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
                changes.add(new StructureChange(
                        Subject.ROW_PLACE, is.id(), null, place(was, formers[index]), place(is, index)));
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

    private void compareMarks(int column) {
        String id = to.columns().get(column).id();
        add(
                Subject.LATCH,
                null,
                id,
                State.of(aligned.isLatched(column)),
                State.of(to.values().latches().contains(column)));
        for (int slot : to.rows().inGridOrder(aligned.changedLocks(column))) {
            boolean locked = to.locks().listed().get(column).contains(slot);
            add(Subject.LOCK, to.rows().item(slot).id(), id, locked ? null : "locked", locked ? "locked" : null);
        }
        for (int slot : to.rows().inGridOrder(aligned.changedAbsences(column))) {
            boolean absent = to.isAbsent(slot, column);
            add(Subject.ABSENCE, to.rows().item(slot).id(), id, absent ? null : "absent", absent ? "absent" : null);
        }
        for (int slot : to.rows().inGridOrder(aligned.changedOverrides(column))) {
            boolean override = to.values().overrides(column).contains(slot);
            add(
                    Subject.OVERRIDE,
                    to.rows().item(slot).id(),
                    id,
                    override ? null : "override",
                    override ? "override" : null);
        }
    }

    private void add(
            Subject subject, @Nullable String row, @Nullable String column, @Nullable Object was, @Nullable Object is) {
        if (!Objects.equals(was, is)) {
            changes.add(
                    new StructureChange(subject, row, column, Objects.toString(was, null), Objects.toString(is, null)));
        }
    }
}
