package dev.checkgrid.web;

import static dev.checkgrid.model.State.ON;
import static dev.checkgrid.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The element in a host's page, under a real mouse, keyboard and finger, while someone else is writing. */
class ElementTest {
    private static Browser user;
    private GridStore store;
    private Node node;

    @BeforeEach
    void arrive() {
        user = user == null ? new Browser() : user;
    }

    @AfterEach
    void leave() {
        if (node != null) {
            assertThat(user.driver.manage().logs().get(LogType.BROWSER).getAll())
                    .extracting(LogEntry::getMessage)
                    .allMatch(line -> line.contains("Failed to load resource"));
            user.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
            user.driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
            user.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
            user.driver.get("about:blank");
            node.close();
        }
    }

    @AfterAll
    static void quit() {
        if (user != null) {
            user.close();
            user = null;
        }
    }

    private static Grid.Builder numbered(int rows) {
        return Grid.builder()
                .columns("A", "B")
                .rows(IntStream.range(0, rows).mapToObj("r%02d"::formatted).toArray(String[]::new));
    }

    private static Grid.Builder permissions() {
        return Grid.builder()
                .columns("Read", "Write")
                .requiresColumns("Write", "Read")
                .rows(
                        Row.of("Owner").withOn("Write").withLocked("Write"),
                        Row.group("Team", "Team", Row.of("Dev"), Row.of("QA").withNote(Note.of("Until May"))),
                        Row.of("Guest"))
                .absent(Area.cell("Guest", "Write"));
    }

    private void show(Grid.Builder grid) {
        show(GridStore.inMemory(grid.build()), ViewSettings.none(), "");
    }

    private void show(GridStore shown, ViewSettings settings, String query) {
        store = shown;
        node = new Node(Node.editing(store, settings));
        user.open(node.url("/" + query));
    }

    private void other(Event event) {
        assertThat(store.dispatch(event.withAuthor("second")).join().isApplied())
                .isTrue();
    }

    private void hasOn(String column, String... rows) {
        eventually(
                () -> assertThat(store.snapshot().checked(Area.column(column)).map(Cell::row))
                        .containsExactly(rows));
    }

    private void search(String text) {
        user.click(user.find("input"));
        user.keys(text);
    }

    @Test
    void headersRulesLocksAndAbsentCellsWorkAsOnTheDesktop() {
        show(
                GridStore.inMemory(permissions().build()),
                ViewSettings.builder().lockReason(Area.all(), "Owners write.").build(),
                "");
        user.click("Team group, Write");
        user.sees("~ ~x All\nx xx Owner\nx xx Team\nx xx Dev\nx xx QA\n. .  Guest\n");
        assertThat(user.box("Owner, Read").getAttribute("aria-description"))
                .isEqualTo("Held by the lock on Write for Owner: Owners write.");
        user.click("Owner, Write");
        user.reads("Write for Owner is locked. Owners write.");
        user.click(user.box("Guest, Write, does not apply"));
        user.reads("does not apply");
        user.click(user.beside("Team group, all columns", "fold"));
        user.sees("~ ~x All\nx xx Owner\nx xx Team\n. .  Guest\n");
        user.keys(Keys.ESCAPE);
        eventually(() -> assertThat(user.text(".message")).isEmpty());
        assertThat(store.snapshot().history().events()).singleElement().returns("first", Event::author);
    }

    @Test
    void theKeyboardReachesEveryBoxAndTheGridIsOneTabStop() {
        show(
                GridStore.inMemory(numbered(300).build()),
                ViewSettings.builder().band("Both", "A", "B").build(),
                "");
        user.click(user.find(".why"));
        user.keys(Keys.TAB, Keys.UP, Keys.UP);
        user.hasFocusOn("all rows, Both");
        user.chord(Keys.CONTROL, Keys.END);
        user.keys(Keys.UP, Keys.LEFT, Keys.SPACE);
        hasOn("A", "r298");
        user.chord(Keys.CONTROL, Keys.HOME);
        user.hasFocusOn("all rows, all columns");
        user.keys(Keys.DOWN, Keys.DOWN, Keys.END);
        user.chord(Keys.CONTROL, "d");
        eventually(() -> assertThat(user.text(".body .text")).isEqualTo("r01"));
        user.keys(Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.PAGE_UP, Keys.PAGE_UP);
        user.hasFocusOn("r01, Both / B");
        user.keys(Keys.TAB);
        assertThat(user.driver.switchTo().activeElement().getText()).isEqualTo("After");
    }

