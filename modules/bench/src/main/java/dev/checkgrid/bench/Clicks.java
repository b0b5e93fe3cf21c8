package dev.checkgrid.bench;

import dev.checkgrid.Grid;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One click. Each iteration starts a new history, so that its growth, and the collector's work on it, are counted. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Clicks {
    @Param({
        "store",
        "table",
        "table by id",
        "lean table",
        "bits",
        "store of 1,000",
        "store of 1,000,000",
        "store with groups",
        "store with counts",
        "store with heirs"
    })
    public String who;

    private Supplier<Contender> maker;
    private Contender contender;
    private Work work;

    @Setup
    public void define() {
        int rows = who.startsWith("store of") ? Integer.parseInt(who.replaceAll("\\D", "")) : Work.ROWS;
        String[] ids = Work.ids(rows);
        Grid grid = Work.gridFor(who, ids);
        work = new Work(rows);
        maker = () -> switch (who) {
            case "table" -> new TableGrid(rows, false);
            case "lean table" -> new TableGrid(rows, true);
            case "table by id" -> new TableById(ids);
            case "bits" -> new BitGrid(rows);
            default -> new StoreGrid(grid, ids);
        };
    }

    @Setup(Level.Iteration)
    public void start() {
        contender = maker.get();
    }

    @Benchmark
    public long click() {
        return contender.click(work.nextRow());
    }
}
