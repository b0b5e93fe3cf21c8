package dev.checkgrid.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.store.GridStore;
import java.util.List;
import org.junit.jupiter.api.Test;

class FamiliesTest {
    private final GridStore store = GridStore.inMemory(Families.define());

    @Test
    void theAnswersAreThoseOfTheComments() {
        assertThat(Families.ask(store.snapshot()))
                .containsExactly(List.of("editor"), true, List.of("editor"), new Cell("view", "viewer"));
    }

    @Test
    void eachEditDoesWhatItsCommentSays() {
        Families.edit(store);
        Snapshot now = store.snapshot();

        assertThat(now.at(1).overrides(Area.column("intern")))
                .extracting(Cell::row)
                .containsExactly("view", "edit", "export");
        assertThat(now.at(2).overrides(Area.column("editor"))).hasSize(3);
        assertThat(now.at(3).count("intern")).isEqualTo(3);
        assertThat(now.checked(Area.column("intern"))).extracting(Cell::row).containsExactly("view", "export");
    }
}
