package dev.checkgrid.rows;

import dev.checkgrid.model.RowInfo;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The rows and groups of a tree in grid order. It makes its elements on demand, and finds one without a search. */
final class RowList extends AbstractList<RowInfo> implements RandomAccess {
    private final RowTree tree;
    private final Outline outline;

    RowList(RowTree tree) {
        this.tree = tree;
        outline = tree.links.outline();
    }

    @Override
    public RowInfo get(int index) {
        return tree.info(outline.slotAt(Objects.checkIndex(index, size())));
    }

    @Override
    public int size() {
        return outline.size();
    }

    @Override
    public int indexOf(@Nullable Object element) {
        int slot = element instanceof RowInfo row ? tree.find(row.id()) : Slots.NONE;
        return slot != Slots.NONE && tree.info(slot).equals(element) ? outline.positionOf(slot) : -1;
    }
}
