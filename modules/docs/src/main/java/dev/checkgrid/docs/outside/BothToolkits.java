package dev.checkgrid.docs.outside;

import dev.checkgrid.docs.InJavaFx;
import dev.checkgrid.docs.InSwing;
import dev.checkgrid.docs.Permissions;
import dev.checkgrid.docs.Storage;
import dev.checkgrid.store.GridStore;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javax.swing.JCheckBox;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/**
 * The manual's examples as one program, for building against the installed artifacts: a Swing window and a JavaFX
 * window on one SQLite log. Each run clicks in Swing, and prints what the box in JavaFX then shows.
 */
public final class BothToolkits {
    private BothToolkits() {}

    /** Takes the folder of the log. */
    public static void main(String[] arguments) {
        CompletableFuture<String> shown = new CompletableFuture<>();
        try (GridStore store = Storage.open(Path.of(arguments[0]), Permissions.define())) {
            Platform.startup(() -> {
                BorderPane root = new BorderPane();
                InJavaFx.fill(root, store);
                Stage stage = new Stage();
                stage.setScene(new Scene(root));
                stage.show();
                ((CheckBox) root.getTop())
                        .selectedProperty()
                        .addListener((box, was, is) ->
                                shown.complete("version " + store.snapshot().version() + ", checked: " + is));
                SwingUtilities.invokeLater(() -> clickInSwing(store));
            });
            System.out.println(shown.completeOnTimeout("Nothing changed.", 1, TimeUnit.MINUTES)
                    .join());
        }
        System.exit(0);
    }

    private static void clickInSwing(GridStore store) {
        JFrame frame = new JFrame();
        InSwing.fill(frame, store);
        frame.pack();
        frame.setVisible(true);
        ((JCheckBox) frame.getContentPane().getComponent(1)).doClick();
    }
}
