package dev.checkgrid.web;

import static dev.checkgrid.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import io.vavr.control.Try;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Save and Cancel, under a real mouse and keyboard, with a second admin at work. */
class DraftsInBrowserTest extends InChromium {
    private volatile UnaryOperator<Access> access = Access::withDrafts;

    private void open() {
        show(roles(), each -> access.apply(each), "/");
    }

    @Test
    void editsAreMarkedCountedUndoneAndSavedAsOneStepWithAReason() {
        open();
        user.run("window.dirt = []; root.host.addEventListener('change', () => dirt.push(root.host.dirty))");
        user.click("Edit, Editor");
        user.click("Pay, Admin");
        user.click("Pay, Viewer");
        user.chord(Keys.CONTROL, "z");
        user.reads("Undo: Check Pay for Viewer");
        user.shows(".draft", "3 unsaved changes");
        assertThat(user.names("[data-changed]")).containsExactly("View, Editor", "Edit, Editor", "Pay, Admin");
        assertThat(user.box("Pay, Admin").getAttribute("aria-description")).isEqualTo("not saved");
        assertThat(store.snapshot().version()).isZero();

        user.press("Save");
        user.shows("dialog", "Save these changes?", "Admin", "Revoked Pay", "Editor", "Granted View, Edit");
        user.keys("<b>Ticket</b> 7", Keys.ENTER);
        user.reads("Saved.");
        user.shows(".draft", "No unsaved changes");
        assertThat(store.snapshot().history().events())
                .singleElement()
                .satisfies(event -> assertThat(event.meta()).containsEntry("reason", "<b>Ticket</b> 7"));
        hasOn("Editor", "View", "Edit");
        eventually(() -> assertThat(user.<List<Boolean>>run("return dirt"))
                .startsWith(true)
                .endsWith(false));
    }

    @Test
    void aKeyThatIsHeldDownNeitherClicksAgainNorConfirmsTheDialogThatItHasOpened() {
        open();
        user.click("Pay, Editor");
        user.shows(".draft", "One unsaved change");
        user.repeatKey("Space", ' ');
        user.find("[data-do=save]").sendKeys(Keys.ENTER);
        user.shows("dialog", "Editor", "Granted Pay");
        user.repeatKey("Enter", '\r');
        user.keys("Read first", Keys.ENTER);
        user.reads("Saved.");
        assertThat(store.snapshot().history().events())
                .singleElement()
                .satisfies(event -> assertThat(event.meta()).containsEntry("reason", "Read first"));
    }

    @Test
    void aDoubleClickInADialogOrAMenuDoesNotReachTheBoxUnderIt() {
        show(numbered(30).columns("C", "D", "E", "F", "G", "H", "I", "J", "K", "L"), Access::withDrafts, "/");
        user.run("""
            window.presses = 0;
            addEventListener('pointerdown', (event) => {
              presses += event.button === 0 && event.composedPath().some((part) => part.role === 'grid');
            }, true);""");
        user.hands().contextClick(user.box("r01, A")).perform();
        user.doubleClick(user.find(".menu [data-choice=why]"));
        user.reads("is not checked");
        user.hasFocusOn("r01, A");

        user.click("r00, A");
        user.shows(".draft", "One unsaved change");
        user.press("Cancel");
        user.doubleClick(user.find("dialog[open] [type=submit]"));
        assertThat(user.<Long>run("return presses"))
                .as("one click, and the two that came through")
                .isEqualTo(3);
        user.shows(".draft", "No unsaved changes");

        user.click("r00, B");
        user.shows(".draft", "One unsaved change");
        user.doubleClick(user.find("[data-do=save]"), () -> user.shows("dialog", "Granted r00"));
        user.keys("Typed at once", Keys.ENTER);
        user.reads("Saved.");
        assertThat(store.snapshot().checked(Area.all())).containsExactly(new Cell("r00", "B"));
    }

    @Test
    void aDraftSurvivesAReloadAndAnotherNodeAndLeavingAsksFirst() {
        open();
        user.click("Pay, Editor");
        user.shows(".draft", "One unsaved change");
        assertThat(user.<Boolean>run("return dispatchEvent(new Event('beforeunload', {cancelable: true}))"))
                .isFalse();
        int port = node.port();
        node.close();
        node = new Node(
                new CheckGridServlet(Node.editing(store, ViewSettings.none()).andThen(access)), port);
        user.open(node.url("/"));
        user.shows(".draft", "One unsaved change");

        user.press("Cancel");
        user.press("Keep editing");
        user.press("Cancel");
        user.press("Discard");
        user.shows(".draft", "No unsaved changes");
        user.open(node.url("/"));
        user.shows(".draft", "No unsaved changes");
        assertThat(store.snapshot().version()).isZero();
    }

    @Test
    void othersChangesArriveAndAClashIsMarkedAndSettled() {
        open();
        user.click("Pay, Editor");
        user.click("Pay, Viewer");
        user.shows(".draft", "2 unsaved changes");
        other(Events.set(Area.row("Pay"), State.ON));
        other(Events.set(Area.row("Pay"), State.OFF));
        user.shows(".draft", "clash with what second has saved");
        user.sees("""
            ~ ~~~ All
            ~ x.x View
            ~ ..x Edit
            ~ xx. Pay
            """);
        assertThat(user.names("[data-clash]")).containsExactly("Pay, Viewer", "Pay, Editor");

        user.hands().contextClick(user.box("Pay, Viewer")).perform();
        user.press("Take theirs");
        eventually(() -> assertThat(user.names("[data-clash]")).containsExactly("Pay, Editor"));
        user.press("Keep all mine");
        user.press("Save");
        user.shows("dialog", "Editor", "Granted Pay");
        user.press("Save");
        hasOn("Editor", "Pay");
        hasOn("Viewer", "View");
    }

