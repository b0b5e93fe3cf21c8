package dev.checkgrid.internal.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Event;
import dev.checkgrid.internal.grid.ChangedCells;
import dev.checkgrid.internal.grid.GridLabels;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.StructureChange;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ties an event to what it changed when it was handed over, and to the labels by which that was shown, so that it later does just that, or nothing. */
public final class ApprovedEffect {
    private static final String KEY = "checkgrid.effect";

    private ApprovedEffect() {}

    /** Returns the event of a version, marked with its effect there. */
    public static Event markedEventOf(VersionedGrid next) {
        return next.head().event().withMeta(KEY, of(next));
    }

    /** Objects if the event of a version is marked with another effect than it has there. */
    public static Optional<Reason> objectionTo(Event event, VersionedGrid next) {
        String approved = event.meta().get(KEY);
        return approved == null || approved.equals(of(next))
                ? Optional.empty()
                : Optional.of(
                        Reason.of(
                                Rejection.Kind.CONFLICT,
                                "The grid has changed since this event was handed over, so it would now have another effect, or one on rows and columns with other names. Make the change again in a new draft."));
    }

    private static String of(VersionedGrid next) {
        GridState before = next.head().before(next.grid());
        GridLabels labels = new GridLabels(before, next.grid());
        Function<Cell, String> named =
                cell -> sized(cell.row(), cell.column(), labels.row(cell.row()), labels.column(cell.column()));
        String effect = Stream.of(
                        ChangedCells.granted(before, next.grid()).map(named),
                        ChangedCells.granted(next.grid(), before).map(named),
                        next.lastChange().others().flatMap(ApprovedEffect::textOf))
                .map(parts -> parts.distinct().sorted().collect(joining()))
                .collect(joining("/"));
        return UUID.nameUUIDFromBytes(effect.getBytes(UTF_8)).toString();
    }

    /** Positions shift with every unrelated move, and a latch is no permission. */
    private static Stream<String> textOf(StructureChange change) {
        return switch (change.subject()) {
            case LATCH -> Stream.empty();
            case ROW_PLACE, COLUMN_SETUP -> Stream.of(sized(change.subject().name()));
            default ->
                Stream.of(sized(change.subject().name(), change.row(), change.column(), change.from(), change.to()));
        };
    }

    private static String sized(@Nullable String... texts) {
        return Stream.of(texts)
                .map(text -> text == null ? "-" : text.length() + ":" + text)
                .collect(joining());
    }
}
