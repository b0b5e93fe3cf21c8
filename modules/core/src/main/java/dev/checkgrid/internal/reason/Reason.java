package dev.checkgrid.internal.reason;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Rule;
import io.vavr.control.Either;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The one kind of {@link Rejection}, put together part by part. */
public record Reason(
        Kind kind,
        String message,
        List<Cell> cells,
        List<Area> places,
        Optional<Rule> rule,
        Optional<Count> count,
        List<String> authors)
        implements Rejection {
    @SuppressWarnings("serial")
    private static final class Thrown extends Refusal {
        private final transient Reason reason;

        Thrown(Reason reason) {
            super(reason.message);
            this.reason = reason;
        }
    }

    public static Reason of(Kind kind, String message) {
        return new Reason(kind, message, List.of(), List.of(), Optional.empty(), Optional.empty(), List.of());
    }

    public static Reason of(Refusal refusal) {
        return refusal instanceof Thrown thrown ? thrown.reason : of(Kind.OTHER, String.valueOf(refusal.getMessage()));
    }

    /** Returns what some work makes, or why it refuses. */
    public static <T> Either<Rejection, T> attempt(Supplier<T> work) {
        try {
            return Either.right(work.get());
        } catch (Refusal refusal) {
            return Either.left(of(refusal));
        }
    }

    /** Takes one row or one column, and the rule or count that names it. */
    public static Reason inUse(Area place, String what, Object naming) {
        return of(
                        Kind.IN_USE,
                        "The " + name(place) + " cannot be removed while the " + what + " " + naming
                                + " names it. Redefine the grid without that " + what + " first.")
                .at(place);
    }

    /** Takes one row or one column that the grid lacks, its id, and the ids that may have been meant. */
    public static Reason unknown(Area place, String id, Stream<String> known) {
        return of(Kind.UNKNOWN_ID, "There is no " + name(place) + "." + Text.suggestion(id, known))
                .at(place);
    }

    /** Names one row or one column. */
    public static String name(Area place) {
        return place.rows() != null
                ? "row " + quote(place.rows().get(0))
                : "column " + quote(requireNonNull(place.columns()).get(0));
    }

    public Reason as(Kind other) {
        return new Reason(other, message, cells, places, rule, count, authors);
    }

    public Reason saying(String text) {
        return new Reason(kind, text, cells, places, rule, count, authors);
    }

    public Reason about(List<Cell> some) {
        return new Reason(kind, message, some, places, rule, count, authors);
    }

    public Reason at(Area place) {
        return at(List.of(place));
    }

    public Reason at(List<Area> some) {
        return new Reason(kind, message, cells, some, rule, count, authors);
    }

    public Reason by(Optional<Rule> cause) {
        return new Reason(kind, message, cells, places, cause, count, authors);
    }

    public Reason by(Count cause) {
        return new Reason(kind, message, cells, places, rule, Optional.of(cause), authors);
    }

    public Reason blaming(List<String> others) {
        return new Reason(kind, message, cells, places, rule, count, others);
    }

    public Refusal toException() {
        return new Thrown(this);
    }

    @Override
    public String toString() {
        return message;
    }
}
