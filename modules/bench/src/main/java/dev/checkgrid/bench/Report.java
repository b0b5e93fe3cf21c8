package dev.checkgrid.bench;

import java.awt.GraphicsEnvironment;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** Runs Checkgrid and its peers in one run, and prints the ratios as a table. JMH's own output goes to files. */
public final class Report {
    private Report() {}

    /** Takes a pattern for the parts to run. */
    public static void main(String[] arguments) throws RunnerException {
        Predicate<String> wanted = Pattern.compile(arguments[0]).asMatchPredicate();
        System.out.printf(
                "%s %s, %d cores, Java %s%n%n",
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"));
        line("What", "Checkgrid", "Beside", "Theirs", "Ratio");
        line("---", "---:", "---", "---:", "---");
        if (wanted.test("Clicks")) {
            clicks(new Scores(Clicks.class));
        }
        if (wanted.test("Alls")) {
            alls(new Scores(Alls.class));
        }
        if (wanted.test("LongLog")) {
            longLog(new Scores(LongLog.class));
        }
        if (wanted.test("Appends")) {
            Scores scores = new Scores(Appends.class);
            time(
                    "Durable append, 8 threads, per event",
                    scores.nanos("store") / Appends.THREADS,
                    "a loop that syncs each",
                    scores.nanos("loop"));
        }
        if (wanted.test("Footprint")) {
            footprint();
        }
        if (wanted.test("Latency")) {
            latency();
        }
        if (wanted.test("Growth")) {
            growth(new Scores(Growth.class));
        }
    }

    private static void clicks(Scores scores) {
        double click = scores.nanos("click store");
        time("One click", click, "table model", scores.nanos("click table"));
        time("One click", click, "lean table model", scores.nanos("click lean table"));
        time("One click", click, "two `BitSet`s", scores.nanos("click bits"));
        time(
                "One click, 1,000,000 rows",
                scores.nanos("click store of 1,000,000"),
                "itself at 1,000 rows",
                scores.nanos("click store of 1,000"));
        time("One click, 1,000 groups and rules", scores.nanos("click store with groups"), "itself with none", click);
    }

    private static void alls(Scores scores) {
        time("All", scores.nanos("store"), "table model", scores.nanos("table"));
        time("All", scores.nanos("store"), "lean table model", scores.nanos("leanTable"));
        time("All", scores.nanos("store"), "two `BitSet`s", scores.nanos("bits"));
        time("Undo of All", scores.nanos("storeUndo"), "table model", scores.nanos("tableUndo"));
        time("All, 10,000 rows", scores.nanos("smallStore"), "`CheckBoxTreeItem`", scores.nanos("tree"));
    }

    private static void longLog(Scores scores) {
        time("Replay of 1,000,000 events", scores.nanos("replay"), "Jackson's tokens alone", scores.nanos("tokens"));
        time("Any version of that log", scores.nanos("anyVersion"), "a full replay", scores.nanos("replay"));
        time("Any undo in that log", scores.nanos("anyUndo"), "a full replay", scores.nanos("replay"));
    }

    private static void footprint() {
        String[] ids = Work.ids(Work.ROWS);
        double ours = Footprint.bytesPerClick(new StoreGrid(Work.grid(ids), ids));
        for (boolean lean : new boolean[] {false, true}) {
            double theirs = Footprint.bytesPerClick(new TableGrid(Work.ROWS, lean));
            line(
                    "Memory kept per click",
                    number(ours) + " B",
                    lean ? "lean table model" : "table model",
                    number(theirs) + " B",
                    ratio(ours, theirs, "less", "more"));
        }
    }

    private static void latency() {
        if (GraphicsEnvironment.isHeadless()) {
            line("Click and key to painted", "needs a display", "", "", "");
            return;
        }
        Latency.Result ours = Latency.ofPanel();
        Latency.Result theirs = Latency.ofTable();
        for (int percent : new int[] {50, 99}) {
            String which = percent == 50 ? "median" : "99th percentile";
            time("Click to painted, " + which, (double) ours.click().percentile(percent), "`JTable`", (double)
                    theirs.click().percentile(percent));
            time("Search key to painted, " + which, (double) ours.key().percentile(percent), "`JTable`", (double)
                    theirs.key().percentile(percent));
        }
    }

    private static void growth(Scores scores) {
        BiConsumer<String, String> job = (name, what) -> line(
                what,
                duration(scores.nanos(name + " 10")),
                "a tenth of it",
                duration(scores.nanos(name + " 1")),
                number(scores.nanos(name + " 10") / scores.nanos(name + " 1")) + "× the time, "
                        + number(scores.bytes(name + " 10") / scores.bytes(name + " 1")) + "× the allocation");
        job.accept("definition", "Defining 100,000 rows");
        job.accept("chain", "A chain of 10,000 rules");
        job.accept("exclusive", "`exclusive` over 10,000 rows");
        job.accept("move", "Moving 50,000 rows");
        job.accept("table", "Importing 100,000 rows");
    }

    private static void time(String what, double ours, String peer, double theirs) {
        line(what, duration(ours), peer, duration(theirs), ratio(ours, theirs, "faster", "slower"));
    }

    private static String ratio(double ours, double theirs, String better, String worse) {
        return ours <= theirs ? number(theirs / ours) + "× " + better : number(ours / theirs) + "× " + worse;
    }

    private static String duration(double nanos) {
        return nanos < 1e3
                ? number(nanos) + " ns"
                : nanos < 1e6 ? number(nanos / 1e3) + " µs" : number(nanos / 1e6) + " ms";
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.1f" : "%,.0f", value);
    }

    private static void line(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
