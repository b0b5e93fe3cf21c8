package dev.checkgrid.bench;

import dev.checkgrid.Grid;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBoxTreeItem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A click on a column's All box, and its undo. Clicks alternate between on and off, and undo with redo. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Alls {
    private static final int FEWER_ROWS = 10_000;

    @Param({
        "store",
        "store with counts",
        "store with heirs",
        "table",
        "lean table",
        "bits",
        "undo in store",
        "undo in table",
        "small store",
        "small tree"
    })
    public String who;

    private Supplier<LongSupplier> maker;
    private LongSupplier action;

    @Setup
    public void define() {
        String[] ids = Work.ids(who.startsWith("small") ? FEWER_ROWS : Work.ROWS);
        Grid grid = Work.gridFor(who, ids);
        maker = () -> switch (who) {
            case "table" -> inUse(new TableGrid(ids.length, false), ids)::clickAll;
            case "lean table" -> inUse(new TableGrid(ids.length, true), ids)::clickAll;
            case "bits" -> inUse(new BitGrid(ids.length), ids)::clickAll;
            case "undo in store" -> inUse(new StoreGrid(grid, ids), ids)::undoOrRedo;
            case "undo in table" -> inUse(new TableGrid(ids.length, false), ids)::undoOrRedo;
            case "small tree" -> tree(ids);
            default -> inUse(new StoreGrid(grid, ids), ids)::clickAll;
        };
    }

    /** Checks some boxes, as on any grid in use, and leaves an All to undo. */
    private static <T extends Contender> T inUse(T contender, String[] ids) {
        IntStream.generate(new Work(ids.length)::nextRow).limit(1_000).forEach(contender::click);
        contender.clickAll();
        return contender;
    }

    private static LongSupplier tree(String[] ids) {
        CheckBoxTreeItem<String> tree = new CheckBoxTreeItem<>("All");
        tree.getChildren().addAll(Stream.of(ids).map(CheckBoxTreeItem::new).toList());
        return () -> {
            tree.setSelected(!tree.isSelected());
            return tree.getChildren().size();
        };
    }

    @Setup(Level.Iteration)
    public void start() {
        action = maker.get();
    }

    @Benchmark
    public long all() {
        return action.getAsLong();
    }
}
