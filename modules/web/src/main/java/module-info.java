/** A servlet that shows a grid in a browser. The container brings the servlet API. */
module dev.checkgrid.web {
    requires transitive dev.checkgrid;
    requires transitive jakarta.servlet;
    requires dev.checkgrid.log;
    requires dev.checkgrid.presenter;
    requires dev.checkgrid.table;
    requires tools.jackson.core;

    exports dev.checkgrid.web;
}
