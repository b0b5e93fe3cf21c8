package dev.checkgrid.jdbc;

import java.sql.Connection;
import java.sql.SQLException;

/** Where connections come from. */
interface Connector {
    Connection connect() throws SQLException;

    /** Whether a connection is ours to keep between operations. */
    boolean keepsConnections();

    /** Returns a connector to the same database that does not create it. */
    Connector withoutCreating();

    /** Names the database for a message. */
    String name();
}
