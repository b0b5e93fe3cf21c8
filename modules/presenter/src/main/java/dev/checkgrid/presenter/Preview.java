package dev.checkgrid.presenter;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.model.Cell;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Report;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.Outcome;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a click where the pointer rests would do. That can be much work, so it is kept while the question stands. */
final class Preview {
    static final Preview NONE = new Preview(null, Optional.empty(), row -> false, "", false);

    /** Only a Shift-click depends on an anchor, and on the clicks that have no answer yet. */
    private record Question(
            Content content, Target target, @Nullable Target anchor, List<Status.Pending> pending) {}

    private final @Nullable Question question;
    private final Optional<Difference> difference;
    private final Predicate<String> rows;
    private final String warning;
    private final boolean refused;

    private Preview(
            @Nullable Question question,
            Optional<Difference> difference,
            Predicate<String> rows,
            String warning,
            boolean refused) {
        this.question = question;
        this.difference = difference;
        this.rows = rows;
        this.warning = warning;
        this.refused = refused;
    }

    /** Returns the preview of a state, which may be this one. It takes what would become of an event in the store. */
    Preview of(PresenterState state, Function<Event, Outcome> store) {
        Pointer pointer = state.pointer();
        boolean shift = pointer.hover() != null && pointer.hover().shift();
        boolean dragging = pointer.press() != null && pointer.press().dragging();
        Question asked = Hovering.hit(state)
                .filter(hit -> hit.part() == Hit.Part.BOX
                        && !dragging
                        && state.mode().isEditable()
                        && !state.mode().is(Mode.Flag.ASKING)
                        && (shift || !state.content().boxOf(hit.target()).isFixed()))
                .map(hit -> new Question(
                        state.content(),
                        hit.target(),
                        shift ? state.selection().anchor() : null,
                        shift ? state.status().pending() : List.of()))
                .orElse(null);
        return Objects.equals(asked, question)
                ? this
                : asked == null
                        ? NONE
                        : click(state, asked)
                                .map(click -> answer(asked, click, store.apply(click.event())))
                                .orElse(NONE);
    }

    private static Optional<Click> click(PresenterState state, Question question) {
        Content content = question.content();
        Target anchor = question.anchor();
        return anchor == null
                ? Optional.of(Click.on(content, question.target(), content))
                : Edits.shiftClick(state, Selection.between(content, anchor, question.target()))
                        .toJavaOptional();
    }

    private static Preview answer(Question asked, Click click, Outcome outcome) {
        Snapshot after = outcome.snapshot();
        return new Preview(
                asked,
                outcome.isApplied()
                        ? Optional.of(after.history().get(after.version()).difference())
                        : Optional.empty(),
                outcome.isApplied() ? Reads.rowsThatDiffer(after.at(after.version() - 1), after) : row -> false,
                Report.warning(asked.content(), click, outcome),
                outcome.rejection().isPresent());
    }

    boolean changes(Cell cell) {
        return difference.filter(it -> it.changes(cell)).isPresent();
    }

    boolean showsIn(String row) {
        return rows.test(row)
                || (question != null && row.equals(question.target().row()));
    }

    boolean refuses(Target target) {
        return refused && question != null && question.target().equals(target);
    }

    /** Returns why the click would be refused, in whole or in part. */
    Optional<String> warning() {
        return Optional.of(warning).filter(text -> !text.isEmpty());
    }
}
