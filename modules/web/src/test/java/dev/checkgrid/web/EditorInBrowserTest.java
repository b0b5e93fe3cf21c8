package dev.checkgrid.web;

import static dev.checkgrid.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.model.Column;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The panels of roles and history, and the features that an application can turn off. */
class EditorInBrowserTest extends InChromium {
    private List<String> labels() {
        return store.snapshot().columns().stream().map(Column::label).toList();
    }

    private void answer(String text) {
        user.find("dialog[open]");
        user.keys(Keys.BACK_SPACE, text, Keys.ENTER);
    }

    private void dialogCloses() {
        user.find("dialog:not([open])");
    }

    @Test
    void nothingOfItIsThereUntilItIsTurnedOn() {
        show(roles(), each -> each, "/");
        assertThat(
                        user.<List<String>>run(
                                "return [...root.querySelectorAll('button')].filter((each) => each.checkVisibility()).map((each) => each.textContent)"))
                .containsExactly("Undo", "Redo", "Why?", "⋯");
    }

    @Test
    void aDoubleClickMovesARoleOnceAndLeavesItPicked() {
        show(roles(), Access::withRoles, "/");
        user.press("Roles");
        user.press("Admin");
        WebElement up = user.find("[data-do=earlier]");
        user.doubleClick(up, () -> user.shows(".panel .list", "Viewer", "Admin", "Editor"));
        user.press("Rename");
        user.shows("dialog", "Rename: Admin");
        assertThat(labels()).containsExactly("Viewer", "Admin", "Editor");
    }

