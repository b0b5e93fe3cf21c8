package dev.checkgrid.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.UnsavedEdits;
import dev.checkgrid.internal.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A draft as a request brings it: its edits, each made on a version of the log. The rule: each edit is made to what the earlier ones
 * came to at its version, and all are then taken to the version that is asked about.
 *
 * @param start in a form, the value that the edits start from
 */
record BrowserDraft(List<String> edits, Optional<String> owner, Optional<String> start) {
    private static final int MOST_EDITS = 5_000;
    private static final int MOST_VERSIONS = 500;

    /** With the rest of a request, a draft must fit into a body. */
    private static final int MOST_BYTES = 800_000;

    static Optional<BrowserDraft> of(Fields body) {
        return body.object("draft", "edits", "owner", "start").map(draft -> {
            List<String> edits = draft.ids("edits");
            HttpRefusal.atMost(MOST_EDITS, edits.size(), "edits in a draft");
            return new BrowserDraft(edits, draft.text("owner"), draft.text("start"));
        });
    }

    /** Returns what tells one author's draft from another's in a shared browser, and names nobody. */
    static String ownerOf(Caller caller) {
        return UUID.nameUUIDFromBytes(String.valueOf(caller.author()).getBytes(UTF_8))
                .toString();
    }

    BrowserDraft first(int count) {
        return new BrowserDraft(edits.subList(0, Math.min(count, edits.size())), owner, start);
    }

    BrowserDraft plus(DraftEntry entry, Caller caller) {
        return new BrowserDraft(
                Stream.concat(edits.stream(), Stream.of(entry.toLine())).toList(), Optional.of(ownerOf(caller)), start);
    }

    /** Refuses an edit that would make the draft too large to send, or to work out. */
    void requireRoomFor(DraftEntry entry) {
        long bytes = Stream.concat(edits.stream(), Stream.of(entry.toLine()))
                .mapToLong(BrowserDraft::sizeOf)
                .sum();
        if (edits.size() >= MOST_EDITS || bytes > MOST_BYTES || countVersions(entry) > MOST_VERSIONS) {
            throw new HttpRefusal(422, Words.of("draft.full"));
        }
    }

    /** JSON escapes a quotation mark, and UTF-8 takes up to three bytes for a character. */
    private static long sizeOf(String line) {
        long size = "\"\",".length();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            size += c > '~' ? 3 : c == '"' || c == '\\' ? 2 : 1;
        }
        return size;
    }

    private int countVersions(DraftEntry next) {
        int count = 1;
        String version = next.version() + " ";
        for (int i = edits.size() - 1; i >= 0; i--) {
            if (!edits.get(i).startsWith(version)) {
                version = edits.get(i).substring(0, edits.get(i).indexOf(' ') + 1);
                count++;
            }
        }
        return count;
    }

    /** Works out the edits after some first ones, given what those came to. */
    UnsavedEdits replay(int done, UnsavedEdits from, Snapshot latest, Caller caller) {
        UnsavedEdits draft = from;
        int versions = 0;
        for (String line : edits.subList(done, edits.size())) {
            DraftEntry entry = DraftEntry.parse(line);
            if (entry.version() > draft.saved().version()) {
                HttpRefusal.atMost(MOST_VERSIONS, ++versions, "versions that a draft was made on");
                draft = draft.refreshedTo(latest.at(entry.version()), caller.author());
            }
            draft = entry.appliedTo(draft, caller);
        }
        return draft;
    }

    /** Returns the snapshot that the first edit was made on. */
    Snapshot base(Snapshot latest, Caller caller) {
        if (caller.may(Power.FORM)) {
            return start.map(value -> FormValue.toSnapshot(latest.history().definition(), value))
                    .orElse(latest);
        }
        return edits.isEmpty()
                ? latest
                : latest.at(DraftEntry.parse(edits.get(0)).version());
    }
}
