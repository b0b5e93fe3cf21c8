package dev.checkgrid.web;

import static java.util.stream.Collectors.toSet;

import dev.checkgrid.OwnStep;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Box;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.read.UnsavedEdits;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.presenter.content.Range;
import dev.checkgrid.presenter.content.RecentChange;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.view.ViewState;
import io.vavr.control.Either;
import io.vavr.control.Try;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** Writes some lines of a grid as a browser draws them: boxes, headers, locks and wording, and no rule. */
final class WindowWriter {
    static final List<String> KEYS = List.of("view", "seen", "first", "count", "keep", "at", "range", "words", "draft");

    private static final int MOST_LINES = 200;
    private static final int MOST_BOXES = 50_000;
    private static final int LONGEST_NOTE = 300;
    private static final List<String> WORDS = List.of("""
            search filter filter.all filter.checked filter.changed filter.different filter.overrides undo redo why why.hint why.one \
            menu menu.check menu.clear menu.follow menu.override menu.copy menu.paste star.add star.remove say.columns say.absent \
            offline idle forbidden readOnly gone shifted flipped refused earlier earlier.at range.undecided \
            why.failed why.editing copy.failed clipboard.busy paste.huge paste.keys \
            failed notSaved notSaved.signedOut notSaved.offline notSaved.left \
            undo.step redo.step save cancel close draft.unsaved draft.clash draft.mine draft.theirs draft.mine.all draft.theirs.all \
            draft.discard draft.discard.ask draft.keep draft.discarded review.save review.reason review.granted review.revoked review.changed review.loading review.sending \
            roles role.add role.copy role.rename role.extend role.delete role.earlier role.later role.name role.show role.showAll role.actions \
            role.extend.ask role.delete.ask role.copy.name ok history history.filter history.cell history.role history.author history.since history.until \
            history.any history.newer history.older history.none history.download history.undone history.clear history.failed \
            past.changed past.back past.restore past.restore.ask past.readOnly form.wait noBox""".split(" "));

    private final Query query;
    private final Content content;
    private final JsonGenerator json;
    private final Optional<Range> range;
    private final List<RecentChange> recent;

    /** The draft, or why it does not work. A page then shows the saved grid. */
    private final Either<String, UnsavedEdits> draft;

    private final Set<Area> clashes;

    private WindowWriter(Query asked, JsonGenerator json) {
        draft = draftOf(asked);
        clashes = draft.map(it ->
                        it.clashes().stream().map(UnsavedEdits.Clash::place).collect(toSet()))
                .getOrElse(Set.of());
        query = draft.isLeft() ? asked.withoutDraft(asked.latest()) : asked;
        this.json = json;
        content = query.now();
        range = query.body()
                                .number("seen")
                                .filter(seen -> seen > query.latest().version())
                                .isPresent()
                        || query.hasForgottenRange()
                ? Optional.empty()
                : query.range();
        recent = query.body()
                .number("seen")
                .filter(seen -> query.past().isEmpty())
                .map(seen ->
                        RecentChange.since(seen, query.latest(), query.caller().author(), content.settings()))
                .orElse(List.of());
    }

    private static Either<String, UnsavedEdits> draftOf(Query query) {
        try {
            return Either.right(query.unsavedAt(query.latest()));
        } catch (HttpRefusal refusal) {
            return Either.left(refusal.status == 409 ? String.valueOf(refusal.getMessage()) : Words.of("draft.broken"));
        }
    }

    static Reply reply(Query query) {
        return Reply.json(json -> new WindowWriter(query, json).write());
    }

    /**
     * Adds the lines that an edit has asked for to its answer, which spares the browser a request. The edit may have landed, so
     * nothing here may fail its answer. Without the lines, the browser asks for them, and hears why.
     */
    static void addTo(JsonGenerator answer, Query edited) {
        Try.of(() -> edited.body()
                        .object("window", KEYS.toArray(String[]::new))
                        .map(question -> reply(edited.about(question))))
                .getOrElse(Optional.empty())
                .ifPresent(page -> answer.writeName("window").writeRawValue(page.body()));
    }

