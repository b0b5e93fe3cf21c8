package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.store.Journal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class H2Test {
    /** The race in H2's rollback cannot be forced, so this asks H2 which statements it ran. */
    @Test
    void aWriterThatGivesUpNeverRollsBackItsLock(@TempDir Path folder) throws SQLException {
        String place = Storage.H2.newPlace(folder);
        try (Journal journal = Storage.open(place);
                Connection other = DriverManager.getConnection(place);
                Statement statement = other.createStatement()) {
            journal.start(GRID, List.of(CLICK));
            statement.execute("SET QUERY_STATISTICS TRUE");

            assertThat(journal.append(0, List.of(CLICK))).isFalse();
            journal.exclusively(() -> {});

            assertThat(column(statement, "SELECT SQL_STATEMENT FROM INFORMATION_SCHEMA.QUERY_STATISTICS"))
                    .anyMatch(text -> text.endsWith("FOR UPDATE"))
                    .doesNotContain("ROLLBACK");
            assertThat(column(statement, "SELECT name FROM checkgrid_grid FOR UPDATE NOWAIT"))
                    .containsExactly("default");
        }
    }

    private static List<String> column(Statement statement, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }
}
