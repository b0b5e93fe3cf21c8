package dev.checkgrid.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.model.Note;
import dev.checkgrid.store.GridStore;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteDataSource;

class RetentionTest {
    private static final Grid GRID =
            Grid.builder().columns("ops").rows("deploy").build();
    private final GridStore store = GridStore.inMemory(GRID);

    @Test
    void whatIsOlderThanTwoYearsGoes() {
        Stream.of("2023-05-01", "2024-05-01", "2025-05-01")
                .forEach(day ->
                        store.dispatch(Events.toggle("deploy", "ops").withTime(Instant.parse(day + "T00:00:00Z"))));

        assertThat(Retention.keepTwoYears(store, ZonedDateTime.parse("2026-06-01T00:00:00Z")))
                .isEqualTo(2);
        assertThat(store.snapshot().history().events()).last().returns("retention job", Event::author);
    }

    @Test
    void anErasureSaysWhereTheNameIsLeft() {
        store.dispatch(Events.note("deploy", Note.of("Ask Jo")).withAuthor("jo").withMeta("email", "jo@example.org"));

        assertThat(Retention.erase(store)).containsExactly("version 1: the note on the row \"deploy\"");
        assertThat(store.snapshot().history().get(1).event())
                .returns("erased-1", Event::author)
                .returns(Map.of(), Event::meta);
        assertThat(Retention.withNames(Map.of()).nameOf("erased-1")).isEqualTo("A former colleague");
    }

    @Test
    void aTenantIsDeletedOnce(@TempDir Path folder) {
        SQLiteDataSource pool = new SQLiteDataSource();
        pool.setUrl("jdbc:sqlite:" + folder.resolve("roles.db"));
        GridStore.open(JdbcJournal.open(pool, "acme"), GRID).close();

        assertThat(List.of(Retention.delete(pool, "acme"), Retention.delete(pool, "acme")))
                .containsExactly(true, false);
    }
}
