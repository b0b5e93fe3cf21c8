package dev.checkgrid.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.internal.read.UnsavedEdits;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import io.vavr.control.Try;
import java.util.List;
import java.util.Optional;

/**
 * One edit of a draft, as the line of text that the browser keeps. It comes back from outside, so reading it checks
 * that it is of a kind that the caller may make.
 *
 * @param version that of the log, as the user saw it
 */
record DraftEntry(int version, Kind kind, String body) {
    enum Kind {
        /** An event of the log's format, on cells. */
        CELLS,
        /** A {@link RoleEdit}. */
        ROLE,
        /** Settles the clash at a cell or, with no cell, all clashes. */
        MINE,
        THEIRS
    }

    static DraftEntry of(int version, Event event) {
        return new DraftEntry(version, Kind.CELLS, LogFormat.eventLine(Event.of(event.action()), 1));
    }

    static DraftEntry settling(int version, boolean mine, Optional<Cell> cell) {
        return new DraftEntry(
                version,
                mine ? Kind.MINE : Kind.THEIRS,
                cell.map(it -> FormValue.write(List.of(it))).orElse(""));
    }

    static DraftEntry parse(String line) {
        String[] parts = line.split(" ", 3);
        return Try.of(() -> new DraftEntry(Integer.parseInt(parts[0]), Kind.valueOf(parts[1]), parts[2]))
                .getOrElseThrow(
                        () -> HttpRefusal.bad("An edit of the draft is damaged. Send each as it was answered."));
    }

    String toLine() {
        return version + " " + kind + " " + body;
    }

    Event toEvent(UnsavedEdits draft, Caller caller) {
        caller.requireChanging();
        return caller.sign(
                switch (kind) {
                    case CELLS -> ofCells(caller);
                    case ROLE ->
                        RoleEdit.of(Fields.parse(body.getBytes(UTF_8), RoleEdit.KEYS), "")
                                .toEvent(draft.shown(), caller);
                    case MINE, THEIRS -> draft.settling(this::settles, kind == Kind.MINE);
                });
    }

    private Event ofCells(Caller caller) {
        caller.require(Power.EDIT);
        Action action = LogFormat.parseEventLine(body, 1).action();
        if (!(action instanceof Action.Set
                || action instanceof Action.Toggle
                || action instanceof Action.Paste
                || action instanceof Action.SetOverride)) {
            throw HttpRefusal.bad("An edit of the draft is not about cells. Send each as it was answered.");
        }
        return Event.of(action);
    }

    boolean settles(Area place) {
        return (kind == Kind.MINE || kind == Kind.THEIRS)
                && (body.isEmpty()
                        || (place.rows() != null
                                && place.columns() != null
                                && body.equals(FormValue.write(List.of(new Cell(
                                        place.rows().get(0), place.columns().get(0)))))));
    }

    UnsavedEdits appliedTo(UnsavedEdits draft, Caller caller) {
        return draft.after(toEvent(draft, caller)).withoutClashes(this::settles);
    }
}
