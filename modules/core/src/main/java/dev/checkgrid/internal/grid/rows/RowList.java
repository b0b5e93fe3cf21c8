package dev.checkgrid.internal.grid.rows;

import dev.checkgrid.model.RowInfo;
import org.jspecify.annotations.Nullable;

/** The rows and groups of a tree in grid order. It finds one without a search. */
final class RowList extends LazyList<RowInfo> {
    private final RowTree tree;

    RowList(RowTree tree, RowOrder order) {
        super(order.size(), index -> tree.info(order.slotAt(index)));
        this.tree = tree;
    }

    @Override
    public int indexOf(@Nullable Object element) {
        int slot = element instanceof RowInfo row ? tree.find(row.id()) : SlotTable.NONE;
        return slot != SlotTable.NONE && tree.info(slot).equals(element)
                ? tree.links.order().positionOf(slot)
                : -1;
    }
}
