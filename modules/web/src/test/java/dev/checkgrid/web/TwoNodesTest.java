package dev.checkgrid.web;

import static dev.checkgrid.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import io.vavr.control.Try;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two authors in two browsers, on two nodes over one PostgreSQL. */
@Tag("browser")
class TwoNodesTest {
    private static final Grid GRID =
            Grid.builder().columns("A", "B").rows("1", "2").build();

    @AutoClose
    private final EmbeddedPostgres postgres = Try.of(EmbeddedPostgres::start).get();

    private GridStore open() {
        return GridStore.open(JdbcJournal.open(postgres.getJdbcUrl("postgres", "postgres"), "grid"), GRID);
    }

    private static Node serve(GridStore store, int port) {
        return new Node(new CheckGridServlet(Node.editing(store, ViewSettings.none())), port);
    }

    @Test
    void theySeeEachOtherUndoTheirOwnAndOutlastARestart() {
        try (Browser first = new Browser();
                Browser second = new Browser();
                GridStore other = open();
                Node otherNode = serve(other, 0)) {
            int port;
            try (GridStore store = open();
                    Node node = serve(store, 0)) {
                port = node.port();
                first.open(node.url("/"));
                second.open(otherNode.url("/?user=second"));
                first.click("all rows, A");
                second.find("[data-by=first]");
                // A box that has just changed takes no click.
                eventually(() -> assertThat(second.names("[data-by]")).isEmpty());
                second.click("2, all columns");
                first.sees("~ x~ All\n~ x. 1\nx xx 2\n");
            }
            first.reads("There is no connection");
            first.click("1, B");
            second.click("2, B");
            second.sees("~ x. All\n~ x. 1\n~ x. 2\n");
            try (GridStore store = open();
                    Node node = serve(store, port)) {
                first.sees("~ x. All\n~ x. 1\n~ x. 2\n");
                eventually(() -> assertThat(first.text(".message"))
                        .isEqualTo("The change was not saved, because there is no connection."));
                assertThat(first.find(".undo").getAttribute("title")).isEqualTo("Undo: Check A for all rows");
                first.click(first.find(".undo"));
                first.reads("One box stays");
                second.sees("~ ~. All\n. .. 1\n~ x. 2\n");
                assertThat(node.port()).isEqualTo(port);
                assertThat(store.snapshot().history().events())
                        .extracting(Event::author)
                        .containsExactly("first", "second", "second", "first");
            }
        }
    }

    @Test
    void aRequestThatIsSentManyTimesAtOnceThroughBothLandsOnce() {
        try (GridStore one = open();
                GridStore two = open();
                Node a = serve(one, 0);
                Node b = serve(two, 0)) {
            List<String> edits = List.of(
                    "'type':'toggle','at':{'row':'1','column':'A'}",
                    "'type':'toggle','at':{'column':'B'}",
                    "'type':'toggle','at':{'column':'B'}",
                    "'type':'undo'",
                    "'type':'undo'",
                    "'type':'redo'");
            for (int seen = 0; seen < edits.size(); seen++) {
                String body = "{'seen':" + seen + "," + edits.get(seen) + "}";
                assertThat(Stream.of(a, b, a, b)
                                .parallel()
                                .map(node -> ServletTest.post(node, "edit?user=first", body)
                                        .body()))
                        .filteredOn(answer -> !answer.contains("\"unchanged\""))
                        .singleElement()
                        .asString()
                        .contains("\"applied\",\"version\":" + (seen + 1));
            }
        }
    }

    @Test
    void eachCopyOfAnEditWithAnIdIsToldThatItWasSavedAndItLandsOnce() {
        try (GridStore one = open();
                GridStore two = open();
                Node a = serve(one, 0);
                Node b = serve(two, 0)) {
            for (int number = 1; number <= 3; number++) {
                String body =
                        "{'seen':0,'sender':'tab','number':%d,'type':'fill','value':'%s','at':{'row':'1','column':'A'}}"
                                .formatted(number, number == 2 ? "off" : "on");
                String applied = "\"applied\",\"version\":" + number;
                assertThat(Stream.of(a, b, a, b)
                                .parallel()
                                .map(node -> ServletTest.post(node, "edit?user=first", body)
                                        .body()))
                        .allMatch(answer -> answer.contains(applied));
            }
        }
    }
}
