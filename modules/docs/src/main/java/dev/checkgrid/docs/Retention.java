package dev.checkgrid.docs;

import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.store.Erased;
import dev.checkgrid.store.Erasure;
import dev.checkgrid.store.Forgetting;
import dev.checkgrid.store.Forgotten;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;

/** The examples of forgetting, erasing and deleting. */
final class Retention {
    private Retention() {}

    static long keepTwoYears(GridStore store, ZonedDateTime now) {
        Instant limit = now.minusYears(2).toInstant();
        Forgotten done =
                store.forget(Forgetting.before(limit).by("retention job")).join();
        long first = done.snapshot().history().firstVersion();
        return first;
    }

    static List<String> erase(GridStore store) {
        Erased done = store.erase(Erasure.of("jo").droppingMeta("email")).join();
        List<String> left = done.mentions(); // such as: version 12: the note on the row "deploy"
        return left;
    }

    static ViewSettings withNames(Map<String, String> users) {
        return ViewSettings.builder()
                .authorNames(id -> users.getOrDefault(id, "A former colleague"))
                .build();
    }

    static boolean delete(DataSource pool, String tenant) {
        try (JdbcJournal journal = JdbcJournal.open(pool, tenant)) {
            return journal.delete();
        }
    }
}
