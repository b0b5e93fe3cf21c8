/** What the components show and what a gesture means, apart from any toolkit. It has no API. */
@SuppressWarnings("module") // The friends named below are built after this module.
module dev.checkgrid.presenter {
    requires transitive dev.checkgrid;
    requires dev.checkgrid.table;

    exports dev.checkgrid.presenter to
            dev.checkgrid.swing,
            dev.checkgrid.javafx;
    exports dev.checkgrid.presenter.content to
            dev.checkgrid.swing,
            dev.checkgrid.javafx,
            dev.checkgrid.web;
}
