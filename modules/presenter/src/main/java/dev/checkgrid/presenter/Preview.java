package dev.checkgrid.presenter;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.model.Cell;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Target;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a click where the pointer rests would change. That can be much work, so it is kept while the question stands. */
final class Preview {
    static final Preview NONE = new Preview(null);

    private record Question(
            Content content, Target target, @Nullable Target anchor) {}

    private final @Nullable Question question;
    private final Optional<Difference> difference;

    private Preview(@Nullable Question question) {
        this.question = question;
        difference = Optional.ofNullable(question)
                .flatMap(Preview::click)
                .flatMap(event -> requireNonNull(question)
                        .content()
                        .snapshot()
                        .preview(event)
                        .toJavaOptional());
    }

    /** Returns the preview of a state, which may be this one. */
    Preview of(PresenterState state) {
        Pointer pointer = state.pointer();
        boolean shift = pointer.hover() != null && pointer.hover().shift();
        boolean dragging = pointer.press() != null && pointer.press().dragging();
        Question asked = Hovering.hit(state)
                .filter(hit ->
                        hit.part() == Hit.Part.BOX && !dragging && state.mode().isEditable())
                .map(hit -> new Question(
                        state.content(), hit.target(), shift ? state.selection().anchor() : null))
                .orElse(null);
        return Objects.equals(asked, question) ? this : new Preview(asked);
    }

    private static Optional<Event> click(Question question) {
        Content content = question.content();
        Selection selection = Selection.between(content, question.anchor(), question.target());
        return selection.range() == null
                ? Optional.of(content.click(question.target(), content))
                : Edits.shiftClick(content, selection);
    }

    boolean changes(Cell cell) {
        return difference.filter(it -> it.changes(cell)).isPresent();
    }
}
