package dev.checkgrid.docs;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Cell;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Release;
import dev.checkgrid.store.Upgrade;
import java.util.List;

/** Shipping a changed definition to logs that users have edited. */
final class Releases {
    private Releases() {}

    static Upgrade seventh(GridStore store, Grid definition) {
        Upgrade upgrade = store.upgrade(Release.of(7, definition)).join().orElseThrow();
        return upgrade;
    }

    static Release ninth(Grid definition) {
        Release.Builder release = Release.builder(9, definition);
        release.in(8).renameRow("change", "edit");
        release.in(9).startRowFrom("refund", "edit").retireRows("fax");
        return release.build();
    }

    static List<Cell> wouldGrant(GridStore store, Release release) {
        Upgrade dryRun = store.previewUpgrade(release).orElseThrow();
        return dryRun.difference().granted().toList();
    }
}
