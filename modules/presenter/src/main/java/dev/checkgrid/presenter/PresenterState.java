package dev.checkgrid.presenter;

import dev.checkgrid.Snapshot;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Sight;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.view.ViewState;
import java.util.Optional;

/** All that a component knows, as one immutable value. Whatever points into the grid does so by id. */
record PresenterState(
        Content content,
        Mode mode,
        Layout layout,
        Scroll scroll,
        Selection selection,
        Pointer pointer,
        Suggestions suggestions,
        Message message,
        Status status) {
    static PresenterState start(Content content, Mode mode, Layout layout) {
        return new PresenterState(
                content,
                mode,
                layout,
                Scroll.START,
                Selection.initial(content),
                Pointer.AWAY,
                Suggestions.NONE,
                Message.NONE,
                Status.QUIET);
    }

    Snapshot snapshot() {
        return content.snapshot();
    }

    ViewState viewState() {
        return content.rows().state();
    }

    Geometry geometry() {
        return new Geometry(content, layout, scroll);
    }

    Sight sight() {
        return geometry().sight(keptRow());
    }

    /** A message never covers the row that keys have reached. After a press the rows stay put, since a finger may be on its way. */
    private Optional<String> keptRow() {
        return Optional.ofNullable(selection.focus().row()).filter(row -> pointer.unused());
    }

    /** Carries the selection and the scroll position over to another content. */
    @SuppressWarnings("ReferenceEquality")
    PresenterState with(Content next) {
        if (next.rows() == content.rows()) {
            return new PresenterState(next, mode, layout, scroll, selection, pointer, suggestions, message, status);
        }
        Layout measured = layout.of(next);
        Scroll kept = Scrolling.carry(this, new Geometry(next, measured, scroll));
        return new PresenterState(
                next, mode, measured, kept, selection.carry(content, next), pointer, suggestions, message, status);
    }

    PresenterState with(Mode next) {
        return new PresenterState(content, next, layout, scroll, selection, pointer, suggestions, message, status);
    }

    PresenterState with(Layout next) {
        Geometry geometry = new Geometry(content, next, scroll);
        Scroll kept = keptRow()
                .filter(row -> next.height < layout.height && sight().rows().contains(row))
                .flatMap(row -> content.find(new Target(row, null)))
                .map(geometry::revealing)
                .orElseGet(() -> geometry.scrolledBy(0, 0));
        return new PresenterState(content, mode, next, kept, selection, pointer, suggestions, message, status);
    }

    PresenterState with(Scroll next) {
        return new PresenterState(content, mode, layout, next, selection, pointer, suggestions, message, status);
    }

    PresenterState with(Selection next) {
        return new PresenterState(content, mode, layout, scroll, next, pointer, suggestions, message, status);
    }

    PresenterState with(Pointer next) {
        return new PresenterState(content, mode, layout, scroll, selection, next, suggestions, message, status);
    }

    PresenterState with(Suggestions next) {
        return new PresenterState(content, mode, layout, scroll, selection, pointer, next, message, status);
    }

    PresenterState with(Message next) {
        return new PresenterState(content, mode, layout, scroll, selection, pointer, suggestions, next, status);
    }

    PresenterState with(Status next) {
        return new PresenterState(content, mode, layout, scroll, selection, pointer, suggestions, message, next);
    }

    /** Scrolls as little as brings a target into view, if it is shown. */
    PresenterState revealing(Target target) {
        return content.find(target)
                .map(spot -> with(geometry().revealing(spot)))
                .orElse(this);
    }
}
