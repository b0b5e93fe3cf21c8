package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.text.Words;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The pointer at rest. It is aimed at a target, and stays aimed at it when another writer shifts the grid. Only the
 * user aims anew: by moving, scrolling or rearranging.
 */
final class Hovering {
    private Hovering() {}

    static PresenterState move(PresenterState state, int x, int y, boolean shift) {
        return isStillAimedElsewhere(state, x, y) ? state : aim(state, x, y, shift);
    }

    static PresenterState aim(PresenterState state, int x, int y, boolean shift) {
        Target target = targetAt(state, x, y);
        Pointer.Hover was = state.pointer().hover();
        long since = was != null && Objects.equals(was.target(), target)
                ? was.since()
                : state.snapshot().version();
        return state.with(state.pointer().with(new Pointer.Hover(x, y, shift, target, since)));
    }

    static PresenterState aimAgain(PresenterState state) {
        Pointer.Hover hover = state.pointer().hover();
        return hover == null ? state : aim(state, hover.x(), hover.y(), hover.shift());
    }

    /** Whether something else has slid under the pointer, which has at most trembled since. */
    static boolean isStillAimedElsewhere(PresenterState state, int x, int y) {
        Pointer.Hover hover = state.pointer().hover();
        return hover != null
                && state.layout().isSlip(x - hover.x(), y - hover.y())
                && !Objects.equals(hover.target(), targetAt(state, hover.x(), hover.y()));
    }

    /** Whether someone has just changed a box while the pointer was on it, so that a click would reverse what it was meant to do. */
    static boolean wasFlippedUnderIt(PresenterState state, Hit hit) {
        Pointer.Hover hover = state.pointer().hover();
        return hover != null
                && hit.part() == Hit.Part.BOX
                && hit.target().equals(hover.target())
                && state.status().recent().stream()
                        .anyMatch(change ->
                                change.version() > hover.since() && change.touches(state.content(), hit.target()));
    }

    private static @Nullable Target targetAt(PresenterState state, int x, int y) {
        return state.geometry().find(x, y).map(state.content()::targetAt).orElse(null);
    }

    /** Returns the part that the pointer rests on, if that is what it was aimed at. */
    static Optional<Hit> hit(PresenterState state) {
        Pointer.Hover hover = state.pointer().hover();
        return hover == null
                ? Optional.empty()
                : new Tiles(state)
                        .hitAt(hover.x(), hover.y())
                        .filter(hit -> hit.target().equals(hover.target()));
    }

    static Optional<String> tooltip(PresenterState state, Preview preview) {
        Content content = state.content();
        return hit(state)
                .flatMap(hit -> switch (hit.part()) {
                    case BOX ->
                        preview.warning()
                                .or(() -> Wording.lock(content, hit.target()))
                                .or(() -> state.status()
                                        .authorOf(content, hit.target())
                                        .map(author -> Words.of("changed.by", author)));
                    case STAR ->
                        content.rowOf(hit.target())
                                .map(row -> Words.of(content.rows().isStarred(row) ? "star.remove" : "star.add"));
                    case FOLD -> Optional.empty();
                    case NOTE, LABEL -> Optional.of(Wording.label(content, hit.target()));
                })
                .filter(text -> !text.isBlank());
    }
}
