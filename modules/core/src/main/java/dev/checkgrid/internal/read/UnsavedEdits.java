package dev.checkgrid.internal.read;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.action.ActionApplier;
import dev.checkgrid.internal.action.AddressedCells;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.merge.DraftChange;
import dev.checkgrid.internal.merge.DraftClash;
import dev.checkgrid.internal.merge.DraftRefresh;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A draft as a value, for a server that keeps nothing and works it out anew. It merges and saves by the same rules as a {@code Draft}
 * does. Immutable.
 */
public final class UnsavedEdits {
    /** Where an edit and that of another do not go together: at a cell, a row or a column. */
    public record Clash(Area place, List<String> authors) {}

    private final Snapshot saved;
    private final Snapshot shown;
    private final List<DraftClash> clashes;

    private UnsavedEdits(Snapshot saved, Snapshot shown, List<DraftClash> clashes) {
        this.saved = saved;
        this.shown = shown;
        this.clashes = clashes.stream()
                .filter(clash -> clash.standsIn(unwrap(shown).grid()))
                .toList();
    }

    public static UnsavedEdits none(Snapshot saved) {
        return new UnsavedEdits(saved, saved, List.of());
    }

    private static VersionedGrid unwrap(Snapshot snapshot) {
        return Bridge.get().unwrap(snapshot);
    }

    /** Returns the version of the log that it has last taken in. */
    public Snapshot saved() {
        return saved;
    }

    /** Returns that snapshot, with the edits as further steps. */
    public Snapshot shown() {
        return shown;
    }

    public List<Clash> clashes() {
        return clashes.stream()
                .map(clash -> new Clash(clash.place(), clash.authors()))
                .toList();
    }

    /** Throws an {@link IllegalArgumentException} if the event is rejected. */
    public UnsavedEdits after(Event event) {
        return new UnsavedEdits(saved, next(shown, event), clashes);
    }

    /** Takes in a later version of the log. It throws an {@link IllegalArgumentException} if the rows and columns of both would break a count. */
    public UnsavedEdits refreshedTo(Snapshot later, @Nullable String author) {
        if (later.version() <= saved.version()) {
            return this;
        } else if (shown == saved && clashes.isEmpty()) {
            return none(later);
        }
        DraftRefresh refresh = new DraftRefresh(change(), unwrap(later), clashes);
        return new UnsavedEdits(later, next(later, batch(refresh.actions(), "draft.kept", author)), refresh.clashes());
    }

    /** An edit that is rejected must not drop out of the draft in silence. */
    private static Snapshot next(Snapshot snapshot, Event event) {
        return Reducer.attempt(snapshot, event).getOrElseThrow(reason -> new IllegalArgumentException(reason));
    }

    private DraftChange change() {
        return new DraftChange(
                unwrap(saved).grid(), unwrap(shown).grid(), saved.version(), io.vavr.collection.HashSet.empty());
    }

    private static Event batch(List<Action> actions, String word, @Nullable String author) {
        return new Event(new Action.Batch(actions, Words.of(word), null, null), null, author, Map.of());
    }

    /** Returns the event that settles the clashes at some places, for the draft's side or for the saved one. */
    public Event settling(Predicate<Area> places, boolean mine) {
        return batch(
                clashes.stream()
                        .filter(clash -> places.test(clash.place()) && !(mine && isLost(clash)))
                        .flatMap(clash -> mine
                                ? Stream.of(clash.mine())
                                : clash.theirs(unwrap(saved).grid()).stream())
                        .flatMap(action -> AddressedCells.parts(action).stream())
                        .toList(),
                mine ? "draft.mine" : "draft.theirs",
                null);
    }

    /** Returns how many of the clashes at some places can no longer be settled for the draft's side, as when a role has gone. */
    public long countLost(Predicate<Area> places) {
        return clashes.stream()
                .filter(clash -> places.test(clash.place()) && isLost(clash))
                .count();
    }

    private boolean isLost(DraftClash clash) {
        return Reason.attempt(() -> ActionApplier.apply(unwrap(shown).grid(), clash.mine()))
                .isLeft();
    }

    public UnsavedEdits withoutClashes(Predicate<Area> places) {
        return new UnsavedEdits(
                saved,
                shown,
                clashes.stream().filter(clash -> !places.test(clash.place())).toList());
    }

    /** Returns the one action that makes the saved grid the shown one, or throws an {@link IllegalArgumentException}. */
    public Action toBatch(String label) {
        return change().batchFor(unwrap(saved), label);
    }
}
