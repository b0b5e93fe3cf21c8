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
    private final UndoManager history = new UndoManager();
    private long heard;

    TableGrid(int rows) {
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
        history.addEdit(new Flip(row).perform());
        return heard;
    }

    /** One edit for each row that changes, in one undo step. */
    @Override
    public long clickAll() {
        boolean on = !allOn();
        CompoundEdit step = new CompoundEdit();
        for (int row = 0; row < model.getRowCount(); row++) {
            if (isOn(row) != on) {
                step.addEdit(new Flip(row).perform());
            }
        }
        step.end();
        history.addEdit(step);
        return heard;
    }

    /** As fast as the model allows: it writes into the model's vectors, keeps one set of bits and fires one event. */
    long clickAllInBulk() {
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

    /** One row's linked pair: the least that an edit can keep. */
    private final class Flip extends Edit {
        private final int row;

        Flip(int row) {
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
