/** Grids of linked checkboxes: their definition, events, snapshots and store. */
@SuppressWarnings("module") // The friends named below are built after this module.
module dev.checkgrid {
    requires transitive io.reactivex.rxjava3;
    requires transitive io.vavr;
    requires transitive org.jspecify;

    exports dev.checkgrid;
    exports dev.checkgrid.model;
    exports dev.checkgrid.store;
    exports dev.checkgrid.view;
    exports dev.checkgrid.internal.start to
            dev.checkgrid.log;
    exports dev.checkgrid.internal.read to
            dev.checkgrid.log,
            dev.checkgrid.jdbc,
            dev.checkgrid.table,
            dev.checkgrid.presenter,
            dev.checkgrid.web,
            dev.checkgrid.spring;
    exports dev.checkgrid.internal.text to
            dev.checkgrid.log,
            dev.checkgrid.jdbc,
            dev.checkgrid.table,
            dev.checkgrid.presenter,
            dev.checkgrid.swing,
            dev.checkgrid.javafx,
            dev.checkgrid.web;
}