    @Test
    void aRangeKeepsItsRowsAndTakesInNoOthers() {
        show(numbered(7));
        user.click("r01, A");
        hasOn("A", "r01");
        eventually(
                () -> assertThat(user.box("r01, A").getAttribute("aria-busy")).isNull());
        user.shiftClick("r03, A");
        hasOn("A", "r01", "r02", "r03");
        user.keys(Keys.RIGHT);
        user.chord(Keys.SHIFT, Keys.DOWN, Keys.DOWN);
        user.hasFocusOn("r05, B");
        other(Events.addRows(Place.before("r04"), Row.of("between")));
        user.box("between, B");
        eventually(() -> assertThat(user.names("[aria-selected=true]")).containsExactly("r03, B", "r04, B", "r05, B"));
        user.keys(Keys.SPACE);
        hasOn("B", "r03", "r04", "r05");
        user.chord(Keys.CONTROL, "a");
        user.keys(Keys.SPACE);
        eventually(() -> assertThat(store.snapshot().header(Area.all())).isEqualTo(ON));
    }

    @Test
    void aClickOnABoxThatAnotherHasJustChangedUnderThePointerIsHeldBackOnce() {
        show(numbered(4));
        user.pointAt(user.box("r01, A"));
        other(Events.toggle("r01", "A"));
        user.find("[aria-label='r01, A'][aria-checked=true]");
        user.hands().click().perform();
        eventually(() -> assertThat(user.text(".message")).contains("has just changed"));
        hasOn("A", "r01");
        user.hands().click().perform();
        hasOn("A");
    }

    @Test
    void aSpaceThatIsTypedAheadOfASearchActsOnItsMatch() {
        show(numbered(40));
        user.click("r00, A");
        hasOn("A", "r00");
        user.chord(Keys.CONTROL, "f");
        user.run(
                "const real = fetch; window.fetch = async (...all) => { await new Promise((later) => setTimeout(later, 300)); return real(...all); }");
        user.keys("r29", Keys.ENTER, Keys.SPACE);

        hasOn("A", "r00", "r29");
    }

    @Test
    void aRefusalOutlivesTheNextClickAndANewFirstRowIsSeen() {
        show(
                GridStore.builder()
                        .guard((event, grid, change) ->
                                change.changes(new Cell("r00", "A")) ? Optional.of("Not that one.") : Optional.empty())
                        .inMemory(numbered(40).build()),
                ViewSettings.none(),
                "");
        user.click(user.box("r01, B"));
        hasOn("B", "r01");
        user.keys(Keys.UP, Keys.LEFT, Keys.SPACE);
        user.find(".message:not(:empty)");
        user.keys(Keys.DOWN, Keys.SPACE);
        hasOn("A", "r01");
        assertThat(user.text(".message")).isEqualTo("Not that one.");
        eventually(
                () -> assertThat(user.<Boolean>run("return root.host.pending")).isFalse());
        other(Events.addRows(Place.before("r00"), Row.of("new")));
        user.box("new, A");
        assertThat(user.<Long>run("return root.querySelector('[role=grid]').scrollTop"))
                .isZero();
    }

    @Test
    void aClickNeverFallsOnTheRowThatSlidUnderThePointer() {
        show(numbered(4));
        user.pointAt(user.box("r01, A"));
        other(Events.removeRows("r01"));
        user.sees(". .. All\n. .. r00\n. .. r02\n. .. r03\n");
        user.hands().click().perform();
        user.reads("moved under the pointer");
        user.hands().clickAndHold().perform();
        other(Events.removeRows("r02"));
        user.sees(". .. All\n. .. r00\n. .. r03\n");
        user.hands().release().perform();
        user.reads("no longer shown");
        user.keys(Keys.SPACE, Keys.DOWN);
        user.hasFocusOn("r03, A");
        assertThat(store.snapshot().version()).isEqualTo(2);
    }

    @Test
    void onlyVisibleRowsAreDrawnAndTheViewStaysPutWhenARowIsAddedAbove() {
        show(numbered(100_000));
        user.run(
                "root.querySelector('[role=grid]').scrollTop = root.querySelector('.probe').getBoundingClientRect().height * 50000");
        user.pointAt(user.box("r50003, A"));
        other(Events.addRows(Place.before("r00"), Row.of("far")));
        user.find("[aria-rowcount=\"100002\"]");
        user.hands().click().perform();
        hasOn("A", "r50003");
        assertThat(user.names(".body .cell")).hasSizeLessThan(150);
    }

    @Test
    void searchAndFilterLeaveHeadersOnlyWhatIsShown() {
        show(permissions());
        search("may read");
        user.sees(". . All matching\n. . Team\n. . QA\n");
        assertThat(user.text(".matches")).isEqualTo("1 of 4, 1 of 2 columns");
        user.click("all matching rows, Read");
        hasOn("Read", "Owner", "QA");
        user.keys(Keys.ESCAPE);
        user.box("Guest, Read");
        user.find("select").sendKeys("Changed");
        user.sees("~ x. All matching\n~ x. Team\n~ x. QA\n");
    }

