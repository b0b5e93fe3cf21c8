package dev.checkgrid.javafx;

import dev.checkgrid.presenter.Choice;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.view.Feature;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;

/** The component's own menu of a cell. It is filled afresh each time that it opens. */
final class CellMenu {
    private final Presenter presenter;
    private final Node owner;

    CellMenu(Presenter presenter, Node owner) {
        this.presenter = presenter;
        this.owner = owner;
    }

    /** Takes a point of the owner. The application's menu takes the place of this one, so this waits to see if one opens. */
    void offer(double x, double y) {
        Platform.runLater(() -> {
            Point2D at = owner.localToScreen(x, y);
            if (at != null
                    && presenter.display().mode().has(Feature.MENU)
                    && Window.getWindows().stream().noneMatch(ContextMenu.class::isInstance)) {
                new ContextMenu(presenter.display().menu().stream()
                                .map(this::item)
                                .toArray(MenuItem[]::new))
                        .show(owner, at.getX(), at.getY());
            }
        });
    }

    private MenuItem item(Choice choice) {
        MenuItem item = new MenuItem(choice.label());
        item.setDisable(!presenter.display().offers(choice));
        item.setOnAction(chosen -> presenter.choose(choice));
        return item;
    }
}
