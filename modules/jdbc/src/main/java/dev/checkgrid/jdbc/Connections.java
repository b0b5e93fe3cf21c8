package dev.checkgrid.jdbc;

import java.sql.SQLException;

/** Lends connections to one database. Safe from any thread. */
interface Connections extends AutoCloseable {
    /** Takes whether a SQLite file may be created. */
    Sql borrow(boolean mayCreate) throws SQLException;

    /** Takes a connection back, with no transaction of ours open, or {@linkplain Sql#abort aborted}. */
    void giveBack(Sql sql);

    /** Whether one more can be had just now, so that those already borrowed starve nobody. */
    boolean hasSpare();

    /** Returns the same object for all that lend from one pool. */
    Object pool();

    @Override
    void close();
}
