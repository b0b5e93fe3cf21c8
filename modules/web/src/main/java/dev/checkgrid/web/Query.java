package dev.checkgrid.web;

import static dev.checkgrid.text.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Snapshot;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Range;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.text.Words;
import dev.checkgrid.view.ViewState;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the routes' bodies have in common: the view that the browser has, and what it points at.
 *
 * @param latest this node's snapshot, which has the version that the browser saw unless that never came
 */
record Query(Caller caller, Fields body, Snapshot latest, Contents contents) {
    private static final int LONGEST_SEARCH = 1_000;

    /** Returns the latest grid as this browser shows it. */
    Content now() {
        return content(body, latest);
    }

    int seenVersion() {
        return body.number("seen").orElseThrow(() -> Fields.missing("seen"));
    }

    /** Returns the grid as the browser showed it. */
    Content seen() {
        return content(body, at(seenVersion()));
    }

    private Snapshot at(int version) {
        if (version > latest.version()) {
            throw new HttpRefusal(409, "The log has no version " + version + ". Load the grid again.");
        }
        return latest.at(version);
    }

    private Content content(Fields owner, Snapshot snapshot) {
        Optional<Fields> view = owner.object("view", "search", "filter", "folded", "starred", "baseline");
        String search = view.flatMap(it -> it.text("search")).orElse("");
        HttpRefusal.atMost(LONGEST_SEARCH, search.length(), "characters in a search");
        ViewState.Filter filter = view.flatMap(it -> it.choice("filter", ViewState.Filter.values()))
                .orElse(ViewState.Filter.ALL);
        ViewState state = ViewState.decode(view.stream()
                        .flatMap(it -> Stream.of("folded", "starred")
                                .flatMap(key ->
                                        it.ids(key).stream().map(id -> key + "=" + URLEncoder.encode(id, UTF_8))))
                        .collect(joining("&")))
                .withSearch(search)
                .withFilter(filter);
        Snapshot baseline = view.flatMap(it -> it.number("baseline"))
                .filter(version -> filter == ViewState.Filter.CHANGED && version < snapshot.version())
                .map(snapshot::at)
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

    private static Target shown(Content content, Target target) {
        if (!content.shows(target)) {
            throw new HttpRefusal(409, Words.of("gone"));
        }
        return target;
    }

    Optional<Fields> rangeFields() {
        return body.object("range", "from", "to", "version", "view");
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
