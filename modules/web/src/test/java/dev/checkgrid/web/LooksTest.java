package dev.checkgrid.web;

import static dev.checkgrid.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.WheelInput;

/** What can be seen and read of the element, at each size and in each direction. */
class LooksTest extends InChromium {
    private static final String GRID = "const grid = root.querySelector('[role=grid]');";

    /** Returns the labels of the rows that lie wholly between the header and the lower edge, and inside the window. */
    private static List<String> rowsInSight() {
        return user.run(GRID + """
                const top = root.querySelector('.head').getBoundingClientRect().bottom;
                const bottom = Math.min(innerHeight, grid.getBoundingClientRect().top + grid.clientHeight);
                return [...root.querySelectorAll('.body [role=row]')]
                  .filter((row) => row.getBoundingClientRect().top > top - 1 && row.getBoundingClientRect().bottom < bottom + 2)
                  .map((row) => row.querySelector('.text').textContent);""");
    }

    private static List<String> namesThatAreCut() {
        return user.run("""
                return [...root.querySelectorAll('.text')].filter((text) => {
                  const [own, cell] = [text, text.parentElement].map((part) => part.getBoundingClientRect());
                  return text.scrollWidth > text.clientWidth + 1 || text.scrollHeight > text.clientHeight + 2
                    || own.left < cell.left - 1 || own.right > cell.right + 1 || own.top < cell.top - 1 || own.bottom > cell.bottom + 1;
                }).map((text) => text.textContent);""");
    }

    private static void wheelToTheEnd(String lastRow) {
        WheelInput.ScrollOrigin grid = WheelInput.ScrollOrigin.fromElement(user.find("[role=grid]"));
        for (int turn = 0; turn < 4; turn++) {
            user.hands().scrollFromOrigin(grid, 0, 9_000_000).perform();
            eventually(() -> assertThat(rowsInSight()).hasSizeGreaterThan(8).endsWith(lastRow));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {90, 300_000})
    void theWheelStopsAtTheLastRow(int rows) {
        show(numbered(rows));
        wheelToTheEnd("r" + (rows - 1));
    }

    @Test
    void oneThatIsLoadedInAClosedDialogHasAllItsRowsWhenShown() throws IOException {
        show(numbered(90));
        user.run("""
const dialog = document.body.appendChild(document.createElement('dialog'));
                dialog.style.width = '40em';
                dialog.append(root.host);""");
        user.box("r00, A");
        user.run("document.querySelector('dialog').showModal()");
        user.find(".frame[style*='--label']");
        user.photograph("dialog");
        wheelToTheEnd("r89");
    }

    @Test
    void oneThatIsLoadedInAHiddenTabHasAllItsRowsAndCatchesUpWhenShown() {
        show(numbered(90));
        String tab = user.driver.getWindowHandle();
        user.run("""
                document.addEventListener('visibilitychange', () => {
                  if (document.hidden) root.host.src += '&hidden=' + document.visibilityState;
                });""");
        user.driver.switchTo().newWindow(WindowType.TAB);
        eventually(() ->
                assertThat(node.requests()).anyMatch(request -> request.contains("/window?user=first&hidden=hidden")));
        other(Events.toggle("r89", "B"));
        assertThat(node.requests()).noneMatch(request -> request.contains("/versions?user=first&hidden"));
        user.driver.close();
        user.driver.switchTo().window(tab);
        wheelToTheEnd("r89");
        user.find("[aria-label='r89, B'][aria-checked=true]");
    }

    /** The narrower sizes are what a zoom of 200% leaves. */
    @ParameterizedTest
    @CsvSource({"375, 667, 3", "667, 331, 3", "188, 333, 1", "333, 166, 1", "640, 400, 3"})
    void onAPhoneNamesAreWholeAndRowsAreInSight(int width, int height, int rows) throws IOException {
        user.becomePhone(width, height);
        showRoles(Row.of("users.profile.read"), Row.of("users.profile.write"));
        user.run("""
                document.querySelector('h1').remove();
                document.body.style.margin = '0';
                root.host.style.height = '100dvh';""");
        eventually(() -> {
            assertThat(namesThatAreCut()).isEmpty();
            assertThat(rowsInSight()).hasSizeGreaterThanOrEqualTo(rows).startsWith("users.profile.read");
        });
        user.photograph("phone-" + width);
    }

    @Test
    void namesThatTurnUprightAreWholeAndAllInSight() throws IOException {
        show(Grid.builder()
                .columns(IntStream.range(0, 24)
                        .mapToObj("Regional Administrator %d"::formatted)
                        .toArray(String[]::new))
                .rows("View"));
        user.find(".upright");
        assertThat(namesThatAreCut()).isEmpty();
        assertThat(user.<Boolean>run(GRID + "return grid.scrollWidth <= grid.clientWidth"))
                .isTrue();
        user.photograph("upright");
    }

    @Test
    void rightToLeftTheCountAndABandReadRightly() throws IOException {
        show(
                GridStore.inMemory(numbered(80).build()),
                ViewSettings.builder().band("Regional management", "A").build(),
                "?dir=rtl");
        search("r07");
        eventually(() -> assertThat(user.text(".matches")).isEqualTo("1 of 80"));
        assertThat(user.<Boolean>run("""
                const leftOf = (at) => {
                  const letter = new Range();
                  letter.setStart(root.querySelector('.matches').firstChild, at);
                  letter.setEnd(letter.startContainer, at + 1);
                  return letter.getBoundingClientRect().left;
                };
                return leftOf(0) < leftOf(2) && leftOf(2) < leftOf(5);""")).isTrue();
        assertThat(namesThatAreCut()).isEmpty();
        user.photograph("right-to-left");
    }

    private void showRoles(Row... first) {
        List<String> roles = IntStream.range(0, 12)
                .mapToObj("Customer Support Agent, Tier %d"::formatted)
                .toList();
        Grid grid = Grid.builder()
                .title("Roles")
                .columns(roles.toArray(String[]::new))
                .rows(first)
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
    void twelveLongNamesAreWholeAndLevelAndAxeFindsNothing(String scheme) throws IOException {
        user.chromium()
                .executeCdpCommand(
                        "Emulation.setEmulatedMedia",
                        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        showRoles();
        user.click("Edit in Orders, Customer Support Agent, Tier 7");
        user.click("Delete in Orders, Customer Support Agent, Tier 11, does not apply");
        user.reads("does not apply");
        other(Events.toggle("OrdersView", "Customer Support Agent, Tier 9"));
        user.find("[data-by=second]");
        user.photograph(scheme);
        assertThat(namesThatAreCut()).isEmpty();
        assertThat(user.<Object>run("return root.querySelector('.upright')")).isNull();
        assertThat(user.violations()).isEmpty();
    }

    @Test
    void onAPhoneATapChecksAndASwipeOnlyScrolls() throws IOException {
        user.becomePhone(375, 720);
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
}