    @Test
    void theClipboardCopiesOneColumnToAnother() {
        show(numbered(3));
        other(Events.toggle("r01", "A"));
        user.sees("~ ~. All\n. .. r00\n~ x. r01\n. .. r02\n");
        user.click(user.beside("all rows, A", "text"));
        user.driver.setPermission("clipboard-read", "granted");
        user.chord(Keys.CONTROL, "c");
        eventually(() -> assertThat(user.<String>run("return navigator.clipboard.readText()"))
                .isEqualTo("\tA\nr00\tFALSE\nr01\tTRUE\nr02\tFALSE"));
        user.click(user.beside("all rows, B", "text"));
        user.chord(Keys.CONTROL, "v");
        hasOn("B", "r01");
    }

    @Test
    void hoveringPreviewsAndWarnsAndACellSaysWhy() {
        show(permissions().atMost(2, Area.column("Write")));
        user.pointAt(user.box("Dev, Write"));
        eventually(() -> assertThat(user.names("[data-previewed]")).containsExactly("Dev, Read", "Dev, Write"));
        user.hands().click().perform();
        hasOn("Write", "Owner", "Dev");
        user.find("[aria-label=\"Dev, Read\"][aria-checked=true]");
        user.pointAt(user.box("QA, Write"));
        assertThat(user.find("[data-refused]").getAttribute("title"))
                .isEqualTo("At most 2 may be checked in Write. Clear another first.");
        user.keys(Keys.LEFT, Keys.F1);
        user.reads("Set by: Check Write for Dev, by first");
        user.reads("Write for Dev checks Read for Dev.");
    }

    @Test
    void aClickShowsAtOnceAsPendingAndThenAsTheServersAnswer() {
        CompletableFuture<Optional<String>> verdict = new CompletableFuture<>();
        show(
                GridStore.builder()
                        .guard((event, grid, change) -> verdict.join())
                        .inMemory(numbered(1).build()),
                ViewSettings.none(),
                "");
        user.run(
                "document.addEventListener('check-grid-rejected', (event) => { document.title = event.detail.kind; })");
        user.click("r00, A");
        user.sees(". .. All\n. ?. r00\n");
        verdict.complete(Optional.of("<b>No</b>"));
        user.reads("<b>No</b>");
        user.sees(". .. All\n. .. r00\n");
        assertThat(user.driver.getTitle()).isEqualTo("veto");
    }

    @Test
    void quickClicksAndUndosAllLandAndAnUndoIsBroughtIntoView() {
        show(numbered(200));
        user.hands().moveToElement(user.box("r00, A")).click().click().click().perform();
        eventually(() -> assertThat(store.snapshot().version()).isEqualTo(3));
        user.chord(Keys.CONTROL, Keys.END);
        user.hasFocusOn("r199, B");
        user.chord(Keys.CONTROL, "z", "z");
        eventually(() -> assertThat(store.snapshot().version()).isEqualTo(5));
        user.find("[aria-label=\"r00, A\"][aria-checked=true]");
    }

    @Test
    void labelsAndNotesStayTextAndThePageSetsLanguageAndDirection() {
        String html = "<img src=x onerror=alert(1)>";
        show(
                GridStore.inMemory(Grid.builder()
                        .columns(Column.of("A", html), Column.of("B"))
                        .rows(Row.of("1", html).withNote(Note.of(html)))
                        .build()),
                ViewSettings.none(),
                "?lang=de&dir=rtl");
        user.sees(". .. Alle\n. .. " + html + "\n");
        assertThat(user.<Object>run("return root.querySelector('img')")).isNull();
        assertThat(user.box("alle Zeilen, B").getRect().x)
                .isLessThan(user.box("alle Zeilen, " + html).getRect().x);
        user.click(html + ", " + html);
        user.keys(Keys.LEFT, Keys.SPACE);
        hasOn("B", "1");
    }

