package dev.checkgrid.web;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.UnsavedEdits;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.store.GridStore;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out browsers' drafts, and remembers the last few, so that a click costs one edit and not all. It changes no answer. Safe from any thread. */
final class Drafts {
    private static final int MOST = 64;

    /** A draft as its last edit left it, and as it is at the version of the log that was last asked about. */
    private record Entry(
            GridStore store,
            @Nullable String author,
            Set<Power> powers,
            List<String> edits,
            UnsavedEdits made,
            UnsavedEdits refreshed) {}

    private final Deque<SoftReference<Entry>> recent = new ArrayDeque<>();

    /** Returns a draft at a version of the log, or at that of its last edit if that is later. It refuses a draft that no longer works. */
    UnsavedEdits at(BrowserDraft draft, Snapshot saved, Snapshot latest, Caller caller) {
        if (!draft.edits().isEmpty() && !caller.keepsDrafts()) {
            throw new HttpRefusal(409, Words.of("draft.forbidden"));
        } else if (!draft.edits().isEmpty()
                && !caller.may(Power.FORM)
                && !draft.owner().equals(Optional.of(BrowserDraft.ownerOf(caller)))) {
            throw new HttpRefusal(409, Words.of("draft.others"));
        }
        try {
            if (caller.may(Power.FORM)) {
                return draft.replay(0, UnsavedEdits.none(draft.base(latest, caller)), latest, caller);
            }
            return draft.edits().isEmpty() ? UnsavedEdits.none(saved) : workOut(draft, saved, latest, caller);
        } catch (IllegalArgumentException refusal) {
            throw new HttpRefusal(409, caller.may(Power.FORM) ? Words.of("form.broken") : Words.of("draft.broken"));
        }
    }

    private UnsavedEdits workOut(BrowserDraft draft, Snapshot saved, Snapshot latest, Caller caller) {
        // This comes first, so that a draft whose beginning has been forgotten is refused on every node alike.
        Snapshot base = draft.base(latest, caller);
        List<String> edits = draft.edits();
        Optional<Entry> same = find(edits, caller);
        if (same.filter(entry -> entry.refreshed().saved().version() == saved.version())
                .isPresent()) {
            return same.get().refreshed();
        }
        UnsavedEdits made = same.map(Entry::made)
                .orElseGet(() -> find(edits.subList(0, edits.size() - 1), caller)
                        .map(entry -> draft.replay(edits.size() - 1, startOf(entry, edits), latest, caller))
                        .orElseGet(() -> draft.replay(0, UnsavedEdits.none(base), latest, caller)));
        UnsavedEdits refreshed = made.refreshedTo(saved, caller.author());
        remember(new Entry(caller.store(), caller.author(), caller.powers(), edits, made, refreshed));
        return refreshed;
    }

    /** The newest edit was most likely made on the version that was last asked about. */
    private static UnsavedEdits startOf(Entry shorter, List<String> edits) {
        int version = DraftEntry.parse(edits.get(edits.size() - 1)).version();
        return shorter.refreshed().saved().version() == version ? shorter.refreshed() : shorter.made();
    }

    private synchronized Optional<Entry> find(List<String> edits, Caller caller) {
        Optional<Entry> found = recent.stream()
                .map(SoftReference::get)
                .filter(entry -> entry != null
                        && entry.store() == caller.store()
                        && entry.edits().size() == edits.size()
                        && Objects.equals(entry.author(), caller.author())
                        && entry.powers().equals(caller.powers())
                        && entry.edits().get(edits.size() - 1).equals(edits.get(edits.size() - 1))
                        && entry.edits().equals(edits))
                .findFirst();
        found.ifPresent(this::remember);
        return found;
    }

    private synchronized void remember(Entry entry) {
        recent.removeIf(old -> old.get() == null || old.refersTo(entry));
        recent.addFirst(new SoftReference<>(entry));
        if (recent.size() > MOST) {
            recent.removeLast();
        }
    }
}
