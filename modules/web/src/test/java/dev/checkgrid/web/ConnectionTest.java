package dev.checkgrid.web;

import static dev.checkgrid.web.Browser.eventually;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Events;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.jdbc.Mirror;
import dev.checkgrid.model.Cell;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.logging.LogType;

/** What the user and the page are told when the way to the store fails, and what the element asks of its host. */
class ConnectionTest extends InChromium {
    /** Loses the store's answers to edits while {@code losing} is set, and the edits themselves while {@code blocked} is. */
    private void watchEdits() {
        user.run("""
                window.answers = [];
                window.tries = 0;
                document.addEventListener('check-grid-answer', ({detail}) => answers.push(`${detail.status} ${detail.src}`));
                const real = fetch;
                window.fetch = async (url, init) => {
                  if (!url.pathname.endsWith('/edit')) return real(url, init);
                  tries++;
                  const response = window.blocked || await real(url, init);
                  if (window.blocked || (window.losing && response.ok)) throw new TypeError('Failed to fetch');
                  return response;
                };""");
    }

    private static void pageHears(String... answers) {
        eventually(() -> assertThat(user.<List<String>>run("return answers")).containsExactly(answers));
    }

    private void refuseAll(int status) {
        node.filter = (request, response, chain) -> ((HttpServletResponse) response).setStatus(status);
    }

