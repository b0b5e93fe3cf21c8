package dev.checkgrid.bench;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBoxTreeItem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A click on a column's All box, and its undo. Clicks alternate between on and off, and undo with redo. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Alls {
    private StoreGrid store;
    private StoreGrid smallStore;
    private StoreGrid countedStore;
    private TableGrid table;
    private TableGrid leanTable;
    private BitGrid bits;
    private CheckBoxTreeItem<String> tree;

    @Setup(Level.Iteration)
    public void start() {
        String[] ids = Work.ids(Work.ROWS);
        String[] fewer = Work.ids(10_000);
        store = new StoreGrid(Work.grid(ids), ids);
        smallStore = new StoreGrid(Work.grid(fewer), fewer);
        countedStore = new StoreGrid(Work.countedGrid(ids), ids);
        table = new TableGrid(Work.ROWS, false);
        leanTable = new TableGrid(Work.ROWS, true);
        bits = new BitGrid(Work.ROWS);
        tree = new CheckBoxTreeItem<>("All");
        tree.getChildren().addAll(Stream.of(fewer).map(CheckBoxTreeItem::new).toList());
        // Some boxes are already checked, as on any grid in use, and there is a step to undo.
        Work work = new Work(Work.ROWS);
        IntStream.generate(work::nextRow)
                .limit(1_000)
                .forEach(row ->
                        Stream.of(store, countedStore, table, leanTable, bits).forEach(each -> each.click(row)));
        Stream.of(store, countedStore, table, leanTable, bits).forEach(Contender::clickAll);
    }

    @Benchmark
    public long store() {
        return store.clickAll();
    }

    @Benchmark
    public long countedStore() {
        return countedStore.clickAll();
    }

    @Benchmark
    public long table() {
        return table.clickAll();
    }

    @Benchmark
    public long leanTable() {
        return leanTable.clickAll();
    }

    @Benchmark
    public long bits() {
        return bits.clickAll();
    }

    @Benchmark
    public long storeUndo() {
        return store.undoOrRedo();
    }

    @Benchmark
    public long tableUndo() {
        return table.undoOrRedo();
    }

    @Benchmark
    public long smallStore() {
        return smallStore.clickAll();
    }

    @Benchmark
    public boolean tree() {
        tree.setSelected(!tree.isSelected());
        return tree.getChildren().isEmpty();
    }
}
