package dev.checkgrid.javafx;

import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;

/**
 * Shares a control's {@code disable} property with the application: the control is enabled only if both allow it. A
 * property that the application has bound cannot be set, so the control is then only told to look disabled.
 */
final class Enabling {
    private final BooleanProperty disable;
    private final Consumer<Boolean> lookDisabled;
    private final ChangeListener<Boolean> listener = (property, was, is) -> noteChoice(is);
    private boolean disabledByApplication;
    private boolean allowed = true;
    private boolean setting;

    Enabling(BooleanProperty disable, Consumer<Boolean> lookDisabled) {
        this.disable = disable;
        this.lookDisabled = lookDisabled;
        disabledByApplication = disable.get();
        disable.addListener(listener);
    }

    static Enabling of(Node node) {
        return new Enabling(
                node.disableProperty(),
                disabled -> node.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("disabled"), disabled || node.isDisabled()));
    }

    private void noteChoice(boolean disabled) {
        if (!setting) {
            disabledByApplication = disabled;
            allow(allowed);
        }
    }

    void allow(boolean byGrid) {
        allowed = byGrid;
        if (!disable.isBound()) {
            setting = true;
            disable.set(disabledByApplication || !allowed);
            setting = false;
        }
        lookDisabled.accept(!allowed);
    }

    /** Leaves the property as the application last had it. */
    void release() {
        allow(true);
        disable.removeListener(listener);
    }
}