    @Test
    void twoClicksOnABoxBothLandOnceThoughTheFirstAnswerIsLost() {
        show(numbered(2));
        watchEdits();
        user.run("window.losing = true");
        user.click("r00, A");
        user.click("r00, A");
        eventually(() -> assertThat(user.<Long>run("return tries")).isGreaterThan(1));
        user.run("window.losing = false");
        pageHears("saved /grid?user=first", "saved /grid?user=first");
        user.sees(". .. All\n. .. r00\n. .. r01\n");
        assertThat(store.snapshot().version()).isEqualTo(2);
        assertThat(user.text(".message")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theAnswerToAClickBringsAllThatItChanged(boolean drafted) {
        show(roles(), access -> drafted ? access.withDrafts() : access, "/");
        node.filter = (request, response, chain) -> {
            String path = ((HttpServletRequest) request).getRequestURI();
            if (path.endsWith("/versions")) {
                ((HttpServletResponse) response).setStatus(501);
            } else if (path.endsWith("/version")) {
                response.getWriter().write("{\"version\":0,\"health\":\"current\"}");
            } else {
                chain.doFilter(request, response);
            }
        };
        user.open(node.url("/?watch"));
        eventually(() -> assertThat(node.requests()).anyMatch(request -> request.startsWith("/grid/version?")));
        eventually(() -> assertThat(user.<Boolean>run("return !loop.state.stale && !loop.state.loading"))
                .isTrue());
        user.run("""
                window.answers = [];
                document.addEventListener('check-grid-answer', () => answers.push(
                  `${root.querySelector('[aria-label^="View, Editor"]').ariaChecked} ${root.querySelectorAll('[aria-busy=true]').length}`));""");

        user.click("Edit, Editor");

        pageHears("true 0");
    }

    /** WebKit does by chance what this page does on purpose. */
    @Test
    void anAnswerThatComesWhileSizesAreObservedRaisesNoErrorInThePage() {
        show(numbered(60), access -> access, "/?watch");
        user.run("""
                const real = fetch;
                window.fetch = async (url, init) => {
                  const response = await real(url, init);
                  if (!url.pathname.endsWith('/edit')) return response;
                  const body = await response.json();
                  await new Promise((done) => new ResizeObserver(done).observe(root.querySelector('[role=grid]')));
                  return {ok: true, status: 200, json: async () => body};
                };""");

        user.click("all rows, B");

        user.reads("Checked 60 boxes.");
        assertThat(user.<List<String>>run("return errors")).isEmpty();
    }

    @Test
    void anEditThatMayHaveLandedIsNotKnownOnceTheSessionIsLost() {
        show(numbered(2));
        watchEdits();
        user.run("window.losing = true");
        user.click("r00, A");
        hasOn("A", "r00");
        refuseAll(401);
        pageHears("unknown /grid?user=first");
        user.reads("It is not known whether the change was saved.");
        assertThat(user.text(".message")).doesNotContainIgnoringCase("nothing was changed");
    }

    @Test
    void anEditThatIsTurnedAwayAtTheDoorIsNotSaved() {
        show(numbered(2));
        watchEdits();
        Filter open = node.filter;
        node.filter = (request, response, chain) -> {
            if (((HttpServletRequest) request).getRequestURI().endsWith("/edit")) {
                ((HttpServletResponse) response).sendRedirect("/login");
            } else {
                open.doFilter(request, response, chain);
            }
        };
        user.click("r00, A");
        pageHears("not-saved /grid?user=first");
        user.reads("The change was not saved, because you are no longer signed in");
        user.sees(". .. All\n. .. r00\n. .. r01\n");
    }

    @Test
    void aWriteThatTheApplicationsTableRefusesIsNotSavedAtOnce(@TempDir Path folder) {
        Mirror full = new Mirror() {
            @Override
            public List<Cell> read(Connection connection) {
                return List.of();
            }

            @Override
            public void write(Connection connection, List<Cell> granted, List<Cell> revoked) throws SQLException {
                throw new SQLException("The table is full");
            }
        };
        try (GridStore mirrored = GridStore.open(
                JdbcJournal.sqlite(folder.resolve("log.db"), "grid").mirroredTo("table", full),
                numbered(1).build())) {
            show(mirrored, ViewSettings.none(), "");
            watchEdits();
            user.click("r00, A");
            pageHears("not-saved /grid?user=first");
            user.reads("The change could not be saved, so nothing was changed.");
            assertThat(user.<Long>run("return tries")).isOne();
        }
    }

    private List<GridStore> showTenants(int count) {
        List<GridStore> tenants = Stream.generate(
                        () -> GridStore.inMemory(numbered(2).build()))
                .limit(count)
                .toList();
        store = tenants.get(0);
        node = new Node(request -> Access.edit(
                        tenants.get(Integer.parseInt(requireNonNullElse(request.getParameter("tenant"), "0"))))
                .withAuthor("first"));
        user.open(node.url("/"));
        return tenants;
    }

    @Test
    void thePropertyAndTheAttributeAgreeAndTheSameValueKeepsTheView() {
        List<GridStore> tenants = showTenants(2);
        assertThat(user.<String>run("root.host.src = '/grid?tenant=1'; return root.host.getAttribute('src')"))
                .isEqualTo("/grid?tenant=1");
        user.click("r01, A");
        eventually(() -> assertThat(tenants)
                .extracting(each -> each.snapshot().version())
                .containsExactly(0L, 1L));
        search("r01");
        user.run("root.host.src = root.host.src");
        user.sees("~ x. All matching\n~ x. r01\n");
    }

    @Test
    void editsThatCannotBeDeliveredWhenTheSourceChangesAreTold() {
        List<GridStore> tenants = showTenants(2);
        watchEdits();
        user.run("window.blocked = true");
        user.click("r00, A");
        user.click("r01, A");
        user.run("root.host.src = '/grid?tenant=1'");
        pageHears("unknown /grid?user=first", "not-saved /grid?user=first");
        user.reads("It is not known whether the change was saved.");
        user.reads(
                "About your earlier change to r01, A: The change was not saved, because the page went on to another grid.");
        assertThat(tenants).allMatch(each -> each.snapshot().version() == 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void tenElementsWithTheirOwnSourcesAllFollowAndEdit(boolean withLocks) {
        List<GridStore> tenants = showTenants(10);
        user.run("""
                root.host.src = null;
                if (!arguments[0]) Object.defineProperty(navigator, 'locks', {value: undefined});
                for (let tenant = 0; tenant < 10; tenant++) {
                  const element = tenant ? document.body.appendChild(document.createElement('check-grid')) : root.host;
                  element.src = `/grid?tenant=${tenant}`;
                }""", withLocks);
        eventually(() -> assertThat(node.requests().stream()
                        .filter(request -> request.matches("/grid/versions?\\?tenant.*"))
                        .distinct())
                .hasSize(10));
        tenants.forEach(tenant -> tenant.dispatch(Events.toggle("r01", "B")));
        eventually(() -> assertThat(user.<Long>run("""
                return [...document.querySelectorAll('check-grid')]
                  .filter((each) => each.shadowRoot.querySelector('[aria-label="r01, B"][aria-checked=true]')).length""")).isEqualTo(10));
        user.click("r00, A");
        hasOn("A", "r00");
    }

    @Test
    void noRequestLooksLikeAPageThatALoginCouldReturnTo() {
        show(numbered(1));
        eventually(() -> assertThat(node.requests())
                .contains("/grid/versions?user=first text/event-stream", "/grid/window?user=first application/json"));
    }

    @Test
    void aPageThatNobodyTouchesMakesNoRequestsAndCatchesUpAtTheNextMove() {
        show(numbered(1));
        user.run("root.host.idleAfter = '1'");
        user.find(".paused:not([hidden])");
        int requests = node.requests().size();
        other(Events.toggle("r00", "A"));
        await().during(Duration.ofSeconds(2)).until(() -> node.requests().size() == requests);
        user.pointAt(user.box("r00, B"));
        user.sees("~ x. All\n~ x. r00\n");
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
        user.open(node.url("/"));
        user.run(
                "return fetch(arguments[0], {method: 'POST', headers: {Checkgrid: '1'}, body: JSON.stringify({type: 'toggle', seen: 0, at: {}})}).then(() => 0)",
                node.url("/grid/edit?user=first"));
        assertThat(store.snapshot().version()).isOne();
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
