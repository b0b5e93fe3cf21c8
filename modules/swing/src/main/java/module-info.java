/** A Swing component for a grid, and bindings for single checkboxes. */
module dev.checkgrid.swing {
    requires transitive dev.checkgrid;
    requires transitive java.desktop;
    requires dev.checkgrid.presenter;

    exports dev.checkgrid.swing;
}
