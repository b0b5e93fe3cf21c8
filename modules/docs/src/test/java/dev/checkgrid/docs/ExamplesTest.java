package dev.checkgrid.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.store.GridStore;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples that need no window. */
class ExamplesTest {
    @TempDir
    private Path folder;

    @AutoClose
    private final GridStore store = GridStore.inMemory(Permissions.define());

    @Test
    void theClassicCasePrintsWhatItsCommentsSay() {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            Classic.main(new String[0]);
        } finally {
            System.setOut(console);
        }
        assertThat(printed.toString(UTF_8).lines()).containsExactly("0", "2", "1", "2");
    }

    @Test
    void sendingWatchingAndAsking() {
        List<Object> heard = new ArrayList<>();
        Disposable watching = Embedding.watch(store, heard::add);
        store.dispatch(Events.toggleColumn("write"));
        watching.dispose();
        assertThat(heard).containsExactly(false, true);

        Embedding.send(store, heard::add);
        assertThat(heard).last().asString().contains("held on by the lock");
        assertThat(Embedding.ask(store))
                .containsExactly(
                        State.MIXED,
                        List.of(new Cell("deploy", "read"), new Cell("deploy", "write")),
                        2L,
                        Optional.of("Check write for all rows"),
                        new Cell("deploy", "write"));
    }

    @Test
    void foldingWithoutAStore() {
        Embedding.fold(Permissions.define(), Observable.just(Events.toggleColumn("read"), Events.undo()))
                .map(snapshot -> snapshot.count("read"))
                .test()
                .assertResult(1L, 3L, 1L);
    }

    @Test
    void twoWritersDoNotCancelOut() {
        try (GridStore one = Storage.open(folder, Permissions.define());
                GridStore other = Storage.open(folder, Permissions.define())) {
            Snapshot shown = other.snapshot();
            assertThat(Storage.click(one, shown).join().isApplied()).isTrue();
            assertThat(Storage.click(other, shown).join().isConflict()).isTrue();
        }
    }

    @Test
    void theManualsLogFoldsAndItsDefinitionIsTheExamples() throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.jsonl"),
                Manual.blocks("log-format.md", "jsonl").get(0));
        assertThat(Storage.audit(log)).hasSize(2).first().asString().startsWith("admin: Check");

        byte[] definition = Manual.blocks("log-format.md", "json").get(0).getBytes(UTF_8);
        assertThat(LogFormat.readDefinition(new ByteArrayInputStream(definition)))
                .isEqualTo(Permissions.define().toBuilder()
                        .absent(Area.cell("backup", "beta"))
                        .atLeast(1, Area.column("write"))
                        .build());
    }

    @Test
    void aTableGoesInAndOut() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Spreadsheets.convert(Files.writeString(folder.resolve("t.csv"), "Role;Read\nDev;own\nOps;no\n"), out);
        assertThat(out.toString(UTF_8)).endsWith("Row,Read\r\nDev,TRUE\r\nOps,FALSE\r\n");
    }
}