    private void write() {
        int asked = query.body().number("count").orElseThrow(() -> Fields.missing("count"));
        HttpRefusal.atMost(MOST_LINES, asked, "lines in a window");
        int lines = content.rows().size();
        int count = Math.min(asked, MOST_BOXES / content.columns().size());
        int shift = shift();
        int first = Math.max(0, Math.min(query.body().number("first").orElse(0) + shift, lines - count));
        json.writeNumberProperty("version", query.latest().version())
                .writeNumberProperty("lines", lines)
                .writeNumberProperty("first", first)
                .writeNumberProperty("shift", shift);
        Query.target(query.body(), "at")
                .flatMap(content::find)
                .ifPresent(spot -> json.writeNumberProperty("at", spot.line()));
        if (lines > 0) {
            json.writeArrayPropertyStart("ends")
                    .writeString(content.rows().get(0).id())
                    .writeString(content.rows().get(lines - 1).id())
                    .writeEndArray();
        }
        writeWording();
        writeEditor();
        list("columns", content.columns().headings(), heading -> {
            json.writeStringProperty("id", heading.id()).writeStringProperty("label", Wording.oneLine(heading.label()));
            text("name", Wording.oneLine(heading.fullLabel()));
            text("parents", heading.parents());
            text("help", content.settings().columnHelp(heading.id()).orElse(""));
            flag("triState", content.snapshot().column(heading.id()).triState());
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
        boolean live = query.past().isEmpty() && draft.isRight();
        Optional<String> editor =
                Optional.ofNullable(caller.author()).filter(any -> caller.mayChange() && live && !caller.keepsDrafts());
        flag("editable", caller.may(Power.EDIT) && live);
        flag("ranged", range.isPresent());
        flag("inherits", content.filters().contains(ViewState.Filter.OVERRIDES));
        flag("filtered", content.rows().isFiltered());
        text("title", Wording.oneLine(Wording.name(content.snapshot())));
        text("matches", content.count());
        text("empty", Wording.emptiness(content.rows()));
        text("health", Notices.of(caller.store().health()));
        editor.flatMap(content.snapshot()::ownUndo).ifPresent(step -> {
            text("undo", step.description());
            json.writeNumberProperty("undoes", step.original().version());
        });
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

    /** Writes nothing for an application that has turned none of this on. */
    private void writeEditor() {
        Caller caller = query.caller();
        names(
                "may",
                caller.powers().stream()
                        .filter(power ->
                                !Set.of(Power.EDIT, Power.DRAFT, Power.FORM).contains(power)));
        names("off", caller.off().stream());
        if (caller.keepsDrafts() || draft.isLeft()) {
            DraftWriter.write(query, draft, json);
            query.draft()
                    .ifPresent(
                            it -> json.writeNumberProperty("edits", it.edits().size()));
        }
        query.past().ifPresent(version -> text("past", Words.of("past.shown", Integer.toString(version))));
        if (caller.may(Power.COMPARE) || caller.may(Power.HISTORY)) {
            Snapshot snapshot = content.snapshot();
            list("roles", snapshot.columns(), column -> {
                json.writeStringProperty("id", column.id())
                        .writeStringProperty(
                                "label", Wording.oneLine(column.label().isBlank() ? column.id() : column.label()))
                        .writeArrayPropertyStart("parents");
                snapshot.parentsOf(column.id()).forEach(json::writeString);
                json.writeEndArray();
            });
        }
    }

    private void names(String key, Stream<? extends Enum<?>> constants) {
        List<String> names = constants
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .sorted()
                .toList();
        if (!names.isEmpty()) {
            json.writeArrayPropertyStart(key);
            names.forEach(json::writeString);
            json.writeEndArray();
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
                                ? Words.of("say.group", Reads.nameOf(snapshot, row.id()))
                                : Reads.nameOf(snapshot, row.id())));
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
        Box box = content.boxOf(target);
        text("state", box.state().toString());
        text("fixed", box.isFixed() ? Wording.lock(content, target).orElse("") : "");
        flag("absent", box.isAbsent());
        flag("none", query.caller().hides(target));
        flag(
                "changed",
                (query.past().isPresent()
                                || (query.draft().isPresent() && !query.caller().may(Power.FORM)))
                        && content.isChanged(target));
        flag(
                "clash",
                query.past().isEmpty() && !clashes.isEmpty() && !target.band() && clashes.contains(target.area()));
        text("sign", box.isInherited() ? "inherited" : box.isOverride() ? "override" : "");
        text("origin", Wording.origin(content, target).orElse(""));
        flag("selected", range.filter(it -> it.contains(target)).isPresent());
        recent.stream()
                .filter(change -> change.touches(content, target))
                .reduce((older, newer) -> newer)
                .ifPresent(change -> text("by", change.author()));
        flag("flipped", recent.stream().anyMatch(change -> change.flips(content, target)));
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
