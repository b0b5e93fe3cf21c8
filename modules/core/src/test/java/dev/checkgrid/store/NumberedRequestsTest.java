package dev.checkgrid.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

/** A request with an id lands at most once, and never after a later one of its sender. */
@StatisticsReport(onFailureOnly = true)
class NumberedRequestsTest {
    private static final Grid GRID = Grid.builder().columns("A", "B").rows("1").build();

    private static Event set(State value) {
        return Events.set("1", "A", value).withAuthor("me");
    }

    @Test
    void theSameEditTwiceAtOneVersionIsTwoRequests() {
        GridStore store = GridStore.inMemory(GRID);
        List<State> values = List.of(State.ON, State.OFF, State.ON);
        for (int number = 0; number < values.size(); number++) {
            assertThat(store.dispatchOnce(set(values.get(number)), 0, "tab", number)
                            .join()
                            .isApplied())
                    .isTrue();
        }
        Outcome copy = store.dispatchOnce(set(State.OFF), 0, "tab", 1).join();
        assertThat(copy.kind()).isEqualTo(Outcome.Kind.UNCHANGED);
        assertThat(copy.repeatOf().map(History.Entry::version)).contains(2L);
    }

    @Test
    void aLateCopyOfARequestThatChangedNothingOverwritesNoEdit() {
        for (String sender : List.of("tab", "other tab")) {
            GridStore store = GridStore.inMemory(GRID);
            assertThat(store.dispatchOnce(set(State.OFF), 0, "tab", 1).join().repeatOf())
                    .isEmpty();
            store.dispatchOnce(set(State.ON), 0, sender, 2);
            assertThat(store.dispatchOnce(set(State.OFF), 0, "tab", 1).join().kind())
                    .isEqualTo(Outcome.Kind.REJECTED);
        }
    }

    @Test
    void anotherAuthorWhoUsesTheSameIdIsAnotherSender() {
        GridStore store = GridStore.inMemory(GRID);
        store.dispatchOnce(Events.toggle("1", "B").withAuthor("other"), 0, "tab", 1);
        assertThat(store.dispatchOnce(set(State.ON), 0, "tab", 1).join().isApplied())
                .isTrue();
    }

    @Property(tries = 60, seed = "23")
    void copiesInAnyOrderThroughTwoStoresLandOnceAndInOrder(@ForAll long seed) {
        Random random = new Random(seed);
        Journal journal = Journal.inMemory();
        List<Long> applied = new ArrayList<>();
        try (GridStore one = GridStore.open(journal, GRID);
                GridStore two = GridStore.open(journal)) {
            for (int step = 0; step < 20; step++) {
                long number = random.nextInt(step + 1);
                Outcome outcome = (random.nextBoolean() ? one : two)
                        .dispatchOnce(Events.toggle("1", "A").withAuthor("me"), 0, "tab", number)
                        .join();
                Statistics.label("outcome")
                        .collect(outcome.kind())
                        .coverage(kinds -> Stream.of(Outcome.Kind.values())
                                .forEach(kind -> kinds.check(kind).count(count -> count > 100)));
                assertThat(outcome.repeatOf().map(History.Entry::version).orElse(0L))
                        .isEqualTo(applied.indexOf(number) + 1);
                assertThat(outcome.isApplied()).isEqualTo(applied.stream().allMatch(earlier -> earlier < number));
                if (outcome.isApplied()) {
                    applied.add(number);
                }
            }
        }
    }

    @Test
    void aCopyIsStillKnownAfterItsAuthorHasBeenErased() {
        try (GridStore erasing =
                GridStore.inMemory(Grid.builder().columns("a").rows("1").build())) {
            Event add = Events.addRows(Place.end(), Row.of("root").withOn("a")).withAuthor("jo");
            erasing.dispatchOnce(add, 0, "tab", 2).join();
            erasing.dispatch(Events.removeRows("root").withAuthor("ann")).join();
            erasing.erase(Erasure.of("jo")).join();

            assertThat(erasing.dispatchOnce(add, 0, "tab", 2).join().repeatOf()).isPresent();
            assertThat(erasing.dispatchOnce(Events.toggle("1", "a").withAuthor("jo"), 0, "tab", 1)
                            .join()
                            .reason())
                    .isPresent();
        }
    }
}
