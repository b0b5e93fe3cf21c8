package dev.checkgrid.jdbc;

/** The way to a database. Journals whose connectors are equal share connections and a watcher. */
interface Connector {
    /** Returns connections, which the caller closes when it needs no more. */
    Connections open(Timeouts timeouts);

    /** Names the database for a message. */
    String name();
}