    private void showRoles() {
        List<String> roles = IntStream.range(0, 12)
                .mapToObj("Customer Support Agent, Tier %d"::formatted)
                .toList();
        Grid grid = Grid.builder()
                .title("Roles")
                .columns(roles.toArray(String[]::new))
                .rows(Stream.of("Orders", "Invoices", "Tickets")
                        .map(area -> Row.group(
                                area,
                                area,
                                Stream.of("View", "Edit", "Export", "Delete", "Archive", "Approve")
                                        .map(action -> Row.of(area + action, action)
                                                .withOn(roles.subList(0, action.length())
                                                        .toArray(String[]::new)))
                                        .toList()))
                        .toList())
                .rows(Row.of("Billing").withLocked(roles.get(0)).withNote(Note.of("Ask first")))
                .absent(Area.cell("OrdersDelete", roles.get(11)))
                .build();
        show(
                GridStore.inMemory(grid),
                ViewSettings.builder()
                        .band("Europe", roles.subList(0, 5).toArray(String[]::new))
                        .rowHelp("OrdersExport", "Personal data")
                        .style(ViewSettings.Style.SWITCH, roles.get(2))
                        .style(ViewSettings.Style.RADIO, roles.get(3))
                        .build(),
                "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void twelveLongNamesFitAndAxeFindsNothing(String scheme) throws IOException {
        Path axe = Path.of("node_modules/axe-core/axe.min.js");
        assumeFalse(Files.notExists(axe), "This test needs axe-core: run npm install in modules/web.");
        user.driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        showRoles();
        user.click("Edit in Orders, Customer Support Agent, Tier 7");
        user.click("Delete in Orders, Customer Support Agent, Tier 11, does not apply");
        user.reads("does not apply");
        other(Events.toggle("OrdersView", "Customer Support Agent, Tier 9"));
        user.find("[data-by=second]");
        user.photograph(scheme);
        assertThat(user.<Boolean>run(
                        "const grid = root.querySelector('[role=grid]'); return grid.scrollWidth <= grid.clientWidth"))
                .isTrue();
        user.driver.executeCdpCommand("Runtime.evaluate", Map.of("expression", Files.readString(axe)));
        assertThat(
                        user.<List<String>>run(
                                "return axe.run().then((found) => found.violations.map((each) => each.id + ': ' + each.nodes[0].html + each.nodes[0].failureSummary))"))
                .isEmpty();
    }

    @Test
    void onAPhoneATapChecksAndASwipeOnlyScrolls() throws IOException {
        user.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 720, "deviceScaleFactor", 2, "mobile", true));
        user.driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        showRoles();
        WebElement box = user.box("View in Orders, Europe / Customer Support Agent, Tier 1");
        assertThat(Math.min(box.getRect().width, box.getRect().height)).isGreaterThanOrEqualTo(44);
        user.touch(box, 0);
        eventually(() -> assertThat(store.snapshot().version()).isOne());
        user.touch(user.box("Edit in Orders, Europe / Customer Support Agent, Tier 1"), 90);
        eventually(() -> assertThat(user.text(".place")).isNotEmpty());
        user.photograph("phone");
        assertThat(store.snapshot().version()).isOne();
        assertThat(user.<Long>run("return document.documentElement.scrollWidth"))
                .isEqualTo(375);
    }

    @Test
    void aReaderTakesNoClicksAndSeesNothingOnceTheyMayNoLongerRead() {
        store = GridStore.inMemory(numbered(1).build());
        AtomicBoolean allowed = new AtomicBoolean(true);
        node = new Node(request -> allowed.get() ? Access.read(store) : Access.none());
        user.open(node.url("/"));
        user.click("r00, A");
        user.reads("read-only");
        allowed.set(false);
        other(Events.toggle("r00", "B"));
        user.reads("You may no longer see this grid");
        assertThat(user.names(".cell")).isEmpty();
    }

    @Test
    void anotherSitesPageCanNeitherReadNorEdit() {
        show(numbered(1));
        user.driver.get("http://localhost:" + node.port() + "/grid/check-grid.js");
        assertThat((List<?>) user.driver.executeScript("""
                const body = JSON.stringify({type: 'toggle', seen: 0, at: {}});
                const url = arguments[0];
                const tries = [{headers: {Checkgrid: '1'}}, {}, {mode: 'no-cors', headers: {Checkgrid: '1'}}];
                return Promise.allSettled(tries.map((init) => fetch(url, {method: 'POST', body, ...init}))).then((all) => all.map((each) => each.status));
                """, node.url("/grid/edit?user=first")))
                .hasSize(3)
                .allMatch("rejected"::equals);
        user.driver.manage().logs().get(LogType.BROWSER);
        assertThat(store.snapshot().version()).isZero();
    }

    @Test
    void eightTabsAllFollowAndAllEdit() {
        show(numbered(8));
        String first = user.driver.getWindowHandle();
        for (int i = 1; i < 8; i++) {
            user.driver.switchTo().newWindow(i % 4 == 0 ? WindowType.TAB : WindowType.WINDOW);
            user.open(node.url("/"));
            user.click("r0" + i + ", A");
        }
        other(Events.toggleColumn("B"));
        for (String tab : user.driver.getWindowHandles()) {
            user.driver.switchTo().window(tab);
            user.find("[aria-label=\"r07, all columns\"][aria-checked=true]");
            if (!tab.equals(first)) {
                user.driver.close();
            }
        }
        user.driver.switchTo().window(first);
        other(Events.toggleColumn("A"));
        user.find("[aria-label=\"all rows, all columns\"][aria-checked=true]");
    }
}
