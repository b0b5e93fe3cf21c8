/** The journal that keeps logs in a relational database. The application brings the driver. */
module dev.checkgrid.jdbc {
    requires transitive dev.checkgrid;
    requires transitive java.sql;
    requires dev.checkgrid.log;
    requires static org.checkerframework.checker.qual;
    requires static org.postgresql.jdbc;

    exports dev.checkgrid.jdbc;
}
