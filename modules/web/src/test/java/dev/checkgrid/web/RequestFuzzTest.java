package dev.checkgrid.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a body holds, it gets an answer or a 4xx, and the log gets only what its author may do. */
@Tag("slow")
public class RequestFuzzTest {
    private static final Grid GRID = Grid.builder()
            .columns(
                    Column.of("A", "x / A"),
                    Column.of("B", "x / B"),
                    Column.of("T").asTriState())
            .rows(
                    Row.group("g", "g", Row.of("1").withOn("A"), Row.of("2").withLocked("A")),
                    Row.group("e", "e"),
                    Row.of("3"))
            .requiresColumns("B", "A")
            .atLeast(1, Area.row("1"))
            .absent(Area.cell("3", "B"))
            .build();

    /** The first byte picks the route. */
    public static void fuzzerTestOneInput(byte[] bytes) {
        eventsLoggedBy(bytes);
    }

    private static long eventsLoggedBy(byte[] bytes) {
        GridStore store = GridStore.inMemory(GRID);
        store.dispatch(Events.toggle("3", "T").withAuthor("a"));
        store.dispatch(Events.removeRows("e"));
        List<Route> routes = List.of(Route.values());
        Route route = routes.get(bytes.length == 0 ? 0 : Math.floorMod(bytes[0] - '0', routes.size()));
        // With the first byte past the routes, the caller has every power.
        boolean admin = bytes.length > 0 && bytes[0] >= '0' + routes.size();
        Caller caller = new Caller(
                store,
                "a",
                admin ? EnumSet.complementOf(EnumSet.of(Power.FORM)) : Set.of(Power.EDIT),
                Set.of(),
                ViewSettings.builder().bandsFromLabels("/").build(),
                Locale.ENGLISH);
        try {
            Fields body =
                    Fields.parse(Arrays.copyOfRange(bytes, Math.min(1, bytes.length), bytes.length), route.keys());
            assertThat(route.answer(Query.of(caller, body, new Contents(), new Drafts()))
                            .join()
                            .status())
                    .isEqualTo(200);
        } catch (HttpRefusal refusal) {
            assertThat(refusal.status).isBetween(400, 499);
        }
        assertThat(store.snapshot().history().after(2))
                .allMatch(entry -> (admin || entry.difference().keepsLayout())
                        && "a".equals(entry.event().author()));
        return store.snapshot().version() - 2;
    }

    @Test
    void requests(@TempDir Path corpus) throws Exception {
        String view = "'view':{'search':'1 a','filter':'changed','folded':['g'],'starred':['3'],'baseline':0}";
        String range = "'range':{'version':0,'from':{'row':'e'},'to':{'row':'3','column':'B'},'view':{'filter':'all'}}";
        String draft = "'draft':{'owner':'" + UUID.nameUUIDFromBytes("a".getBytes(UTF_8))
                + "','edits':['0 CELLS {\\'type\\':\\'toggle\\',\\'columns\\':[\\'T\\']}','1 ROLE {\\'kind\\':\\'add\\',\\'name\\':\\'m\\'}','2 MINE ']}";
        List<String> samples = List.of(
                "0{'count':9,'first':1,'seen':1,'words':true,'keep':[{'row':'1','line':2}],'at':{'row':'2'}," + view
                        + "," + range + "}",
                "1{'type':'toggle','seen':1,'extend':true,'value':'on','at':{'column':'B','band':true}," + range + "}",
                "1{'type':'paste','seen':2,'at':{'row':'1','column':'B'},'text':'TRUE\\tmixed'}",
                "1{'type':'set','seen':0,'value':'mixed','at':{'row':'g','column':'T'}}",
                "2{'type':'undo','seen':2,'rows':['3']," + view + "}",
                "3{'seen':0,'labels':true,'at':{'row':'e'}}",
                "4{'seen':2,'at':{'row':'3','column':'T'}}",
                "8{'count':9,'view':{'past':1,'column':['A','B'],'filter':'different'}," + draft + "}",
                "9{'type':'save','seen':2,'reason':'r'," + draft + "}",
                "9{'type':'role','seen':2,'role':{'kind':'copy','role':'A','name':'n'}}",
                "9{'type':'restore','seen':2,'to':0}",
                ":{'type':'theirs','seen':2,'edits':1,'at':{'row':'3','column':'T'}," + draft + "}",
                "={'type':'role','seen':2,'role':{'kind':'extend','role':'A','others':['T']}," + draft + "}",
                ">{'before':3,'row':'e','column':'T','author':'a','since':'2026-01-01T00:00:00Z'}",
                "?{'until':'2999-01-01T00:00:00Z'}");
        for (String sample : samples) {
            assertThat(eventsLoggedBy(sample.replace('\'', '"').getBytes(UTF_8)))
                    .as(sample)
                    .isEqualTo(sample.startsWith("1") || sample.startsWith("9") ? 1 : 0);
            Files.writeString(corpus.resolve("sample" + samples.indexOf(sample)), sample.replace('\'', '"'));
        }
        Process fuzzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+EnableDynamicAgentLoading",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + getClass().getName(),
                        "--instrumentation_includes=dev.checkgrid.**",
                        "-runs=" + Integer.getInteger("fuzz.runs", 20_000),
                        "-seed=" + Integer.getInteger("fuzz.seed", 1),
                        "-max_total_time=100",
                        "-verbosity=0",
                        "-print_final_stats=1",
                        corpus.toString())
                .directory(corpus.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(fuzzer.getInputStream().readAllBytes(), UTF_8);
        assertThat(fuzzer.waitFor()).as(output).isZero();
        assertThat(output).contains("number_of_executed_units");
    }
}
