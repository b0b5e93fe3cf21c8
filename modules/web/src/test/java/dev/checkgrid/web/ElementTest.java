package dev.checkgrid.web;

import static dev.checkgrid.model.State.ON;
import static dev.checkgrid.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.store.Forgetting;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The element in a host's page, under a real mouse, keyboard and finger, while someone else is writing. */
class ElementTest extends InChromium {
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
        user.click(user.find("input"));
        user.keys(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.UP, Keys.UP);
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

    /** A driver cannot reach the browser's own list, so this sends what Chromium does when a suggestion is picked. */
    @Test
    void aKeyEventWithoutAKeyIsNoScriptError() {
        show(numbered(3));
        user.box("r00, A");
        assertThat(user.<List<String>>run("""
                    const errors = [];
                    addEventListener('error', (event) => errors.push(event.message));
                    root.querySelector('[type=search]').dispatchEvent(new Event('keydown', {bubbles: true}));
                    return errors;""")).isEmpty();
    }

    @Test
    void aRefusalGoesWithTheNextKeyAndANewFirstRowIsSeen() {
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
        assertThat(user.text(".message")).isEmpty();
        eventually(
                () -> assertThat(user.<Boolean>run("return root.host.pending")).isFalse());
        other(Events.addRows(Place.before("r00"), Row.of("new")));
        user.box("new, A");
        assertThat(user.<Long>run("return root.querySelector('[role=grid]').scrollTop"))
                .isZero();
    }

