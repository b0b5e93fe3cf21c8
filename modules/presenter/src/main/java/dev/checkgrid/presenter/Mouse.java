package dev.checkgrid.presenter;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Target;
import java.util.Map;
import java.util.Optional;

/** The mouse: a click toggles, a drag over boxes selects, and a drag from a label moves its row. */
final class Mouse {
    private Mouse() {}

    static Transition reduce(PresenterState state, Input.FromMouse input) {
        if (input instanceof Input.Moved moved) {
            return Transition.to(Hovering.move(state, moved.x(), moved.y(), moved.shift()));
        } else if (input instanceof Input.Pressed pressed) {
            return Transition.to(press(state, pressed));
        } else if (input instanceof Input.Pointed pointed) {
            return point(state, pointed);
        } else if (input instanceof Input.Dragged dragged) {
            return Transition.to(Dragging.drag(state, dragged.x(), dragged.y()));
        } else if (input instanceof Input.Released released) {
            return release(state, released.clicks());
        } else if (input instanceof Input.Wheel wheel) {
            return Scrolling.wheel(state, wheel);
        }
        return Transition.to(state.with(state.pointer().with(null)));
    }

    private static PresenterState press(PresenterState state, Input.Pressed at) {
        PresenterState aimed = Hovering.aim(state.with(Pointer.AWAY), at.x(), at.y(), at.shift());
        return missed(state, at.x(), at.y(), at.hit())
                .or(() -> Optional.of(Message.of(Words.of("shifted")))
                        .filter(any -> at.finger() && Hovering.hasJustShifted(state, at.x(), at.y())))
                .or(() -> at.hit()
                        .filter(hit -> Hovering.wasFlippedUnderIt(state, hit))
                        .map(hit -> Message.of(Words.of("flipped"))))
                .map(aimed::with)
                .or(() -> at.hit().map(hit -> {
                    State value = !state.status().pending().isEmpty()
                            ? null
                            : state.content().stateOf(hit.target());
                    Target anchor = at.shift() ? state.selection().anchor() : null;
                    if (anchor != null && !hit.content().shows(anchor)) {
                        return aimed.with(Selection.of(hit.target())).with(Message.of(Words.of("gone")));
                    }
                    return aimed.with(Selection.between(hit.content(), anchor, hit.target()))
                            .with(
                                    anchor == null && hit.part() != Hit.Part.BOX
                                            ? state.status().withValueless(hit.target())
                                            : state.status())
                            .with(aimed.pointer()
                                    .pressing(
                                            new Pointer.Press(at.x(), at.y(), anchor != null, hit, value, false, null)))
                            .with(Message.NONE);
                }))
                .orElse(aimed);
    }

    /** Says why a press cannot have been meant for what is there now. */
    private static Optional<Message> missed(PresenterState state, int x, int y, Optional<Hit> hit) {
        return Hovering.isStillAimedElsewhere(state, x, y)
                ? Optional.of(Message.of(Words.of("shifted")))
                : hit.filter(it -> !it.isIn(state.content())).map(it -> Message.of(Words.of("gone")));
    }

    /**
     * Takes the focus to what a menu is about, and leaves a range around it as it is. Over nothing there is no menu to
     * pass on to, since that would act on whatever has the focus.
     */
    private static Transition point(PresenterState state, Input.Pointed at) {
        PresenterState aimed = Hovering.aim(state.with(Pointer.AWAY), at.x(), at.y(), false);
        Optional<Message> missed = missed(state, at.x(), at.y(), at.hit());
        if (missed.isPresent()) {
            return Transition.to(aimed.with(missed.get()));
        }
        Selection was = state.selection();
        return at.hit()
                .map(Hit::target)
                .or(() -> Optional.of(Target.CORNER)
                        .filter(corner -> state.content().rows().index().size() == 0))
                .map(target -> Transition.passOn(
                        aimed.with(was.contains(target) ? was.withFocus(target) : Selection.of(target))
                                .with(Message.NONE)))
                .orElseGet(() -> Transition.to(aimed));
    }

    private static Transition release(PresenterState before, int clicks) {
        Pointer.Press press = before.pointer().press();
        PresenterState state = before.with(before.pointer().pressing(null));
        if (press == null || (press.dragging() && press.drop() == null)) {
            return Transition.to(state);
        }
        Target target = press.hit().target();
        if (!press.hit().isIn(state.content())) {
            return Transition.to(state.with(Message.gone(target)));
        } else if (press.drop() != null) {
            return Dragging.drop(state.with(Pointer.AWAY), target, press.drop());
        }
        return switch (press.hit().part()) {
            case BOX -> click(state, press);
            case FOLD -> Arranging.open(state, target);
            case STAR -> Transition.to(Arranging.star(state, target));
            case NOTE -> clicks == 1 ? Arranging.open(state, target) : Transition.to(state);
            case LABEL ->
                clicks == 2 && (target.column() == null || target.row() == null)
                        ? Arranging.open(state, target)
                        : Transition.to(state);
        };
    }

    /** A toggle of a box that someone flipped under the finger would do the opposite of what was meant. */
    private static Transition click(PresenterState state, Pointer.Press press) {
        Hit hit = press.hit();
        if (press.shift() && !state.mode().is(Mode.Flag.ASKING)) {
            return Edits.shiftClick(state, state.selection())
                    .fold(
                            word -> Transition.to(state.with(Message.of(Words.of(word)))),
                            click -> Edits.send(state, click, hit.content(), Map.of()));
        }
        return press.value() == null || press.value() == state.content().stateOf(hit.target())
                ? Edits.click(state, hit.target(), hit.content())
                : Transition.to(state.with(Message.of(Words.of("flipped"))));
    }
}
