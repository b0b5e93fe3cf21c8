package dev.checkgrid;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds who brought about what a change ran into. */
final class Blame {
    private Blame() {}

    /** Turns a rejection into a conflict, if one of some events touched its cells or places. */
    static Reason on(Rejection cause, Stream<History.Entry> since) {
        Reason reason = (Reason) cause;
        List<Area> areas = Stream.concat(
                        reason.cells().stream().map(cell -> Area.cell(cell.row(), cell.column())),
                        reason.places().stream())
                .limit(20)
                .toList();
        List<History.Entry> entries = areas.isEmpty()
                ? List.of()
                : since.filter(entry -> areas.stream().anyMatch(entry.difference()::touches))
                        .limit(20)
                        .toList();
        List<String> authors = entries.stream()
                .map(entry -> entry.event().author())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        String by = authors.isEmpty() ? "" : " That was " + Text.quoteAll(authors) + ".";
        return entries.isEmpty()
                ? reason
                : reason.as(Rejection.Kind.CONFLICT)
                        .saying(reason.message() + by)
                        .blaming(authors);
    }
}
