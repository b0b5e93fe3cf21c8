package dev.checkgrid.app.demo;

import io.vavr.control.Try;
import java.awt.datatransfer.DataFlavor;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Takes a file that is dropped on the window. */
@SuppressWarnings("serial")
final class FileDrop extends TransferHandler {
    private final Consumer<Path> opener;

    FileDrop(Consumer<Path> opener) {
        this.opener = opener;
    }

    @Override
    public boolean canImport(TransferSupport drop) {
        boolean isFile = drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        // Accepting a move would let the file manager delete the file.
        if (isFile && drop.isDrop() && (drop.getSourceDropActions() & COPY) != 0) {
            drop.setDropAction(COPY);
        }
        return isFile && (!drop.isDrop() || drop.getDropAction() != MOVE);
    }

    @Override
    public boolean importData(TransferSupport drop) {
        return canImport(drop)
                && Try.of(() -> (File) ((List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor))
                                .get(0))
                        .onSuccess(file -> SwingUtilities.invokeLater(() -> opener.accept(file.toPath())))
                        .isSuccess();
    }
}
