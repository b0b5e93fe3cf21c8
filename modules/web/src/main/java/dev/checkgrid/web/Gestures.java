package dev.checkgrid.web;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.read.UnsavedEdits;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Range;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.presenter.content.Why;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a browser's gesture means. It is worked out on the version and in the view that the browser showed, so it is
 * about what the user saw, and comes to the same event on every node.
 */
record Gestures(Query query) {
    static final List<String> KEYS = List.of(
            "type", "seen", "view", "at", "range", "extend", "value", "text", "source", "rows", "columns", "count",
            "kept", "labels", "sender", "number", "draft", "edits", "role", "reason", "to", "window");

    private static final int MOST_VERSIONS_BEHIND = 10_000;
    private static final int MOST_COPIED = 1_000_000;
    private static final int LONGEST_REASON = 2_000;

    enum Type {
        SET,
        FILL,
        TOGGLE,
        PASTE,
        UNDO,
        REDO,
        FOLLOW,
        OVERRIDE,
        ROLE,
        MINE,
        THEIRS,
        SAVE,
        RESTORE;

        /** Whether it names no cells, so that its answer says all that it did. */
        boolean isWhole() {
            return this == ROLE || this == SAVE || this == RESTORE;
        }
    }

    Type type() {
        return query.body().choice("type", Type.values()).orElseThrow(() -> Fields.missing("type"));
    }

    /** Refuses a caller who lacks the power, before it looks at anything else. */
    Click click() {
        Caller caller = query.caller();
        if (caller.powers().stream().noneMatch(Power::changesGrid)) {
            caller.require(Power.EDIT);
        }
        switch (type()) {
            case RESTORE -> caller.require(Power.RESTORE);
            case ROLE -> caller.require(Power.ROLES);
            case UNDO, REDO, MINE, THEIRS, SAVE -> caller.requireChanging();
            default -> caller.require(Power.EDIT);
        }
        if (query.latest().version() - query.seenVersion() > MOST_VERSIONS_BEHIND) {
            throw new HttpRefusal(
                    409, "The grid has changed too much since version " + query.seenVersion() + ". Load it again.");
        } else if (query.past().isPresent() && type() != Type.RESTORE) {
            throw new HttpRefusal(409, Words.of("past.readOnly"));
        }
        Content seen = query.seen();
        return switch (type()) {
            case TOGGLE -> toggle(seen);
            case FILL -> Click.setting(seen, area(seen), value().orElseThrow(() -> Fields.missing("value")));
            case SET -> Click.of(Events.set(area(seen), value().orElseThrow(() -> Fields.missing("value"))));
            case PASTE ->
                Click.of(query.selection(seen)
                        .paste(seen, pasted())
                        .getOrElseThrow(reason -> new HttpRefusal(422, reason)));
            case FOLLOW -> Click.of(Events.follow(area(seen)));
            case OVERRIDE -> Click.of(Events.override(area(seen)));
            case UNDO -> Click.of(Events.undoOwn());
            case REDO -> Click.of(Events.redoOwn());
            case ROLE -> Click.of(changingRoles());
            case MINE, THEIRS -> Click.of(settlement().toEvent(unsaved(), caller));
            case SAVE -> Click.of(withReason(saving()));
            case RESTORE -> Click.of(withReason(restoring()));
        };
    }

    /** Returns the whole draft, at the version of the log that the user saw. */
    UnsavedEdits unsaved() {
        return query.unsavedAt(query.at(query.seenVersion()));
    }

    /** Returns what a draft keeps of the gesture. */
    DraftEntry toEntry(Click click) {
        return switch (type()) {
            case ROLE -> new DraftEntry(query.seenVersion(), DraftEntry.Kind.ROLE, role().toJson());
            case MINE, THEIRS -> settlement();
            case UNDO, REDO ->
                throw HttpRefusal.bad(
                        "A draft is undone by leaving out its last edit. Do that, and send no undo or redo.");
            default -> DraftEntry.of(query.seenVersion(), click.event());
        };
    }

    /** A deletion that is logged at once loses just what its review listed. */
    private Event changingRoles() {
        Snapshot seen = unsaved().shown();
        Event event = role().toEvent(seen, query.caller());
        return role().kind() == RoleEdit.Kind.DELETE
                        && query.draft().isEmpty()
                        && seen.rejectionOf(event).isEmpty()
                ? approved(seen, () -> event)
                : event;
    }

