package dev.checkgrid.docs;

import dev.checkgrid.jdbc.Mirror;
import dev.checkgrid.model.Cell;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** An application's own table {@code role_permission(role, permission)}, with both columns as its key. */
public final class RoleTable implements Mirror {
    @Override
    public List<Cell> read(Connection connection) throws SQLException {
        List<Cell> cells = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT permission, role FROM role_permission")) {
            while (rows.next()) {
                cells.add(new Cell(rows.getString(1), rows.getString(2)));
            }
        }
        return cells;
    }

    @Override
    public void write(Connection connection, List<Cell> granted, List<Cell> revoked) throws SQLException {
        run(connection, "DELETE FROM role_permission WHERE permission = ? AND role = ?", revoked);
        run(connection, "INSERT INTO role_permission (permission, role) VALUES (?, ?) ON CONFLICT DO NOTHING", granted);
    }

    private static void run(Connection connection, String sql, List<Cell> cells) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (Cell cell : cells) {
                statement.setString(1, cell.row());
                statement.setString(2, cell.column());
                statement.addBatch();
            }
            statement.executeBatch();
        }
    }
}
