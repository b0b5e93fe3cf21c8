package dev.checkgrid.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.model.Column;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The routes of drafts, roles and history, as any client meets them. */
class EditorRoutesTest {
    private static final String ADD = "{'type':'role','seen':1,'role':{'kind':'add','name':'New'}}";
    private static final String RESTORE = "{'type':'restore','seen':1,'to':0}";
    private static final String CLICK = "{'type':'toggle','seen':1,'at':{'row':'Pay','column':'Viewer'}}";

    private final GridStore store = GridStore.inMemory(InChromium.roles().build());
    private volatile Access access = Access.none();

    @AutoClose
    private final Node node = new Node(request -> access.withAuthor("first"));

    @BeforeEach
    void begin() {
        store.dispatch(Events.toggle("Pay", "Admin"));
    }

    private List<Integer> statusesWith(Access granted) {
        access = granted;
        return Stream.of(
                        "review " + CLICK,
                        "review " + ADD,
                        "review " + RESTORE,
                        "history {}",
                        "export {}",
                        "window {'count':1,'view':{'past':0}}")
                .map(request -> request.split(" ", 2))
                .map(request -> ServletTest.post(node, request[0], request[1]).statusCode())
                .toList();
    }

    @Test
    void eachPowerIsGrantedApart() {
        assertThat(statusesWith(Access.edit(store).withDrafts().withComparing()))
                .containsExactly(200, 403, 403, 403, 403, 403);
        assertThat(statusesWith(Access.read(store).withRoles())).containsExactly(403, 200, 403, 403, 403, 403);
        assertThat(statusesWith(Access.read(store).withHistory())).containsExactly(403, 403, 403, 200, 200, 200);
        assertThat(statusesWith(Access.read(store).withRestore())).containsExactly(403, 403, 200, 200, 200, 200);
        assertThat(statusesWith(Access.edit(store).withRoles().withRestore().without(Feature.EDITING)))
                .containsExactly(403, 403, 403, 200, 200, 200);
        access = Access.edit(store).withHistory();
        assertThat(Stream.of(ADD, RESTORE)
                        .map(edit -> ServletTest.post(node, "edit", edit).statusCode()))
                .containsOnly(403);
        assertThat(store.snapshot().version()).isOne();
    }

    @Test
    void aClickOnAnInheritedBoxIsListedAsARevocationThatEndsItsInheriting() {
        access = Access.read(store).withHistory();
        store.dispatch(Events.inherit("Editor", "Viewer"));
        store.dispatch(Events.toggle("View", "Editor"));
        assertThat(ServletTest.post(node, "history", "{}").body())
                .contains("\"revoked\":\"View\"}],\"others\":[\"Stop inheriting View for Editor\"]");
    }

    private HttpResponse<String> save(String entry) {
        String owner = UUID.nameUUIDFromBytes("first".getBytes(UTF_8)).toString();
        return ServletTest.post(
                node,
                "edit",
                "{'type':'save','seen':1,'sender':'tab','number':1,'draft':{'owner':'" + owner + "','edits':['"
                        + entry.replace("'", "\\'") + "']}}");
    }

    @Test
    void aDraftGainsNoPowerWhateverItHolds() {
        String grant = "1 CELLS {'type':'set','value':'on'}";
        access = Access.edit(store).withDrafts();
        assertThat(Stream.of(
                                "1 ROLE {'kind':'delete','role':'Admin'}",
                                "1 CELLS {'type':'removeColumns','columns':['Admin']}",
                                "1 CELLS {'type':'revert','to':0}",
                                "7 CELLS {'type':'toggle'}",
                                "nonsense")
                        .map(entry -> save(entry).statusCode()))
                .containsExactly(403, 400, 400, 409, 400);
        access = Access.read(store).withRoles().withDrafts();
        assertThat(save(grant).statusCode()).isEqualTo(403);
        access = Access.edit(store);
        assertThat(save(grant).statusCode()).isEqualTo(409);
        assertThat(ServletTest.post(node, "edit", CLICK.replace("'seen'", "'draft':{},'seen'"))
                        .statusCode())
                .as("an edit that is meant for a draft is never saved at once")
                .isEqualTo(409);
        assertThat(store.snapshot().version()).isOne();

        access = Access.edit(store).withDrafts();
        assertThat(List.of(save(grant).body(), save(grant).body()))
                .allMatch(answer -> answer.contains("\"outcome\":\"applied\",\"version\":2"));
        assertThat(store.snapshot().version()).isEqualTo(2);
    }

    @Test
    void aDraftWithAnEditThatNoLongerWorksIsNotSavedWithoutIt() {
        access = Access.edit(store).withDrafts();
        HttpResponse<String> answer = save("1 CELLS {'type':'toggle','rows':['Pay'],'columns':['Gone']}");
        assertThat(answer.statusCode()).isEqualTo(409);
        assertThat(answer.body()).contains("no longer fit the grid");
    }

    @Test
    void aRepeatedRequestAddsOneRoleAndTwoAdminsCannotAddOneName() {
        access = Access.edit(store).withRoles();
        String numbered = ADD.replace("'seen'", "'sender':'tab','number':1,'seen'");
        assertThat(List.of(
                        ServletTest.post(node, "edit", numbered).body(),
                        ServletTest.post(node, "edit", numbered).body()))
                .allMatch(answer -> answer.contains("applied"));
        assertThat(ServletTest.post(node, "edit", ADD).body()).contains("There already is a role called New");
        assertThat(store.snapshot().columns()).hasSize(4);
    }

    @Test
    void aRestoreOfAVersionThatWasNotSeenIsRefusedAndNeverRepeatsTheLastStep() {
        access = Access.read(store).withRestore();
        for (String edit : List.of("{'type':'restore','seen':0,'to':1}", "{'type':'restore','seen':1,'to':2}")) {
            assertThat(Stream.of("review", "edit").map(route -> ServletTest.post(node, route, edit)))
                    .allSatisfy(answer -> {
                        assertThat(answer.statusCode()).isEqualTo(409);
                        assertThat(answer.body()).containsIgnoringCase("version");
                    });
        }
        assertThat(store.snapshot().version()).isOne();
    }

    @Test
    void aRestoreOrADeletionDoesJustWhatItsReviewListed() {
        access = Access.edit(store).withRoles().withRestore();
        store.dispatch(Events.addColumns(Column.of("Late")).withAuthor("second"));
        store.dispatch(Events.renameColumn("Viewer", "Guest").withAuthor("second"));

        assertThat(Stream.of(RESTORE, "{'type':'role','seen':1,'role':{'kind':'delete','role':'Viewer'}}")
                        .map(edit -> ServletTest.post(node, "edit", edit).body()))
                .allMatch(answer -> answer.contains("\"kind\":\"conflict\""));
        assertThat(store.snapshot().version()).isEqualTo(3);
    }
}
