package dev.checkgrid.swing;

import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleTable;
import org.jspecify.annotations.Nullable;

/** The grid for screen readers. Its first row and column are the headers, since those are checkboxes too. */
final class SpokenTable implements AccessibleTable {
    private final Presenter presenter;
    private final Viewport viewport;

    SpokenTable(Presenter presenter, Viewport viewport) {
        this.presenter = presenter;
        this.viewport = viewport;
    }

    Accessible at(Target target) {
        return new SpokenBox(presenter, viewport, target);
    }

    @Override
    public int getAccessibleRowCount() {
        return presenter.display().content().rows().size() + 1;
    }

    @Override
    public int getAccessibleColumnCount() {
        return presenter.display().content().columns().size() + 1;
    }

    @Override
    public @Nullable Accessible getAccessibleAt(int row, int column) {
        Spot spot = new Spot(row - 1, column - 1);
        Content content = presenter.display().content();
        return content.contains(spot) ? at(content.targetAt(spot)) : null;
    }

    @Override
    public boolean isAccessibleSelected(int row, int column) {
        return isAccessibleRowSelected(row) && isAccessibleColumnSelected(column);
    }

    @Override
    public boolean isAccessibleRowSelected(int row) {
        return row == getSelectedAccessibleRows()[0];
    }

    @Override
    public boolean isAccessibleColumnSelected(int column) {
        return column == getSelectedAccessibleColumns()[0];
    }

    @Override
    public int[] getSelectedAccessibleRows() {
        return new int[] {Math.max(0, presenter.display().focusSpot().line() + 1)};
    }

    @Override
    public int[] getSelectedAccessibleColumns() {
        return new int[] {presenter.display().focusSpot().column() + 1};
    }

    @Override
    public int getAccessibleRowExtentAt(int row, int column) {
        return 1;
    }

    @Override
    public int getAccessibleColumnExtentAt(int row, int column) {
        return 1;
    }

    // Each box says its own row and column, so the table has no separate captions, headers or descriptions.

    @Override
    public @Nullable Accessible getAccessibleCaption() {
        return null;
    }

    @Override
    public @Nullable Accessible getAccessibleSummary() {
        return null;
    }

    @Override
    public @Nullable AccessibleTable getAccessibleRowHeader() {
        return null;
    }

    @Override
    public @Nullable AccessibleTable getAccessibleColumnHeader() {
        return null;
    }

    @Override
    public @Nullable Accessible getAccessibleRowDescription(int row) {
        return null;
    }

    @Override
    public @Nullable Accessible getAccessibleColumnDescription(int column) {
        return null;
    }

    @Override
    public void setAccessibleCaption(Accessible caption) {}

    @Override
    public void setAccessibleSummary(Accessible summary) {}

    @Override
    public void setAccessibleRowHeader(AccessibleTable header) {}

    @Override
    public void setAccessibleColumnHeader(AccessibleTable header) {}

    @Override
    public void setAccessibleRowDescription(int row, Accessible description) {}

    @Override
    public void setAccessibleColumnDescription(int column, Accessible description) {}
}
