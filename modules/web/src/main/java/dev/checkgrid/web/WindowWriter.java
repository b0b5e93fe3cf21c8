package dev.checkgrid.web;

import dev.checkgrid.OwnStep;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Internals;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.presenter.content.Range;
import dev.checkgrid.presenter.content.RecentChange;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.text.Text;
import dev.checkgrid.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** Writes some lines of a grid as a browser draws them: boxes, headers, locks and wording, and no rule. */
final class WindowWriter {
    static final List<String> KEYS = List.of("view", "seen", "first", "count", "keep", "at", "range", "words");

    private static final int MOST_LINES = 200;
    private static final int MOST_BOXES = 50_000;
    private static final int LONGEST_NOTE = 300;
    private static final List<String> WORDS = List.of(
            "search",
            "filter",
            "filter.all",
            "filter.checked",
            "filter.changed",
            "undo",
            "redo",
            "why",
            "offline",
            "forbidden",
            "failed",
            "refused",
            "gone",
            "shifted",
            "flipped",
            "readOnly",
            "clipboard.busy",
            "star.add",
            "star.remove",
            "say.columns",
            "say.absent");

    private final Query query;
    private final Content content;
    private final JsonGenerator json;
    private final Optional<Range> range;
    private final List<RecentChange> recent;

    private WindowWriter(Query query, JsonGenerator json) {
        this.query = query;
        this.json = json;
        content = query.now();
        range = query.body()
                        .number("seen")
                        .filter(seen -> seen > query.latest().version())
                        .isPresent()
                ? Optional.empty()
                : query.range();
        recent = query.body()
                .number("seen")
                .map(seen ->
                        RecentChange.since(seen, query.latest(), query.caller().author()))
                .orElse(List.of());
    }

    static Reply reply(Query query) {
        return Reply.json(json -> new WindowWriter(query, json).write());
    }

    private void write() {
        int asked = query.body().number("count").orElseThrow(() -> Fields.missing("count"));
        HttpRefusal.atMost(MOST_LINES, asked, "lines in a window");
        int lines = content.rows().size();
        int count = Math.min(asked, MOST_BOXES / content.columns().size());
        int shift = shift();
        int first = Math.max(0, Math.min(query.body().number("first").orElse(0) + shift, lines - count));
        json.writeNumberProperty("version", content.snapshot().version())
                .writeNumberProperty("lines", lines)
                .writeNumberProperty("first", first)
                .writeNumberProperty("shift", shift);
        Query.target(query.body(), "at")
                .flatMap(content::find)
                .ifPresent(spot -> json.writeNumberProperty("at", spot.line()));
        writeWording();
        list("columns", content.columns().headings(), heading -> {
            json.writeStringProperty("id", heading.id()).writeStringProperty("label", Wording.oneLine(heading.label()));
            text("name", Wording.oneLine(heading.fullLabel()));
            text("help", content.settings().columnHelp(heading.id()).orElse(""));
            text("style", heading.style().name().toLowerCase(Locale.ROOT));
        });
        list("bands", content.columns().bands(), band -> {
            json.writeStringProperty("label", Wording.oneLine(band.label()))
                    .writeNumberProperty("first", band.first())
                    .writeNumberProperty("last", band.last());
            writeBox(content.targetAt(new Spot(Spot.BAND, band.first())));
        });
        json.writeObjectPropertyStart("header");
        text("label", Words.of(content.rows().isFiltered() ? "all.matching" : "all"));
        text("name", Words.of(content.rows().isFiltered() ? "say.rows.matching" : "say.rows"));
        writeBoxes(null);
        json.writeEndObject();
        list(
                "rows",
                IntStream.range(first, Math.min(lines, first + count))
                        .mapToObj(content.rows()::get)
                        .toList(),
                this::writeRow);
    }

    /** Returns how far the rows that the browser has in sight have moved. One that moved alone is not followed. */
    private int shift() {
        List<Integer> shifts = query.body().objects("keep", "row", "line").stream()
                .limit(MOST_LINES)
                .flatMap(kept -> kept
                        .text("row")
                        .map(content.rows()::lineOf)
                        .filter(line -> line >= 0)
                        .map(line -> line - kept.number("line").orElse(line))
                        .stream())
                .toList();
        return shifts.stream()
                .filter(shift -> Collections.frequency(shifts, shift) > 1)
                .findFirst()
                .orElse(0);
    }

    private void writeWording() {
        Caller caller = query.caller();
        Optional<String> editor = Optional.ofNullable(caller.author()).filter(any -> caller.mayEdit());
        flag("editable", caller.mayEdit());
        flag("filtered", content.rows().isFiltered());
        text("title", Wording.oneLine(Wording.name(content.snapshot())));
        text("matches", content.count());
        text("empty", Wording.emptiness(content.rows()));
        text("health", Notices.of(caller.store().health()));
        text(
                "undo",
                editor.flatMap(content.snapshot()::ownUndo)
                        .map(OwnStep::description)
                        .orElse(""));
        text(
                "redo",
                editor.flatMap(content.snapshot()::ownRedo)
                        .map(OwnStep::description)
                        .orElse(""));
        json.writeArrayPropertyStart("suggestions");
        content.suggestions().forEach(json::writeString);
        json.writeEndArray();
        if (query.body().flag("words")) {
            json.writeObjectPropertyStart("words");
            WORDS.forEach(key -> text(key, Words.of(key)));
            json.writeEndObject();
        }
    }

    private void writeRow(RowInfo row) {
        Snapshot snapshot = content.snapshot();
        boolean starred = content.rows().isStarred(row);
        json.writeStringProperty("id", row.id()).writeNumberProperty("depth", starred ? 0 : row.depth());
        text("label", Wording.oneLine(row.label()));
        text(
                "name",
                Wording.oneLine(
                        row.isGroup()
                                ? Words.of("say.group", Internals.get().nameOf(snapshot, row.id()))
                                : Internals.get().nameOf(snapshot, row.id())));
        text(
                "parent",
                row.parent() == null
                        ? ""
                        : Wording.oneLine(snapshot.row(row.parent()).label()));
        text("help", content.settings().rowHelp(row.id()).orElse(""));
        if (row.note() != null) {
            text("note", Text.shorten(row.note().text(), LONGEST_NOTE));
            text("color", row.note().color().toString());
        }
        flag("group", row.isGroup());
        flag("folded", content.rows().isFolded(row));
        flag("starred", starred);
        writeBoxes(row.id());
    }

    /** The line's own box comes first, and then one for each column. */
    private void writeBoxes(@Nullable String row) {
        list(
                "boxes",
                Stream.concat(
                                Stream.of(new Target(row, null)),
                                content.columns().ids().stream().map(column -> new Target(row, column)))
                        .toList(),
                this::writeBox);
    }

    private void writeBox(Target target) {
        text("state", content.stateOf(target).toString());
        text("fixed", content.isFixed(target) ? Wording.lock(content, target).orElse("") : "");
        flag("absent", content.isAbsent(target));
        flag("selected", range.filter(it -> it.contains(target)).isPresent());
        recent.stream()
                .filter(change -> change.touches(content, target))
                .reduce((older, newer) -> newer)
                .ifPresent(change -> text("by", change.author()));
    }

    private <T> void list(String key, List<T> items, Consumer<T> properties) {
        json.writeArrayPropertyStart(key);
        for (T item : items) {
            json.writeStartObject();
            properties.accept(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void text(String key, String text) {
        if (!text.isEmpty()) {
            json.writeStringProperty(key, text);
        }
    }

    private void flag(String key, boolean set) {
        if (set) {
            json.writeBooleanProperty(key, true);
        }
    }
}
