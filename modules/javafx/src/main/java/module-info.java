/** A JavaFX component for a grid, and bindings for single checkboxes. */
module dev.checkgrid.javafx {
    requires transitive dev.checkgrid;
    requires transitive javafx.controls;
    requires dev.checkgrid.presenter;

    exports dev.checkgrid.javafx;
}
