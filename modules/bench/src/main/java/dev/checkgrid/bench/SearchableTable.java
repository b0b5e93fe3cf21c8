package dev.checkgrid.bench;

import java.awt.BorderLayout;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.RowFilter;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;

/** A plain {@link JTable} of labels and checkboxes, with the linked pair, under a field that filters it. */
@SuppressWarnings("serial")
final class SearchableTable extends JPanel {
    final JTextField field = new JTextField();
    final JTable cells;
    private long edits;

    SearchableTable() {
        super(new BorderLayout());
        Object[][] rows = Stream.of(Work.ids(Work.ROWS))
                .map(id -> Stream.concat(
                                Stream.of(id), Stream.generate(() -> false).limit(Work.COLUMNS.length))
                        .toArray())
                .toArray(Object[][]::new);
        TableModel model =
                new DefaultTableModel(
                        rows,
                        Stream.concat(Stream.of(""), Stream.of(Work.COLUMNS)).toArray()) {
                    @Override
                    public Class<?> getColumnClass(int column) {
                        return column == 0 ? String.class : Boolean.class;
                    }

                    @Override
                    public void setValueAt(Object value, int row, int column) {
                        edits++;
                        super.setValueAt(value, row, column);
                        if (column == 1 || column == 2) {
                            super.setValueAt(value, row, 3 - column);
                        }
                    }
                };
        TableRowSorter<TableModel> sorter = new TableRowSorter<>(model);
        cells = new JTable(model);
        cells.setRowSorter(sorter);
        cells.setRowHeight(24);
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent change) {
                changedUpdate(change);
            }

            @Override
            public void removeUpdate(DocumentEvent change) {
                changedUpdate(change);
            }

            @Override
            public void changedUpdate(DocumentEvent change) {
                sorter.setRowFilter(
                        field.getText().isEmpty()
                                ? null
                                : RowFilter.regexFilter("(?i)" + Pattern.quote(field.getText()), 0));
            }
        });
        add(field, BorderLayout.NORTH);
        add(new JScrollPane(cells), BorderLayout.CENTER);
    }

    Object state() {
        return List.of(edits, field.getText());
    }
}
