package dev.checkgrid.jdbc;

import dev.checkgrid.model.Cell;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;

/**
 * An application's own table of the cells that are on, which a {@link JdbcJournal#mirroredTo journal keeps in step}.
 *
 * <p>Both methods run inside the journal's transaction, while other writers of the log wait, so they should be quick. They
 * cannot commit or roll back. If one throws, nothing is stored and the send fails. A transaction may be tried again, so
 * they should change nothing outside the database.
 */
public interface Mirror {
    /** Returns the cells that the table has on. It is asked once, when the table is first brought in step. */
    Collection<Cell> read(Connection connection) throws SQLException;

    /** Adds and removes cells. No cell is in both lists, and they are never both empty. */
    void write(Connection connection, List<Cell> granted, List<Cell> revoked) throws SQLException;
}
