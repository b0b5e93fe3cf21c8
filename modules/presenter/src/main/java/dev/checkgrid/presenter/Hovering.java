package dev.checkgrid.presenter;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.RecentChange;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.presenter.content.Wording;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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

    static PresenterState aimAgain(PresenterState before) {
        PresenterState state = before.with(before.pointer().forgetting(Long.MAX_VALUE));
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

    /**
     * Whether someone has changed a box a moment ago, or while the pointer rested on it, so that a click would reverse what
     * it was meant to do.
     */
    static boolean wasFlippedUnderIt(PresenterState state, Hit hit) {
        Pointer.Hover hover = state.pointer().hover();
        long aimedAt = hover != null && hit.target().equals(hover.target()) ? hover.since() : Long.MAX_VALUE;
        return hit.part() == Hit.Part.BOX
                && othersSince(state, aimedAt).anyMatch(change -> change.flips(state.content(), hit.target()));
    }

    /** As {@link #wasFlippedUnderIt}, for a key that acts on the selection. */
    static boolean hasJustFlipped(PresenterState state) {
        Selection selection = state.selection();
        return othersSince(state, Long.MAX_VALUE)
                .anyMatch(change -> selection.range() == null
                        ? state.content().shows(selection.focus()) && change.flips(state.content(), selection.focus())
                        : change.difference()
                                .cells(selection.range().areaIn(state.content()))
                                .findAny()
                                .isPresent());
    }

    /** Returns others' steps after a version, and those that the user has had no time to see. Asking is never held back. */
    private static Stream<RecentChange> othersSince(PresenterState state, long version) {
        long seen = state.pointer().earlier().stream()
                .mapToLong(screen -> screen.content().snapshot().version())
                .reduce(version, Math::min);
        return state.status().recent().stream()
                .filter(change -> change.version() > seen && !state.mode().is(Mode.Flag.ASKING));
    }

    /** A finger does not hover, so it counts as aimed at whatever was at its point a moment ago. */
    static boolean hasJustShifted(PresenterState state, int x, int y) {
        Optional<Target> now = Optional.ofNullable(targetAt(state, x, y));
        return state.pointer().earlier().stream()
                .anyMatch(screen ->
                        !screen.find(x, y).map(screen.content()::targetAt).equals(now));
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
                                        .map(author -> Words.of("changed.by", author)))
                                .or(() -> Wording.origin(content, hit.target()));
                    case STAR ->
                        content.rowOf(hit.target())
                                .map(row -> Words.of(content.rows().isStarred(row) ? "star.remove" : "star.add"));
                    case FOLD -> Optional.empty();
                    case NOTE, LABEL -> Optional.of(Wording.label(content, hit.target()));
                })
                .filter(text -> !text.isBlank());
    }
}
