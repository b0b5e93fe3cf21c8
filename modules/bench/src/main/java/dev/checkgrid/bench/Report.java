package dev.checkgrid.bench;

import dev.checkgrid.servers.DatabaseServer;
import dev.checkgrid.servers.MySqlServer;
import dev.checkgrid.servers.PostgresServer;
import io.vavr.CheckedRunnable;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.openjdk.jmh.runner.RunnerException;

/** Runs Checkgrid and its peers in one run, and prints the ratios as a table. JMH's own output goes to files. */
public final class Report {
    private static final List<Integer> PERCENTILES = List.of(50, 99);

    private record Part(String name, CheckedRunnable work) {}

    private static final List<Part> PARTS = List.of(
            new Part("Checks", () -> checks(new Scores(Checks.class))),
            new Part("Clicks", () -> clicks(new Scores(Clicks.class))),
            new Part("Alls", () -> alls(new Scores(Alls.class))),
            new Part("LongLog", () -> longLog(new Scores(LongLog.class))),
            new Part("Commands", () -> commands(new Scores(Commands.class))),
            new Part("Appends", () -> appends(new Scores(Appends.class))),
            // So few calls a second take the compiler long to notice.
            new Part("Databases", () -> databases(new Scores(Databases.class, 15))),
            new Part("Footprint", Report::footprint),
            new Part("Tenants", Report::tenants),
            new Part("ManyTenants", Report::manyTenants),
            new Part("Retention", Report::retention),
            new Part("Audits", Report::audits),
            new Part("Latency", Report::latency),
            new Part("Browsers", Report::browsers),
            new Part("DraftClicks", () -> draftClicks(new Scores(DraftClicks.class, 10))),
            new Part("Growth", () -> growth(new Scores(Growth.class))));

    private Report() {}

