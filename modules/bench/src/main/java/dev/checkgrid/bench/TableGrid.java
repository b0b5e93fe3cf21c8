package dev.checkgrid.bench;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.table.DefaultTableModel;
import javax.swing.undo.AbstractUndoableEdit;
import javax.swing.undo.CompoundEdit;
import javax.swing.undo.UndoManager;

/** A {@link DefaultTableModel} with a listener and an unlimited {@link UndoManager}. */
@SuppressWarnings("serial")
final class TableGrid implements Contender {
    final DefaultTableModel model;
    private final boolean lean;
    private final UndoManager history = new UndoManager();
    private long heard;

    /**
     * The usual model records an edit for each cell and joins those of one gesture, so it can undo any change. The lean
     * one knows this grid: an edit keeps only the number of a row, and All bypasses the model's events.
     */
    TableGrid(int rows, boolean lean) {
        this.lean = lean;
        Object[][] cells = new Object[rows][Work.COLUMNS.length];
        Stream.of(cells).forEach(row -> Arrays.fill(row, false));
        model = new DefaultTableModel(cells, Work.COLUMNS);
        model.addTableModelListener(change -> heard++);
        history.setLimit(-1);
    }

    private boolean isOn(int row) {
        return (Boolean) model.getValueAt(row, 0);
    }

    private boolean allOn() {
        return IntStream.range(0, model.getRowCount()).allMatch(this::isOn);
    }

    @Override
    public long click(int row) {
        if (lean) {
            history.addEdit(new RowFlip(row).perform());
        } else {
            CompoundEdit step = new CompoundEdit();
            set(row, !isOn(row), step);
            step.end();
            history.addEdit(step);
        }
        return heard;
    }

    @Override
    public long clickAll() {
        if (lean) {
            return clickAllInBulk();
        }
        boolean on = !allOn();
        CompoundEdit step = new CompoundEdit();
        for (int row = 0; row < model.getRowCount(); row++) {
            if (isOn(row) != on) {
                set(row, on, step);
            }
        }
        step.end();
        history.addEdit(step);
        return heard;
    }

    private void set(int row, boolean on, CompoundEdit step) {
        step.addEdit(new CellEdit(row, 0, on).perform());
        step.addEdit(new CellEdit(row, 1, on).perform());
    }

    private long clickAllInBulk() {
        boolean on = !allOn();
        BitSet changed = new BitSet();
        IntStream.range(0, model.getRowCount()).filter(row -> isOn(row) != on).forEach(changed::set);
        history.addEdit(
                new Edit() {
                    @Override
                    @SuppressWarnings({"unchecked", "JdkObsolete"})
                    void flip() {
                        changed.stream().forEach(row -> {
                            List<Object> cells = model.getDataVector().get(row);
                            cells.set(0, !(Boolean) cells.get(0));
                            cells.set(1, cells.get(0));
                        });
                        model.fireTableDataChanged();
                    }
                }.perform());
        return heard;
    }

    long undoOrRedo() {
        if (history.canRedo()) {
            history.redo();
        } else {
            history.undo();
        }
        return heard;
    }

    private abstract static class Edit extends AbstractUndoableEdit {
        abstract void flip();

        final Edit perform() {
            flip();
            return this;
        }

        @Override
        public final void undo() {
            super.undo();
            flip();
        }

        @Override
        public final void redo() {
            super.redo();
            flip();
        }
    }

    private final class CellEdit extends Edit {
        private final int row;
        private final int column;
        private Object other;

        CellEdit(int row, int column, Object value) {
            this.row = row;
            this.column = column;
            other = value;
        }

        @Override
        void flip() {
            Object was = model.getValueAt(row, column);
            model.setValueAt(other, row, column);
            other = was;
        }
    }

    private final class RowFlip extends Edit {
        private final int row;

        RowFlip(int row) {
            this.row = row;
        }

        @Override
        void flip() {
            boolean on = !isOn(row);
            model.setValueAt(on, row, 0);
            model.setValueAt(on, row, 1);
        }
    }
}