    @Test
    void theDoubleClickThatClosesTheFiltersListDoesNotReachABox() {
        show(roles(), each -> each, "/");
        user.click(user.find("select"));
        user.find("select:open");
        user.driver.executeAsyncScript("setTimeout(arguments[0], 200)");
        user.doubleClick(user.box("Pay, Viewer"));
        assertThat(user.<Boolean>run("return root.host.pending")).isFalse();
        assertThat(store.snapshot().version()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rolesAreAddedCopiedRenamedMovedExtendedAndDeleted(boolean drafts) {
        show(roles(), each -> drafts ? each.withRoles().withDrafts() : each.withRoles(), "/");
        user.press("Roles");
        user.press("Add a role");
        answer(" admin ");
        user.shows("dialog .error", "There already is a role called admin");
        user.chord(Keys.CONTROL, "a");
        answer("");
        user.shows("dialog .error", "A role needs a name");
        answer("<i>Intern</i>");
        dialogCloses();
        user.press("<i>Intern</i>");
        user.press("Extends");
        user.click(user.find("dialog[open] .choice"));
        user.press("OK");
        user.reads("Granted View for <i>Intern</i>");
        user.press("Move up");
        user.shows(".panel .list", "Editor", "Intern", "Admin");
        user.press("Admin");
        user.press("Copy");
        user.find("dialog[open]");
        user.keys(Keys.ENTER);
        dialogCloses();
        user.press("Rename");
        answer("Owner");
        dialogCloses();
        user.press("Delete");
        user.shows("dialog", "Delete Owner?", "Revoked View, Edit, Pay");
        user.press("Delete");
        user.reads("Remove Owner");
        if (drafts) {
            assertThat(store.snapshot().version()).isZero();
            user.press("Save");
            user.shows("dialog", "Granted View");
            user.press("Save");
            user.reads("Saved.");
        }
        assertThat(labels()).containsExactly("Viewer", "Editor", "<i>Intern</i>", "Copy of Admin");
        assertThat(store.snapshot().count(Reads.columnNamed(store.snapshot(), "Copy of Admin")))
                .isEqualTo(3);
    }

    @Test
    void twoRolesAreShownSideBySideWithTheRowsInWhichTheyDiffer() {
        show(roles(), Access::withComparing, "/");
        user.press("Roles");
        user.click(user.find("[aria-label='Show Viewer']"));
        user.click(user.find("[aria-label='Show Admin']"));
        user.find("select").sendKeys("Rows that differ");
        user.sees("""
            ~ .x All matching
            ~ .x Edit
            ~ .x Pay
            """);
        user.press("Show all roles");
        eventually(() -> assertThat(user.text(".matches")).isEqualTo("3 of 3"));
    }

    private void showHistory(UnaryOperator<Access> access, String path) {
        store = GridStore.inMemory(roles().build());
        store.dispatch(Events.toggle("Edit", "Editor")
                .withAuthor("ops")
                .withMeta("reason", "<b>New</b> team")
                .withTime(Instant.parse("2026-03-03T12:00:00Z")));
        other(Events.toggle("Pay", "Admin"));
        show(roles(), access, path);
    }

    @Test
    void theHistoryIsLivePagedAndFiltered() {
        showHistory(Access::withHistory, "/");
        user.press("History");
        user.shows(
                ".steps",
                "Clear Pay for Admin",
                "second",
                "Revoked Pay",
                "Check Edit for Editor",
                "ops",
                "2026",
                "<b>New</b> team",
                "Granted View, Edit");
        IntStream.range(0, 20).forEach(any -> other(Events.toggle("Pay", "Viewer")));
        user.find("[data-id='22']");
        user.press("Older");
        hasSteps("2", "1");
        user.press("Newer");
        user.find("[data-id='22']");

        user.click(user.find("summary"));
        user.find(".filters select").sendKeys("Admin");
        hasSteps("2");
        user.hands().contextClick(user.box("View, Editor")).perform();
        user.press("History of this box");
        hasSteps("1");
        user.press("View, Editor");
        user.find("[data-id='22']");
        user.find(".filters label:nth-child(4) input").sendKeys("03042026");
        hasSteps("1");
        user.find(".filters label:nth-child(2) select").sendKeys("second");
        user.shows(".panel", "There are no such steps.");
    }

    @Test
    void theHistoryStartsAtTheDayInItsFromField() {
        showHistory(Access::withHistory, "/");
        user.press("History");
        hasSteps("2", "1");
        user.click(user.find("summary"));
        user.find(".filters label:nth-child(3) input").sendKeys("03062026");
        hasSteps("2");
    }

    private void hasSteps(String... versions) {
        eventually(() -> assertThat(user.<List<String>>run(
                        "return [...root.querySelectorAll('.version')].map((each) => each.textContent)"))
                .containsExactly(versions));
    }

    @Test
    void aStepShowsItsGridReadOnlyAndIsRestoredAfterAReview() {
        showHistory(Access::withRestore, "/");
        user.press("History");
        user.press("1Check Edit");
        eventually(() -> assertThat(user.names("[data-changed]")).containsExactly("View, Editor", "Edit, Editor"));
        user.click("Pay, Viewer");
        user.reads("This is an old version");
        user.press("Restore");
        user.shows("dialog", "Restore version 1?", "Admin", "Granted Pay");
        user.keys("Too early", Keys.ENTER);

        hasOn("Admin", "View", "Edit", "Pay");
        user.find(".past[hidden]");
        user.shows(".steps", "Restore version 1", "first", "Too early");
    }

    @Test
    void theHistoryIsDownloadedAsCsv(@TempDir Path folder) {
        showHistory(Access::withHistory, "/");
        user.chromium()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        user.press("History");
        user.press("Download CSV");
        eventually(() -> assertThat(Files.readAllLines(folder.resolve("history.csv")))
                .hasSize(4)
                .last()
                .asString()
                .contains("second,Clear Pay for Admin,revoked"));
    }

    @Test
    void featuresThatAreTurnedOffAreGoneAndDoNothing() {
        show(
                roles(),
                each -> each.without(Feature.CORNER_HEADER)
                        .without(Feature.ROW_HEADERS)
                        .without(Feature.STARS)
                        .without(Feature.SEARCH)
                        .without(Feature.MENU),
                "/");
        WebElement corner = user.find(".head [data-label] .box");
        assertThat(corner.getAttribute("aria-checked")).isNull();
        assertThat(user.<Long>run(
                        "return root.querySelectorAll('[data-label] [aria-checked], .star:not([hidden])').length"))
                .isZero();
        user.click(corner);
        user.keys(Keys.SPACE, Keys.F1, Keys.DELETE);
        user.reads("There is no box here");
        user.click("Pay, Viewer");

        hasOn("Viewer", "View", "Pay");
        assertThat(store.snapshot().version()).isOne();
        assertThat(user.find(".toolbar").getText())
                .containsIgnoringWhitespaces("UndoRedo")
                .doesNotContain("Why?");
    }

    @ParameterizedTest
    @CsvSource({"light, ltr, 1200", "dark, rtl, 1200", "light, ltr, 375"})
    void everyPartIsCleanUnderAxe(String scheme, String direction, int width) throws IOException {
        user.becomePhone(width, 720);
        user.chromium()
                .executeCdpCommand(
                        "Emulation.setEmulatedMedia",
                        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        showHistory(each -> each.withDrafts().withRoles().withRestore(), "/?dir=" + direction);
        String name = "editor-" + scheme + "-" + width + "-";
        user.click("Pay, Editor");
        user.click("Edit, Admin");
        user.press("Roles");
        user.press("Editor");
        user.find(".actions");
        looksRight(name + "roles");
        user.press("Save");
        user.shows("dialog", "Revoked Edit");
        looksRight(name + "save");
        user.press("Cancel");
        other(Events.toggle("Pay", "Editor"));
        user.press("History");
        user.find("[data-id='3']");
        looksRight(name + "history");
        user.press("2Clear");
        user.shows(".past", "This is version 2");
        looksRight(name + "past");
    }

    private static void looksRight(String picture) throws IOException {
        user.photograph(picture);
        assertThat(user.violations()).isEmpty();
        assertThat(user.<Boolean>run("return document.documentElement.scrollWidth <= innerWidth"))
                .isTrue();
    }
}
