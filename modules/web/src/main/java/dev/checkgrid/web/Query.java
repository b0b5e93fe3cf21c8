package dev.checkgrid.web;

import static dev.checkgrid.internal.text.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.UnsavedEdits;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Range;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.view.ViewState;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the routes' bodies have in common: the view that the browser has, and what it points at.
 *
 * @param latest this node's snapshot, which has the version that the browser saw unless that never came
 */
record Query(
        Caller caller, Fields body, Snapshot latest, Contents contents, Drafts drafts, Optional<BrowserDraft> draft) {
    private static final int LONGEST_SEARCH = 1_000;

    static Query of(Caller caller, Fields body, Contents contents, Drafts drafts) {
        return new Query(caller, body, caller.store().snapshot(), contents, drafts, BrowserDraft.of(body));
    }

    /** Returns the latest grid as this browser shows it. */
    Content now() {
        return content(body, latest);
    }

    /** Returns the query of another request that this one holds. */
    Query about(Fields inner) {
        return new Query(caller, inner, latest, contents, drafts, draft);
    }

    /** Returns this query about a snapshot as it is. */
    Query withoutDraft(Snapshot snapshot) {
        return new Query(caller, body, snapshot, contents, drafts, Optional.empty());
    }

    /** Returns this query as it is once its draft has taken an edit. */
    Query plus(DraftEntry entry) {
        return new Query(caller, body, latest, contents, drafts, draft.map(it -> it.plus(entry, caller)));
    }

    int seenVersion() {
        return body.number("seen").orElseThrow(() -> Fields.missing("seen"));
    }

    /** Returns the grid as the browser showed it. */
    Content seen() {
        return content(body, at(seenVersion()));
    }

    Snapshot at(int version) {
        if (version > latest.version()) {
            throw new HttpRefusal(409, "The log has no version " + version + ". Load the grid again.");
        } else if (version < latest.history().firstVersion()) {
            throw new HttpRefusal(409, Words.of("forgotten"));
        }
        return latest.at(version);
    }

    /** Returns the whole draft at a version of the log. Without a draft, nothing is unsaved. */
    UnsavedEdits unsavedAt(Snapshot saved) {
        return unsavedAt(saved, Integer.MAX_VALUE);
    }

    private UnsavedEdits unsavedAt(Snapshot saved, int edits) {
        return draft.map(it -> drafts.at(it.first(edits), saved, latest, caller))
                .orElseGet(() -> UnsavedEdits.none(saved));
    }

    private static Optional<Fields> viewOf(Fields owner) {
        return owner.object("view", "search", "filter", "folded", "starred", "baseline", "column", "past");
    }

    /** Returns the old version that the browser looks at, if any. */
    Optional<Integer> past() {
        return pastOf(body);
    }

    private Optional<Integer> pastOf(Fields owner) {
        Optional<Integer> past = viewOf(owner).flatMap(view -> view.number("past"));
        past.ifPresent(version -> caller.require(Power.HISTORY));
        return past;
    }

    /** A page says how many of the draft's edits it showed, so that a gesture is about the rows that the user saw. */
    private Content content(Fields owner, Snapshot snapshot) {
        Optional<Fields> view = viewOf(owner);
        String search = view.flatMap(it -> it.text("search")).orElse("");
        HttpRefusal.atMost(LONGEST_SEARCH, search.length(), "characters in a search");
        ViewState.Filter filter = view.flatMap(it -> it.choice("filter", ViewState.Filter.values()))
                .orElse(ViewState.Filter.ALL);
        ViewState state = ViewState.decode(view.stream()
                        .flatMap(it -> Stream.of("folded", "starred", "column")
                                .flatMap(key ->
                                        it.ids(key).stream().map(id -> key + "=" + URLEncoder.encode(id, UTF_8))))
                        .collect(joining("&")))
                .withSearch(search)
                .withFilter(filter);
        Optional<Integer> past = pastOf(owner);
        if (past.isPresent()) {
            Snapshot then = at(past.get());
            return contents.of(
                    caller,
                    then,
                    then.at(Math.max(then.version() - 1, then.history().firstVersion())),
                    state);
        } else if (draft.isPresent()) {
            UnsavedEdits unsaved = unsavedAt(snapshot, owner.number("edits").orElse(Integer.MAX_VALUE));
            return contents.of(caller, unsaved.shown(), unsaved.saved(), state);
        }
        Snapshot baseline = view.flatMap(it -> it.number("baseline"))
                .filter(version -> filter == ViewState.Filter.CHANGED && version < snapshot.version())
                .map(version -> snapshot.at(Math.max(version, snapshot.history().firstVersion())))
                .orElse(snapshot);
        return contents.of(caller, snapshot, baseline, state);
    }

    static Optional<Target> target(Fields owner, String key) {
        return owner.object(key, "row", "column", "band").map(it -> {
            Target target =
                    new Target(it.text("row").orElse(null), it.text("column").orElse(null), it.flag("band"));
            if (target.band() && (target.row() != null || target.column() == null)) {
                throw HttpRefusal.bad(
                        "A band is named by one of its columns, and has no row. Correct " + quote(key) + ".");
            }
            return target;
        });
    }

    /** Returns the box that a gesture is on, which a content must show. */
    Target at(Content content) {
        return shown(content, target(body, "at").orElseThrow(() -> Fields.missing("at")));
    }

    static Target shown(Content content, Target target) {
        if (!content.shows(target)) {
            throw new HttpRefusal(409, Words.of("gone"));
        }
        return target;
    }

    Optional<Fields> rangeFields() {
        return body.object("range", "from", "to", "version", "view", "edits");
    }

    boolean hasForgottenRange() {
        return rangeFields()
                .flatMap(range -> range.number("version"))
                .filter(version -> version < latest.history().firstVersion())
                .isPresent();
    }

    /** Returns the rows and columns that lay between two boxes when they were selected. With the first gone, it is none. */
    Optional<Range> range() {
        return rangeFields().flatMap(range -> {
            Content then = content(range, at(range.number("version").orElseThrow(() -> Fields.missing("version"))));
            Target from = target(range, "from").orElseThrow(() -> Fields.missing("from"));
            Target to = target(range, "to").orElseThrow(() -> Fields.missing("to"));
            return then.shows(from) && then.shows(to) ? Optional.of(new Range(then, from, to)) : Optional.empty();
        });
    }

    /** Returns the range, or else the box that a gesture is on as one. */
    Range selection(Content content) {
        return range().orElseGet(() -> new Range(content, at(content), at(content)));
    }
}