    @Test
    void aSaveThatAnotherHasOvertakenChangesNothingAndSaysSo() {
        open();
        user.click("Edit, Editor");
        user.press("Save");
        user.shows("dialog", "Granted View, Edit");
        other(Events.toggle("View", "Editor"));
        other(Events.toggle("View", "Editor"));
        user.press("Save");

        user.shows("dialog .error", "second");
        assertThat(store.snapshot().version()).isEqualTo(2);
        user.keys(Keys.ESCAPE);
        user.press("Take all theirs");
        user.shows(".draft", "No unsaved changes");
    }

    @Test
    void aReasonOutlastsAClashButNotItsDraft() {
        open();
        user.click("Pay, Editor");
        user.press("Save");
        user.shows("dialog", "Granted Pay");
        other(Events.toggle("Pay", "Editor"));
        other(Events.toggle("Pay", "Editor"));
        user.keys("Ticket 7", Keys.ENTER);
        user.shows("dialog .error", "clash");
        user.keys(Keys.ESCAPE);
        user.press("Keep all mine");
        user.press("Save");
        user.shows("dialog", "Granted Pay");
        user.keys(Keys.ENTER);
        user.reads("Saved.");

        user.click("Pay, Viewer");
        user.press("Save");
        user.shows("dialog", "Viewer", "Granted Pay");
        user.keys(Keys.ENTER);
        eventually(() -> assertThat(store.snapshot().history().events())
                .extracting(event -> event.meta().get("reason"))
                .containsExactly(null, null, "Ticket 7", null));
    }

    @Test
    void theGuardIsAskedAtEachEditAndAtTheSave() {
        AtomicBoolean frozen = new AtomicBoolean();
        store = GridStore.builder()
                .guard((event, before, change) -> Optional.of("Ask finance.")
                        .filter(no -> frozen.get()
                                || change.granted().anyMatch(cell -> cell.row().equals("Pay"))))
                .inMemory(roles().build());
        open();
        user.click("Pay, Editor");
        user.reads("Ask finance.");
        user.click("View, Editor");
        user.press("Save");
        user.shows("dialog", "Granted View");
        frozen.set(true);
        user.press("Save");

        user.shows("dialog .error", "Ask finance.");
        assertThat(store.snapshot().version()).isZero();
    }

    @Test
    void aDraftIsNeverShownToOrSavedBySomeoneElse() {
        open();
        user.click("Pay, Editor");
        user.shows(".draft", "One unsaved change");
        access = each -> each.withDrafts().withAuthor("third");
        user.open(node.url("/"));
        user.shows(".draft", "unsaved changes of someone else");
        assertThat(user.names("[data-changed]")).isEmpty();

        access = Access::withDrafts;
        user.open(node.url("/"));
        user.shows(".draft", "One unsaved change");
    }

    @Test
    void aDraftIsMadeAndSavedByKeyboardAlone() {
        open();
        user.run("root.querySelector('[role=grid]').focus()");
        user.keys(Keys.RIGHT, Keys.SPACE);
        user.shows(".draft", "One unsaved change");
        user.keys(Keys.TAB, Keys.TAB, Keys.ENTER);
        user.shows("dialog", "Granted View");
        user.keys(Keys.ENTER);
        hasOn("Editor", "View");
    }

    @Test
    void aSaveIsRefusedIfARoleThatItListedHasAnotherNameByThen() {
        open();
        user.click("Pay, Editor");
        user.press("Save");
        user.shows("dialog", "Editor", "Granted Pay");
        other(Events.renameColumn("Editor", "Guest"));
        user.press("Save");

        user.shows("dialog", "Guest", "Granted Pay", "changed the whole grid");
        hasOn("Editor");
        user.press("Save");
        hasOn("Editor", "Pay");
    }

    @Test
    void keepingAllMineKeepsWhatCanBeKeptAndSaysWhatCannot() {
        open();
        user.click("Pay, Editor");
        user.click("Pay, Viewer");
        user.shows(".draft", "2 unsaved changes");
        other(Events.toggle("Pay", "Viewer"));
        other(Events.batch("", Events.toggle("Pay", "Viewer"), Events.removeColumns("Editor")));
        user.shows(".draft", "Editor (removed)");
        user.press("Why?");
        user.press("Keep all mine");
        user.reads("is on, so nothing was changed");
        user.press("Why?");
        user.press("Keep all mine");

        user.reads("One of your edits could not be kept");
        user.shows(".draft", "One unsaved change");
        assertThat(user.<String>run("return root.activeElement?.role")).isEqualTo("grid");
    }

    @Test
    void aSaveThatIsOnItsWayCannotSeemToBeCancelled() {
        open();
        user.click("Pay, Editor");
        user.press("Save");
        user.shows("dialog", "Granted Pay");
        CountDownLatch answer = new CountDownLatch(1);
        node.filter = (request, response, chain) -> {
            Try.run(answer::await).get();
            chain.doFilter(request, response);
        };
        user.keys(Keys.ENTER, Keys.ESCAPE, Keys.ESCAPE);
        user.shows("dialog[open]", "can no longer be cancelled");
        answer.countDown();
        user.reads("Saved.");
        user.find("dialog:not([open])");
    }
}
