package dev.checkgrid.presenter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.store.GridStore;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

class BindingTest {
    private final Queue<Runnable> ui = new ConcurrentLinkedQueue<>();
    private String text = "";

    private void settle() {
        while (!ui.isEmpty()) {
            ui.remove().run();
        }
    }

    @Test
    void aRefusalOutlastsARepaintAndGoesWithTheNextChange() {
        try (GridStore store = GridStore.builder()
                .guard((event, grid, change) ->
                        change.touches(Area.row("1")) ? Optional.of("Not yours.") : Optional.empty())
                .inMemory(Grid.builder().columns("A").rows("1", "2").build())) {
            Binding binding = Binding.ofBox(store, ui::add, Area.cell("1", "A"), look -> text = look.hint());
            binding.click(reason -> text = reason);
            settle();
            binding.connection().setFollowing(true);
            settle();
            assertThat(text).contains("Not yours.");
            store.dispatch(Events.toggle("2", "A"));
            settle();
            assertThat(text).isEmpty();
        }
    }
}