    /** Takes the parts to run, parted by commas. Each may be a pattern. */
    public static void main(String[] arguments) throws Throwable {
        List<String> names = select(arguments[0]);
        System.out.printf(
                "%s %s, %d cores, Java %s%n%n",
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"));
        line("What", "Checkgrid", "Beside", "Theirs", "Ratio");
        line("---", "---:", "---", "---:", "---");
        for (Part part : PARTS) {
            if (names.contains(part.name())) {
                part.work().run();
            }
        }
    }

    static List<String> select(String parts) {
        List<String> all = PARTS.stream().map(Part::name).toList();
        List<String> patterns = List.of(parts.split("[,|](?![^(]*\\))", -1));
        for (String pattern : patterns) {
            if (all.stream().noneMatch(name -> name.matches(pattern))) {
                throw new IllegalArgumentException(
                        "There is no part \"" + pattern + "\". Name some of " + String.join(",", all) + ".");
            }
        }
        return all.stream()
                .filter(name -> patterns.stream().anyMatch(name::matches))
                .toList();
    }

    private static void commands(Scores scores) {
        time(
                "`replay` of 100 events, the whole process",
                scores.nanos("small"),
                "a JVM that prints one line",
                scores.nanos("oneLine"));
        time(
                "The same by `java -jar`",
                scores.nanos("smallByJar"),
                "a JVM that prints one line",
                scores.nanos("oneLine"));
        for (String format : List.of("text", "json", "csv")) {
            time(
                    "`replay` of 100,000 rows as " + format,
                    scores.nanos(format),
                    "only opening the log",
                    scores.nanos("open"));
        }
    }

    private static void appends(Scores scores) {
        time(
                "Durable append, 8 threads, per event",
                scores.nanos("store") / Appends.THREADS,
                "a loop that syncs each",
                scores.nanos("loop"));
    }

    private static void databases(Scores scores) {
        for (String database : List.of("PostgreSQL", "SQLite")) {
            time(
                    "A durable click on " + database,
                    scores.nanos("store " + database),
                    "one `INSERT`",
                    scores.nanos("insert " + database));
        }
    }

    private static void browsers() throws IOException {
        if (!Browsers.areInstalled()) {
            line("In Chromium", "needs chromium and chromedriver", "", "", "");
            return;
        }
        try (Browsers browsers = new Browsers()) {
            Browsers.Comparison paint = browsers.firstPaint();
            time(
                    "Chromium: first paint on 100,000 rows",
                    paint.large().percentile(50),
                    "itself on 100",
                    paint.small().percentile(50));
            Browsers.Comparison trips = browsers.clickToConfirmed();
            time(
                    "Chromium: click to its confirmed paint, on a slow network",
                    trips.large().percentile(50),
                    "one round trip",
                    trips.small().percentile(50));
            Browsers.Comparison click = browsers.clickToOther();
            for (int percent : PERCENTILES) {
                time(
                        "Chromium: click to another's paint, 500 streams, " + nameOf(percent),
                        click.large().percentile(percent),
                        "2 streams",
                        click.small().percentile(percent));
            }
        }
    }

    private static String nameOf(int percentile) {
        return percentile == 50 ? "median" : percentile + "th percentile";
    }

    private static void checks(Scores scores) {
        String what = "A permission check";
        double check = scores.nanos("check store");
        time(what, check, "jCasbin", scores.nanos("check casbin"));
        time(what, check, "jCasbin with its cache", scores.nanos("check cached casbin"));
        time(what, check, "the same, asked only what it grants", scores.nanos("check cached casbin on grants"));
        time(what, check, "a `HashSet` per role", scores.nanos("check hash sets"));
        time("A check through the starter", scores.nanos("check starter"), "the bare check", check);
        line(
                "Allocated by a check",
                number(scores.bytes("check store")) + " B",
                "one through the starter",
                number(scores.bytes("check starter")) + " B",
                "");
    }

    private static void clicks(Scores scores) {
        double click = scores.nanos("click store");
        time("One click", click, "table model", scores.nanos("click table"));
        time("One click", click, "table model by id", scores.nanos("click table by id"));
        time("One click", click, "lean table model", scores.nanos("click lean table"));
        time("One click", click, "two `BitSet`s", scores.nanos("click bits"));
        double ours = scores.bytes("click store");
        double theirs = scores.bytes("click table");
        line(
                "Allocated by a click",
                number(ours) + " B",
                "table model",
                number(theirs) + " B",
                ratio(ours, theirs, "less", "more"));
        time(
                "One click, 1,000,000 rows",
                scores.nanos("click store of 1,000,000"),
                "itself at 1,000 rows",
                scores.nanos("click store of 1,000"));
        time("One click, 1,000 groups and rules", scores.nanos("click store with groups"), "itself with none", click);
        time(
                "One click, absent cells and a count per row",
                scores.nanos("click store with counts"),
                "itself with none",
                click);
        time("One click, ten heirs", scores.nanos("click store with heirs"), "itself with none", click);
    }

    private static void alls(Scores scores) {
        double all = scores.nanos("all store");
        time("All", all, "table model", scores.nanos("all table"));
        time("All", all, "lean table model", scores.nanos("all lean table"));
        time("All", all, "two `BitSet`s", scores.nanos("all bits"));
        time("All, absent cells and a count per row", scores.nanos("all store with counts"), "itself with none", all);
        time("All, ten heirs", scores.nanos("all store with heirs"), "itself with none", all);
        time("Undo of All", scores.nanos("all undo in store"), "table model", scores.nanos("all undo in table"));
        time("All, 10,000 rows", scores.nanos("all small store"), "`CheckBoxTreeItem`", scores.nanos("all small tree"));
    }

    private static void longLog(Scores scores) {
        time("Replay of 1,000,000 events", scores.nanos("replay"), "Jackson's tokens alone", scores.nanos("tokens"));
        time("Any version of that log", scores.nanos("anyVersion"), "a full replay", scores.nanos("replay"));
        time("Own undo of its first step", scores.nanos("ownUndo"), "a full replay", scores.nanos("replay"));
        time("A send from its version 0", scores.nanos("sendFromTheStart"), "a full replay", scores.nanos("replay"));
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

    private static void tenants() throws IOException {
        Tenants tenants = Tenants.measure();
        line(
                "Memory kept per tenant by a release that adds 1 permission to 200",
                number(tenants.bytesPerRelease()) + " B",
                "its open store",
                number(tenants.bytesToOpen()) + " B",
                ratio(tenants.bytesPerRelease(), tenants.bytesToOpen(), "less", "more"));
        line(
                "Stores that said meanwhile that they were behind",
                "" + tenants.alarmed(),
                "all",
                number(Tenants.COUNT),
                "");
    }

    private static void manyTenants() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("").toAbsolutePath(), "tenants");
        manyTenants("SQLite", "jdbc:sqlite:" + folder.resolve("tenants.db"));
        manyTenants("H2", "jdbc:h2:" + folder.resolve("tenants"));
        Map<String, Function<Path, DatabaseServer>> servers =
                new LinkedHashMap<>(Map.of("PostgreSQL", PostgresServer::new));
        if (MySqlServer.hasMariaDb()) {
            servers.put("MariaDB", MySqlServer::mariaDb);
        }
        if (MySqlServer.hasMySql()) {
            servers.put("MySQL", MySqlServer::mySql);
        }
        for (Map.Entry<String, Function<Path, DatabaseServer>> kind : servers.entrySet()) {
            try (DatabaseServer server = kind.getValue()
                    .apply(Files.createDirectory(folder.resolve(kind.getKey())))
                    .start()) {
                manyTenants(kind.getKey(), server.newDatabase());
            }
        }
    }

