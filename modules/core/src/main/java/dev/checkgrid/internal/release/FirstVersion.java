package dev.checkgrid.internal.release;

import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.grid.CellMarks;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.start.LogStart;
import dev.checkgrid.model.Row;
import java.util.ArrayList;
import java.util.List;

/** Makes the definition with which a log starts at a later version. Upgrades decide on that log as they would have on the whole. */
public final class FirstVersion {
    private FirstVersion() {}

    public static Grid of(VersionedGrid at) {
        GridState grid = at.grid();
        Grid definition = Skeleton.of(grid);
        NameMapping hiding = NameMapping.hidingAllBut(NameMapping.in(grid).collect(toSet()));
        PastDefinitions past = new PastDefinitions(at.head(), NameMapping.revealing(() -> NameMapping.in(grid)));
        ReleaseLog releases = new ReleaseLog(past);
        // Once a log has taken a release, no upgrade looks at its definitions.
        boolean released = releases.last() > 0;
        return Bridge.get()
                .withStart(
                        definition,
                        new LogStart<>(
                                at.head().number,
                                CellMarks.of(grid),
                                grid.values().latches().stream()
                                        .mapToObj(column ->
                                                grid.columns().get(column).id())
                                        .toList(),
                                released ? releases.toKeep(hiding, definition) : past.toKeep(hiding),
                                released ? List.of() : earlier(past, hiding, Skeleton.rowsOf(definition))));
    }

    private static List<LogStart.Earlier<Grid>> earlier(PastDefinitions past, NameMapping hiding, List<Row> firstRows) {
        List<LogStart.Earlier<Grid>> all = new ArrayList<>();
        for (Version version : past.versions()) {
            if (!version.ledger.definition().listsRows()) {
                all.add(new LogStart.Earlier<>(Skeleton.of(version.top().result()), false, true));
            }
            all.add(new LogStart.Earlier<>(version.ledger.definition(), false, false));
        }
        all.addAll(past.earlier());
        return all.stream()
                .map(each -> {
                    List<Row> rows = Skeleton.rowsOf(each.grid());
                    boolean sameRows = each.grid().listsRows() && rows.equals(firstRows);
                    Grid.Builder bare = Skeleton.withoutRows(each.grid());
                    return new LogStart.Earlier<>(
                            hiding.of((sameRows || !each.grid().listsRows() ? bare : bare.rows(rows)).build()),
                            sameRows,
                            each.result());
                })
                .toList();
    }
}
