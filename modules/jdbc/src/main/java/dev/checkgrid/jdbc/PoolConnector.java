package dev.checkgrid.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Borrows connections from the application. */
record PoolConnector(DataSource source) implements Connector {
    @Override
    public Connection connect() throws SQLException {
        return source.getConnection();
    }

    @Override
    public boolean keepsConnections() {
        return false;
    }

    @Override
    public Connector withoutCreating() {
        return this;
    }

    @Override
    public String name() {
        return "The application's database";
    }
}
