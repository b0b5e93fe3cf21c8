package dev.checkgrid.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.store.GridStore;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A page on another origin, which signs in with a bearer token that runs out. */
class SinglePageTest extends InChromium {
    private volatile String valid = "1";

    private void showElsewhere(String script) {
        store = GridStore.inMemory(numbered(2).build());
        node = new Node(request -> Access.edit(store).withAuthor("first"));
        String origin = "http://localhost:" + node.port();
        Filter origins = new AllowedOrigins(List.of(origin));
        node.filter = (request, response, chain) -> origins.doFilter(request, response, (allowed, answer) -> {
            HttpServletRequest http = (HttpServletRequest) allowed;
            if (http.getRequestURI().endsWith(".js") || ("Bearer " + valid).equals(http.getHeader("Authorization"))) {
                chain.doFilter(allowed, answer);
            } else {
                ((HttpServletResponse) answer).setStatus(401);
            }
        });
        user.driver.get(origin + "/elsewhere");
        user.driver.executeScript("""
                window.token = 1;
                window.issued = 1;
                document.body.innerHTML = `<check-grid src="${arguments[0]}"></check-grid>`;
                return import(arguments[0] + '/check-grid.js').then(() => {
                  const grid = document.querySelector('check-grid');
                """ + script + "});", node.url("/grid"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grid.headers = async ({renew}) => ({Authorization: `Bearer ${renew ? token = issued : token}`});",
                "grid.fetch = (url, init) => fetch(url, {...init, headers: {...init.headers, Authorization: `Bearer ${issued}`}});"
            })
    void itEditsAndFollowsAcrossARenewal(String script) {
        showElsewhere(script);
        user.click("r00, A");
        hasOn("A", "r00");
        other(Events.toggle("r01", "B"));
        user.sees("~ ~~ All\n~ x. r00\n~ .x r01\n");
        assertThat(node.requests()).noneMatch(request -> request.startsWith("/grid/version?"));

        user.run("window.issued = 2");
        valid = "2";
        user.click("r01, A");
        user.sees("~ x~ All\n~ x. r00\nx xx r01\n");
        assertThat(store.snapshot().version()).isEqualTo(3);
    }

    @Test
    void plainHeadersWorkUntilTheyAreReplacedAndALostLoginSavesNothing() {
        showElsewhere("grid.headers = {Authorization: 'Bearer 1'};");
        user.box("r00, A");
        valid = "2";
        user.click("r00, A");
        user.reads("You may no longer see this grid");
        user.run("root.host.headers = {Authorization: 'Bearer 2'}");
        user.sees(". .. All\n. .. r00\n. .. r01\n");
    }

    @Test
    void aFilterThatWantsATokenWhichNobodyHasIsNamed() {
        show(numbered(1));
        node.filter = (request, response, chain) -> {
            if (((HttpServletRequest) request).getMethod().equals("POST")) {
                ((HttpServletResponse) response).setStatus(403);
            } else {
                chain.doFilter(request, response);
            }
        };
        user.driver.navigate().refresh();
        user.reads("lacks a CSRF token");
    }
}
