/** The JSON Lines format, and the journal that keeps a log in a file. */
@SuppressWarnings("module") // The friend named below is built after this module.
module dev.checkgrid.log {
    requires transitive dev.checkgrid;
    requires tools.jackson.core;

    exports dev.checkgrid.log;
    exports dev.checkgrid.log.json to
            dev.checkgrid.web;
}
