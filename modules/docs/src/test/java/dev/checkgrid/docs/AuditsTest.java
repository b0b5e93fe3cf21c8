package dev.checkgrid.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.store.GridStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditsTest {
    private static final Instant MARCH = Instant.parse("2026-03-01T00:00:00Z");
    private final GridStore store = GridStore.inMemory(
            Grid.builder().columns("Clerk", "Finance").rows("Pay out").build());
    private final List<String> out = new ArrayList<>();

    @BeforeEach
    void misuse() {
        store.dispatch(Events.toggle("Pay out", "Clerk")
                .withAuthor("eve")
                .withMeta("ticket", "OPS-7")
                .withTime(MARCH.plusSeconds(60)));
    }

    @Test
    void theQuestionsAreAnswered() {
        assertThat(Audits.asItWas(store, MARCH).version()).isZero();
        Audits.listEvents(store, out::add);
        Audits.listPeriods(store, MARCH, out::add);
        Audits.takeBack(store, MARCH, out::add);
        assertThat(out)
                .containsExactly(
                        "Granted Clerk for Pay out.",
                        "Clerk for Pay out, allowed by eve",
                        "Revoked Clerk for Pay out.");
    }

    @Test
    void aSpreadsheetIsApplied(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("roles.csv"), "Row,Clerk,Finance\nPay out,,x\n");
        assertThat(Audits.update(store, file).snapshot().checked(Area.all()))
                .containsExactly(new Cell("Pay out", "Finance"));
    }
}
