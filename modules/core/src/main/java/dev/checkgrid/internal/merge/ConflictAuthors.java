package dev.checkgrid.internal.merge;

import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Rejection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds who brought about what a change ran into. */
final class ConflictAuthors {
    private ConflictAuthors() {}

    /** Turns a rejection into a conflict, if one of some events touched its cells or places. */
    static Reason on(Reason reason, Stream<VersionedGrid> since) {

        List<Area> areas = Stream.concat(
                        reason.cells().stream().map(cell -> Area.cell(cell.row(), cell.column())),
                        reason.places().stream())
                .limit(20)
                .toList();
        List<VersionedGrid> versions = areas.isEmpty()
                ? List.of()
                : since.filter(version -> areas.stream().anyMatch(version.lastChange()::touches))
                        .limit(20)
                        .toList();
        List<String> authors = versions.stream()
                .map(version -> version.head().author())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        String by = authors.isEmpty() ? "" : " That was " + Text.quoteAll(authors) + ".";
        return versions.isEmpty()
                ? reason
                : reason.as(Rejection.Kind.CONFLICT)
                        .saying(reason.message() + by)
                        .blaming(authors);
    }
}
