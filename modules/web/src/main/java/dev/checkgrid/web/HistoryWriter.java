package dev.checkgrid.web;

import static dev.checkgrid.internal.text.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.Audit;
import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.table.TableExport;
import io.vavr.control.Try;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;

/** Answers the history panel: a page of steps, or all that fit as CSV. */
final class HistoryWriter {
    static final List<String> KEYS = List.of("seen", "before", "row", "column", "author", "since", "until");

    /** The key of an event's {@code meta} that holds why it was made. */
    static final String REASON = "reason";

    private static final int PAGE = 20;
    private static final int MOST_ROLES = 4;
    private static final int MOST_NAMES = 6;
    private static final int MOST_AUTHORS = 200;
    private static final int EVENTS_FOR_AUTHORS = 20_000;
    private static final int LARGEST_CSV = 32 << 20;

    private final Query query;
    private final Audit audit;

    HistoryWriter(Query query) {
        this.query = query;
        query.caller().require(Power.HISTORY);
        Fields body = query.body();
        Audit all = Audit.of(query.latest());
        try {
            all = body.text("row").map(all::rows).orElse(all);
            all = body.text("column").map(all::columns).orElse(all);
        } catch (IllegalArgumentException unknown) {
            throw new HttpRefusal(409, Words.of("history.unknown"));
        }
        all = body.text("author").map(all::by).orElse(all);
        all = time("since").map(all::since).orElse(all);
        audit = time("until").map(all::until).orElse(all);
    }

    private Optional<Instant> time(String key) {
        return query.body()
                .text(key)
                .map(text -> Try.of(() -> Instant.parse(text))
                        .getOrElseThrow(() -> HttpRefusal.bad("Expected a time such as 2026-03-01T09:30:00Z as "
                                + quote(key) + ". Correct the value.")));
    }

    Reply page() {
        Snapshot latest = query.latest();
        List<History.Entry> steps =
                audit.eventsBefore(query.body().number("before").orElse(Integer.MAX_VALUE), PAGE + 1);
        long first = latest.history().firstVersion();
        return Reply.json(json -> {
            json.writeNumberProperty("version", latest.version()).writeBooleanProperty("more", steps.size() > PAGE);
            if (steps.size() <= PAGE && first > 0) {
                json.writeStringProperty("forgotten", Words.of("history.forgotten", Long.toString(first)));
            }
            json.writeArrayPropertyStart("steps");
            steps.stream().limit(PAGE).forEach(step -> write(step, json));
            json.writeEndArray().writeArrayPropertyStart("authors");
            authors()
                    .forEach(id -> json.writeStartObject()
                            .writeStringProperty("id", id)
                            .writeStringProperty("label", nameOf(id))
                            .writeEndObject());
            json.writeEndArray();
        });
    }

    private Stream<String> authors() {
        Snapshot latest = query.latest();
        return latest.history()
                .after(Math.max(latest.history().firstVersion(), latest.version() - EVENTS_FOR_AUTHORS))
                .flatMap(entry -> Stream.ofNullable(entry.event().author()))
                .distinct()
                .limit(MOST_AUTHORS)
                .sorted(Comparator.comparing(this::nameOf, String.CASE_INSENSITIVE_ORDER));
    }

    private String nameOf(String author) {
        return Wording.author(query.caller().settings(), author);
    }

    private void write(History.Entry step, JsonGenerator json) {
        Event event = step.event();
        json.writeStartObject()
                .writeNumberProperty("version", step.version())
                .writeStringProperty("description", step.description());
        if (event.time() != null) {
            json.writeStringProperty("at", event.time().toString());
        }
        if (event.author() != null) {
            json.writeStringProperty("by", nameOf(event.author()));
        }
        if (event.meta().containsKey(REASON)) {
            json.writeStringProperty("reason", Text.shorten(event.meta().getOrDefault(REASON, ""), 2_000));
        }
        json.writeBooleanProperty("undone", step.isUndone());
        new ChangeWriter(step.difference(), json).writeByRole(MOST_ROLES, MOST_NAMES);
        json.writeEndObject();
    }

    Reply csv() {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int start, int length) {
                if (size() + length > LARGEST_CSV) {
                    throw new HttpRefusal(422, Words.of("history.large"));
                }
                super.write(bytes, start, length);
            }
        };
        Try.run(() -> TableExport.writeHistory(audit.events(), out)).get();
        return new Reply(200, "text/csv", out.toString(UTF_8));
    }
}
