package dev.checkgrid.web;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.presenter.content.Range;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.text.Words;
import io.reactivex.rxjava3.schedulers.Schedulers;
import io.vavr.control.Try;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * What a browser's gesture means. It is worked out on the version and in the view that the browser showed, so it is
 * about what the user saw, and comes to the same event on every node.
 */
record Gestures(Query query) {
    static final List<String> KEYS =
            List.of("type", "seen", "view", "at", "range", "extend", "value", "text", "rows", "labels");

    private static final int MOST_VERSIONS_BEHIND = 10_000;
    private static final int MOST_COPIED = 1_000_000;
    private static final int MOST_PREVIEWED = 5_000;

    private enum Type {
        SET,
        TOGGLE,
        PASTE,
        UNDO,
        REDO
    }

    private Click click() {
        Fields body = query.body();
        query.caller().requireEditor();
        if (query.latest().version() - query.seenVersion() > MOST_VERSIONS_BEHIND) {
            throw new HttpRefusal(
                    409, "The grid has changed too much since version " + query.seenVersion() + ". Load it again.");
        }
        Content seen = query.seen();
        return switch (body.choice("type", Type.values()).orElseThrow(() -> Fields.missing("type"))) {
            case TOGGLE ->
                query.range()
                        .map(range -> Click.setting(seen, range.areaIn(seen), rangeValue(seen)))
                        .orElseGet(() -> Click.on(seen, query.at(seen), seen));
            case SET ->
                whole(Events.set(
                        query.range().map(range -> range.areaIn(seen)).orElseGet(() -> seen.areaOf(query.at(seen))),
                        body.choice("value", State.values()).orElseThrow(() -> Fields.missing("value"))));
            case PASTE ->
                whole(query.selection(seen)
                        .paste(seen, body.text("text").orElseThrow(() -> Fields.missing("text")))
                        .getOrElseThrow(reason -> new HttpRefusal(422, reason)));
            case UNDO -> whole(Events.undoOwn());
            case REDO -> whole(Events.redoOwn());
        };
    }

    private static Click whole(Event event) {
        return new Click(event, List.of());
    }

    /** A Shift-click gives a range the value of the box where it began. */
    private State rangeValue(Content seen) {
        return query.rangeFields()
                .filter(any -> query.body().flag("extend"))
                .flatMap(range -> Query.target(range, "from"))
                .filter(seen::shows)
                .map(anchor -> State.of(seen.stateOf(anchor) == State.ON))
                .orElse(State.ON);
    }

    /** The answer is worded off the store's own thread. */
    CompletableFuture<Reply> edit() {
        Caller caller = query.caller();
        Click click = click();
        Event event = caller.sign(click.event());
        return Try.of(() -> caller.store().dispatchOnce(event, query.seenVersion()))
                .getOrElseThrow(closed -> new HttpRefusal(503, Words.of("closed")))
                .thenApplyAsync(
                        outcome -> caller.speaking(() -> answer(click, outcome)),
                        work -> Schedulers.computation().scheduleDirect(work));
    }

    private Reply answer(Click click, Outcome outcome) {
        Content after = new Query(query.caller(), query.body(), outcome.snapshot(), query.contents()).now();
        String notice = Notices.of(after, click, outcome);
        Optional<History.Entry> step = outcome.ownStep()
                .filter(any -> outcome.isApplied())
                .map(any -> outcome.snapshot().history().get(outcome.snapshot().version()));
        Optional<Spot> changed = step.flatMap(entry -> Content.changedBy(entry.difference())
                .flatMap(target -> after.find(target).stream())
                .findFirst());
        return Reply.json(json -> {
            json.writeStringProperty("outcome", outcome.kind().toString())
                    .writeNumberProperty("version", outcome.snapshot().version())
                    .writeStringProperty(
                            "message",
                            notice.isEmpty() && changed.isEmpty()
                                    ? step.map(History.Entry::description).orElse("")
                                    : notice);
            outcome.rejection()
                    .ifPresent(rejection -> json.writeStringProperty(
                            "kind", rejection.kind().name().toLowerCase(Locale.ROOT)));
            changed.ifPresent(
                    spot -> json.writeNumberProperty("line", spot.line()).writeNumberProperty("column", spot.column()));
        });
    }

    /** Lists the cells of some rows that an edit would change, and says why it would be refused. */
    Reply preview() {
        Click click = click();
        Outcome outcome = query.caller().store().preview(query.caller().sign(click.event()));
        Snapshot after = outcome.snapshot();
        Area inSight = new Area(query.body().ids("rows"), null);
        return Reply.json(json -> {
            json.writeBooleanProperty("refused", outcome.rejection().isPresent())
                    .writeStringProperty(
                            "message",
                            outcome.kind() == Outcome.Kind.UNCHANGED
                                    ? ""
                                    : new Notices(after, query.caller().settings()).of(outcome, click.stayed()))
                    .writeArrayPropertyStart("cells");
            if (outcome.isApplied()) {
                after.history()
                        .get(after.version())
                        .difference()
                        .cells(inSight)
                        .limit(MOST_PREVIEWED)
                        .map(Difference.CellChange::cell)
                        .forEach(cell -> json.writeStartObject()
                                .writeStringProperty("row", cell.row())
                                .writeStringProperty("column", cell.column())
                                .writeEndObject());
            }
            json.writeEndArray();
        });
    }

    Reply copy() {
        Content seen = query.seen();
        Range range = query.selection(seen);
        Area area = range.areaIn(seen);
        HttpRefusal.atMost(
                MOST_COPIED,
                (long) requireNonNull(area.rows()).size()
                        * requireNonNull(area.columns()).size(),
                "cells in a copy");
        return Reply.json(json ->
                json.writeStringProperty("text", range.copy(seen, query.body().flag("labels"))));
    }

    Reply why() {
        Content seen = query.seen();
        Cell cell = seen.cellOf(query.at(seen)).orElseThrow(() -> new HttpRefusal(422, Words.of("selection.empty")));
        return Reply.json(
                json -> json.writeStringProperty("text", Notices.of(seen).why(cell)));
    }
}