    private RoleEdit role() {
        Fields body = query.body();
        return RoleEdit.of(
                body.object("role", "kind", "role", "name", "others").orElseThrow(() -> Fields.missing("role")),
                body.text("sender").orElse("") + "/" + body.number("number").orElse(0) + "/" + query.seenVersion());
    }

    private DraftEntry settlement() {
        Content seen = query.seen();
        Optional<Cell> cell = Query.target(query.body(), "at")
                .map(at -> seen.cellOf(Query.shown(seen, at))
                        .orElseThrow(() -> new HttpRefusal(422, Words.of("why.one"))));
        return DraftEntry.settling(query.seenVersion(), type() == Type.MINE, cell);
    }

    /** It is marked with what it changes at the version that the user saw, and does just that or nothing. */
    private Event saving() {
        UnsavedEdits draft = unsaved();
        if (!draft.clashes().isEmpty()) {
            throw new HttpRefusal(409, DraftWriter.clashesOf(draft, query.caller()));
        }
        RoleEdit.requireNoNewNamesakes(draft.saved(), draft.shown(), "role.name.twice");
        return approved(draft.saved(), () -> Event.of(draft.toBatch(Words.of("event.save"))));
    }

    private Event restoring() {
        int version = query.body().number("to").orElseThrow(() -> Fields.missing("to"));
        Snapshot seen = query.at(query.seenVersion());
        if (query.draft().filter(draft -> !draft.edits().isEmpty()).isPresent()) {
            throw new HttpRefusal(409, Words.of("past.unsaved"));
        } else if (version < seen.history().earliestRevert()) {
            throw new HttpRefusal(409, Words.of("past.tooOld"));
        }
        return approved(seen, () -> Events.revert(version));
    }

    private static Event approved(Snapshot seen, Supplier<Event> event) {
        try {
            return Reads.withItsEffect(
                    Reducer.attempt(seen, event.get()).getOrElseThrow(reason -> new HttpRefusal(409, reason)));
        } catch (IllegalArgumentException refusal) {
            throw new HttpRefusal(409, Words.of("refused"));
        }
    }

    private Event withReason(Event event) {
        String reason = query.body().text("reason").orElse("").strip();
        HttpRefusal.atMost(LONGEST_REASON, reason.length(), "characters in a reason");
        return reason.isEmpty() ? event : event.withMeta(HistoryWriter.REASON, reason);
    }

    private Optional<State> value() {
        return query.body().choice("value", State.values());
    }

    private Area area(Content seen) {
        return query.range().map(range -> range.areaIn(seen)).orElseGet(() -> seen.areaOf(box(seen)));
    }

    private Target box(Content seen) {
        Target at = query.at(seen);
        if (query.caller().hides(at)) {
            throw new HttpRefusal(422, Words.of("noBox"));
        }
        return at;
    }

    /** With {@code extend} it is a Shift-click. That comes with a value while the click on its anchor has no answer yet. */
    private Click toggle(Content seen) {
        Optional<Fields> range = query.rangeFields();
        if (range.isEmpty()) {
            return Click.on(seen, box(seen), seen);
        } else if (!query.body().flag("extend")) {
            return Click.over(seen, area(seen));
        }
        Target anchor = Query.shown(seen, Query.target(range.get(), "from").orElseThrow(() -> Fields.missing("from")));
        return Click.extending(seen, area(seen), anchor, value().orElseGet(() -> seen.stateOf(anchor)))
                .orElseThrow(() -> new HttpRefusal(422, Words.of("range.undecided")));
    }

    /** What was copied from this grid may be too large to send back. The request that copied it stands for it then. */
    private String pasted() {
        return query.body()
                .text("text")
                .or(() -> query.body()
                        .object("source", "seen", "view", "at", "range", "labels", "edits")
                        .map(source -> new Gestures(query.about(source)).copied()))
                .orElseThrow(() -> Fields.missing("text"));
    }

    String copied() {
        Content seen = query.seen();
        Range range = query.selection(seen);
        Area area = range.areaIn(seen);
        HttpRefusal.atMost(
                MOST_COPIED,
                (long) requireNonNull(area.rows()).size()
                        * requireNonNull(area.columns()).size(),
                "cells in a copy");
        return range.copy(seen, query.body().flag("labels"));
    }

    String why() {
        Content seen = query.seen();
        return Why.of(seen, seen.cellOf(query.at(seen)).orElseThrow(() -> new HttpRefusal(422, Words.of("why.one"))));
    }
}
