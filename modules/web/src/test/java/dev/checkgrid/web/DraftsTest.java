package dev.checkgrid.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.internal.read.UnsavedEdits;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DraftsTest {
    static LongStream seeds() {
        return LongStream.range(0, 100);
    }

    /** One node remembers each step of the draft, and the other has never seen it. */
    @ParameterizedTest
    @MethodSource("seeds")
    void anyNodeShowsTheSameDraftAndSavingLogsJustWhatItShowed(long seed) {
        Random random = new Random(seed);
        GridStore log = GridStore.inMemory(
                InChromium.roles().inherit("Editor", "Viewer").build());
        Caller caller = new Caller(
                log, "first", Set.of(Power.EDIT, Power.DRAFT), Set.of(), ViewSettings.none(), Locale.ENGLISH);
        Drafts warm = new Drafts();
        List<String> edits = new ArrayList<>();
        Function<Drafts, UnsavedEdits> shownBy = drafts -> drafts.at(
                new BrowserDraft(List.copyOf(edits), Optional.of(BrowserDraft.ownerOf(caller)), Optional.empty()),
                log.snapshot(),
                log.snapshot(),
                caller);
        for (int i = 0; i < 14; i++) {
            Event click = Events.toggle(
                    List.of("View", "Edit", "Pay").get(random.nextInt(3)),
                    List.of("Viewer", "Editor", "Admin").get(random.nextInt(3)));
            int version = (int) log.snapshot().version();
            switch (random.nextInt(6)) {
                case 0, 1 -> log.dispatch(click.withAuthor("second"));
                case 2 ->
                    edits.subList(Math.max(0, edits.size() - 1), edits.size()).clear();
                default -> edits.add(DraftEntry.of(version, click).toLine());
            }
            assertThat(shownBy.apply(warm)
                            .shown()
                            .differenceFrom(shownBy.apply(new Drafts()).shown())
                            .isEmpty())
                    .isTrue();
            assertThat(shownBy.apply(warm).clashes())
                    .isEqualTo(shownBy.apply(new Drafts()).clashes());
        }
        edits.add(DraftEntry.settling((int) log.snapshot().version(), random.nextBoolean(), Optional.empty())
                .toLine());
        UnsavedEdits draft = shownBy.apply(warm);
        assertThat(draft.clashes()).isEmpty();
        assertThat(log.dispatch(Event.of(draft.toBatch("Save")))
                        .join()
                        .snapshot()
                        .differenceFrom(draft.shown())
                        .isEmpty())
                .isTrue();
    }
}