    private static void manyTenants(String database, String url) {
        List<ManyTenants> both = ManyTenants.measure(url);
        ManyTenants few = both.get(0);
        ManyTenants many = both.get(1);
        String name = database + ", 2,000 tenants: ";
        String peer = ManyTenants.FEW + " tenants";
        line(name + "heap for each", number(many.bytesEach() / 1e3) + " KB", "", "", "");
        line(name + "threads", "" + many.threads(), peer, "" + few.threads(), "");
        line(
                name + "idle queries a second",
                number(many.idleQueriesPerSecond()),
                peer,
                number(few.idleQueriesPerSecond()),
                ratio(many.idleQueriesPerSecond(), few.idleQueriesPerSecond(), "fewer", "more"));
        time(
                name + "opening one, median",
                many.openings().percentile(50),
                peer,
                few.openings().percentile(50));
        for (int percent : PERCENTILES) {
            time(
                    name + "a revocation on another node, " + nameOf(percent),
                    many.revocations().percentile(percent),
                    peer,
                    few.revocations().percentile(percent));
        }
    }

    private static void draftClicks(Scores scores) {
        time(
                "A click in a browser's draft of 1,000 edits",
                scores.nanos("click 1000"),
                "an empty draft",
                scores.nanos("click 0"));
    }

    private static void audits() throws IOException, RunnerException {
        Audits.write();
        Scores scores = new Scores(Audits.class, 2);
        scores.names().stream()
                .filter(name -> !name.equals("ask open"))
                .forEach(name -> time(
                        "`"
                                + name.substring("ask ".length())
                                        .replace(" LOG", "")
                                        .replace("2026-03-01T", "") + "`",
                        scores.nanos(name),
                        "opening the log",
                        scores.nanos("ask open")));
    }

    private static void retention() throws IOException, RunnerException {
        Retention.write();
        Scores scores = new Scores(Retention.class);
        String peer = "a log of 1,000";
        time(
                "Opening 1,000,000 events that keep 1,000",
                scores.nanos("open forgotten"),
                peer,
                scores.nanos("open short"));
        double ours = Retention.bytesKept("forgotten");
        double theirs = Retention.bytesKept("short");
        line(
                "Memory kept by that",
                number(ours / 1e6) + " MB",
                peer,
                number(theirs / 1e6) + " MB",
                ratio(ours, theirs, "less", "more"));
    }

    private static void latency() {
        if (GraphicsEnvironment.isHeadless()) {
            line("Click and key to painted", "needs a display", "", "", "");
            return;
        }
        Latency.Comparison both = Latency.compare();
        Latency.Result ours = both.panel();
        Latency.Result theirs = both.table();
        for (int percent : PERCENTILES) {
            String which = nameOf(percent);
            time(
                    "Click to painted, " + which,
                    ours.click().percentile(percent),
                    "`JTable`",
                    theirs.click().percentile(percent));
            time(
                    "Search key to painted, " + which,
                    ours.key().percentile(percent),
                    "`JTable`",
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
