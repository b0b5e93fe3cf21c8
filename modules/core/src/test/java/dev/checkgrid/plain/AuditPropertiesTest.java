package dev.checkgrid.plain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Audit;
import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** An audit beside a look at every cell of every version, on random logs. */
class AuditPropertiesTest {
    private static Snapshot play(long seed) {
        Dice dice = new Dice(seed);
        Snapshot now = Reducer.start(dice.grid(true));
        for (int i = 0; i < 30; i++) {
            now = Reducer.attempt(now, Event.of(dice.action(new PlainLog(now.toGrid()))))
                    .getOrElse(now);
        }
        return now;
    }

    private static List<Cell> on(Snapshot log, long version) {
        return log.at(version).checked(Area.all()).toList();
    }

    @Property(seed = "54", tries = 100)
    void eachEventGrantsAndRevokesWhatDiffersInGridOrder(@ForAll long seed) {
        Snapshot log = play(seed);
        Audit.of(log).events().forEach(entry -> {
            List<Cell> before = on(log, entry.version() - 1);
            List<Cell> after = on(log, entry.version());
            assertThat(entry.difference().granted())
                    .isEqualTo(after.stream()
                            .filter(cell -> !before.contains(cell))
                            .toList());
            assertThat(entry.difference().revoked())
                    .isEqualTo(before.stream()
                            .filter(cell -> !after.contains(cell))
                            .toList());
            assertThat(entry.difference().summary().isEmpty())
                    .isEqualTo(Set.copyOf(before).equals(Set.copyOf(after)));
        });
    }

    @Property(seed = "55", tries = 100)
    void thePeriodsOfAColumnCoverJustTheVersionsInWhichItsCellsWereOn(@ForAll long seed) {
        Snapshot log = play(seed);
        String column = log.at(0).columns().get(0).id();
        Audit audit = Audit.of(log).columns(column);
        List<Audit.Period> periods = audit.periods();
        List<Long> events = audit.events().map(History.Entry::version).toList();
        LongStream.rangeClosed(0, log.version())
                .forEach(version -> assertThat(periods)
                        .filteredOn(period ->
                                period.begunBy().map(History.Entry::version).orElse(0L) <= version
                                        && version
                                                < period.endedBy()
                                                        .map(History.Entry::version)
                                                        .orElse(Long.MAX_VALUE))
                        .extracting(Audit.Period::cell)
                        .containsExactlyInAnyOrderElementsOf(on(log, version).stream()
                                .filter(cell -> cell.column().equals(column))
                                .toList()));
        assertThat(events)
                .containsAll(periods.stream()
                        .flatMap(period -> Stream.concat(period.begunBy().stream(), period.endedBy().stream()))
                        .map(History.Entry::version)
                        .toList());
    }
}
