/** The JSON Lines format, and the journal that keeps a log in a file. */
module dev.checkgrid.log {
    requires transitive dev.checkgrid;
    requires tools.jackson.core;

    exports dev.checkgrid.log;
}