    @Test
    void aMessageDoesNotCoverTheRowThatKeysHaveReachedAndItsGoingMisleadsNoClick() {
        show(numbered(60));
        user.click("r00, A");
        hasOn("A", "r00");
        user.chord(Keys.CONTROL, Keys.END);
        user.hasFocusOn("r59, B");
        user.keys(Keys.F1);
        user.reads("r59");
        eventually(() -> assertThat(user.<Boolean>run(
                        "return arguments[0].getBoundingClientRect().bottom <= root.querySelector('.bar').getBoundingClientRect().top",
                        user.box("r59, B")))
                .isTrue());

        user.click("r55, A");
        hasOn("A", "r00", "r55");
        user.find("[aria-label='r55, A'][aria-checked=true]:not([aria-busy])");
        user.hands().click().perform();
        user.reads("moved under the pointer");
        hasOn("A", "r00", "r55");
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
        // Edits go in order, so one that was sent by mistake would come before this.
        user.keys(Keys.SPACE);
        hasOn("A", "r03");
        assertThat(store.snapshot().version()).isEqualTo(3);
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
        user.chromium().setPermission("clipboard-read", "granted");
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
        user.reads("It comes from this step: Check Write for Dev, by first");
        user.reads("Dev has Read, because Write requires it.");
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

    @Test
    void undoByKeyIsTheGridsAfterAButtonAndOnAnyLayout() {
        show(numbered(3));
        search("r0");
        Stream.of("r00, A", "r01, A", "r02, A").forEach(user::click);
        hasOn("A", "r00", "r01", "r02");
        user.click(user.find(".undo"));
        user.chord(Keys.CONTROL, "z");
        hasOn("A", "r00");
        user.run("root.querySelector('.redo').focus()");
        user.chromium()
                .executeCdpCommand(
                        "Input.dispatchKeyEvent",
                        Map.of(
                                "type",
                                "rawKeyDown",
                                "modifiers",
                                2,
                                "key",
                                "я",
                                "code",
                                "KeyZ",
                                "windowsVirtualKeyCode",
                                90));
        hasOn("A");
        assertThat(user.find("input").getDomProperty("value")).isEqualTo("r0");
    }

    @Test
    void theMenuOpensByKeyIsDismissedWithoutAChangeAndGivesWayToThePagesOwn() {
        show(numbered(3));
        user.chromium().setPermission("clipboard-read", "granted");
        user.click("r00, A");
        hasOn("A", "r00");
        user.chord(Keys.SHIFT, Keys.F10);
        user.keys(Keys.UP, Keys.UP, Keys.ENTER);
        eventually(() -> assertThat(user.<String>run("return navigator.clipboard.readText()"))
                .isEqualTo("TRUE"));
        user.hands().contextClick(user.box("r02, B")).perform();
        user.click(user.find(":popover-open [data-choice=paste]"));
        hasOn("B", "r02");

        user.hands().contextClick(user.box("r02, B")).perform();
        user.find(":popover-open");
        user.click("r01, A");
        user.run(
                "document.addEventListener('contextmenu', (event) => { event.preventDefault(); document.title = root.host.focused.row; })");
        user.hands().contextClick(user.box("r01, B")).perform();
        eventually(() -> assertThat(user.driver.getTitle()).isEqualTo("r01"));
        assertThat(user.<Object>run("return root.querySelector(':popover-open')"))
                .isNull();
        user.keys(Keys.SPACE);
        hasOn("B", "r01", "r02");
        hasOn("A", "r00");
    }

    @Test
    void aTapJustAfterARowWasAddedAboveIsRefusedAndALongPressOpensTheMenu() {
        user.becomePhone(375, 720);
        show(numbered(4));
        stretchTheMoment();
        other(Events.addRows(Place.before("r00"), Row.of("new")));
        user.box("new, A");
        user.touch(user.box("r01, A"), 0);
        user.reads("moved under the pointer");
        user.touch(user.box("r02, A"), 0);
        hasOn("A", "r02");

        user.touch(user.box("r02, A"), 0, Duration.ofMillis(1_200));
        user.touch(user.find(":popover-open [data-choice=why]"), 0);
        user.reads("A for r02 is checked.");
        assertThat(store.snapshot().version()).isEqualTo(2);
    }

    @Test
    void aColumnOfAHundredThousandRowsIsCopiedOntoAnother() {
        show(numbered(100_000));
        other(Events.toggle("r99999", "A"));
        user.find("[aria-label='all rows, A'][aria-checked=mixed]");
        user.chromium().setPermission("clipboard-read", "granted");
        user.click(user.beside("all rows, A", "text"));
        user.chord(Keys.CONTROL, "c");
        eventually(() -> assertThat(user.<Long>run("return navigator.clipboard.readText().then((text) => text.length)"))
                .isGreaterThan(Uploads.LARGEST_BODY));
        user.keys(Keys.DOWN, Keys.RIGHT);
        user.chord(Keys.CONTROL, "v");
        hasOn("B", "r99999");
        user.reads("This checked B for r99999.");
    }

    @Test
    void whatARuleClearsJustBelowTheEdgeIsNamedWithWhatTheMessageCovers() {
        Grid.Builder grid = numbered(40);
        IntStream.range(1, 40)
                .forEach(i ->
                        grid.rule(Rule.ofRows(Rule.Kind.REQUIRES, "r%02d".formatted(i), "r%02d".formatted(i - 1))));
        show(grid);
        long last = user.run("""
                const edge = root.querySelector('[role=grid]').getBoundingClientRect().bottom;
                return [...root.querySelectorAll('.body [role=row]')].findLastIndex((row) => row.getBoundingClientRect().bottom <= edge)""");
        other(Events.toggle("r%02d".formatted(last + 3), "A"));
        user.open(node.url("/"));
        user.click("r%02d, A".formatted(last));
        user.reads("r%02d, r%02d, r%02d, r%02d for A.".formatted(last, last + 1, last + 2, last + 3));
    }

    /** The moment for which a gesture is held back must not run out on a busy machine. */
    private static void stretchTheMoment() {
        user.run(
                "const real = setTimeout; window.setTimeout = (work, delay, ...more) => real(work, delay >= 1000 ? 60000 : delay, ...more)");
    }

    @Test
    void spaceOrAClickOnASummaryBoxThatAnotherHasJustChangedIsHeldBack() {
        show(numbered(2));
        stretchTheMoment();
        user.click("r00, A");
        user.sees("~ ~. All\n~ x. r00\n. .. r01\n");
        other(Events.toggle("r01", "A"));
        user.find("[data-by]");
        user.click("all rows, A");
        user.reads("has just changed");
        user.keys(Keys.DOWN, Keys.RIGHT);
        other(Events.toggle("r01", "B"));
        user.find("[data-by] [aria-label='r01, B']");
        user.keys(Keys.SPACE);
        user.reads("has just changed");
        assertThat(store.snapshot().version()).isEqualTo(3);
    }

    @Test
    void aCopyWaitsForTheUsersClickAndAPasteForTheCopy() {
        show(numbered(3));
        user.chromium().setPermission("clipboard-read", "granted");
        user.click("r02, B");
        user.run("""
                const real = fetch;
                const gate = new Promise((open) => { window.open = open; });
                window.fetch = (url, init) => window.broken && /copy/.test(url) ? Promise.reject(new TypeError()) : gate.then(() => real(url, init));
                return navigator.clipboard.writeText('FALSE');""");
        user.click("r00, A");
        user.chord(Keys.CONTROL, "c");
        user.keys(Keys.DOWN);
        user.chord(Keys.CONTROL, "v");
        user.run("window.open()");
        hasOn("A", "r00", "r01");

        user.run("window.broken = true");
        user.keys(Keys.DOWN);
        user.chord(Keys.CONTROL, "c");
        user.reads("Nothing was copied");
    }

    @Test
    void aPageGoesOnWhenItsRangeAndItsBaselineAreForgotten() {
        show(numbered(4));
        user.click("r00, A");
        hasOn("A", "r00");
        user.chord(Keys.SHIFT, Keys.DOWN);
        user.find("[aria-selected=true]");
        other(Events.toggle("r03", "B"));
        store.forget(Forgetting.before(2)).join();

        eventually(() -> assertThat(user.names("[aria-selected=true]")).isEmpty());
        user.click("r02, A");
        hasOn("A", "r00", "r02");
        user.find("select").sendKeys("Changed");
        eventually(() -> assertThat(user.text(".matches")).isEqualTo("1 of 4"));
    }
}
