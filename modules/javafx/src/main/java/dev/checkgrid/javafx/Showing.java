package dev.checkgrid.javafx;

import java.util.function.Consumer;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Window;

/** Tells when a node comes into a showing window, and when it leaves. */
final class Showing {
    private Showing() {}

    /** Returns what stops the watch. */
    static Runnable watch(Node node, Consumer<Boolean> listener) {
        ObservableValue<Boolean> showing = node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false);
        ChangeListener<Boolean> onChange = (value, was, is) -> listener.accept(is);
        showing.addListener(onChange);
        return () -> showing.removeListener(onChange);
    }
}
