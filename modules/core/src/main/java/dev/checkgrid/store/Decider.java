package dev.checkgrid.store;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.merge.ApprovedEffect;
import dev.checkgrid.internal.merge.ConflictCheck;
import dev.checkgrid.internal.merge.OwnUndo;
import dev.checkgrid.internal.merge.OwnUndoSearch;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.release.DefinitionUpgrade;
import dev.checkgrid.internal.release.ReleaseUpgrade;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Rejection;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Decides a request: the event that it comes to, the reducer's verdict on that, conflicts, and the guard's answer. */
final class Decider {
    private final @Nullable GuardCheck guard;
    /** Only a request that names an earlier version looks here, so a preview is safe from any thread. */
    private final BitSet writtenHere = new BitSet();

    Decider(@Nullable GuardCheck guard) {
        this.guard = guard;
    }

    void noteWrittenHere(long version) {
        writtenHere.set((int) version);
    }

    /** Takes the last version that is in the log, too: those after it have just been decided here. */
    Outcome decide(Snapshot now, Request request, long committed) {
        try {
            return new Verdict(now, request, committed).make();
        } catch (Refusal refusal) {
            return Outcome.rejected(now, Reason.of(refusal));
        }
    }

    private final class Verdict {
        private final Snapshot now;
        private final VersionedGrid grid;
        private final Request request;
        private final long committed;

        Verdict(Snapshot now, Request request, long committed) {
            this.now = now;
            this.request = request;
            this.committed = committed;
            grid = Bridge.get().unwrap(now);
        }

        private ConflictCheck conflicts() {
            long seen = request.seen() == Request.LATEST ? now.version() : request.seen();
            LongPredicate ours = version -> version > committed || writtenHere.get((int) version);
            return new ConflictCheck(
                    grid, seen, ours, version -> isSendersOwn(version.event(), ours.test(version.number)));
        }

        private boolean isSendersOwn(Event logged, boolean byThisStore) {
            Event sent = request.event();
            if (request.terms() instanceof Request.Numbered numbered) {
                return numbered.id().isSenderOf(logged, sent);
            }
            return request.terms() == Request.Plain.ONCE
                    ? Objects.equals(logged.author(), sent.author())
                    : byThisStore && !ConflictCheck.authorsDiffer(logged, sent);
        }

        Outcome make() {
            Event event = request.event();
            Action action = event.action();
            if (request.seen() > now.version()) {
                throw new Refusal(
                        "The sender saw version " + request.seen() + ", and the log ends at version " + now.version()
                                + ". It saw another grid, or the log has been restored since. Look at the grid, and try again.");
            }
            if (request.seen() != Request.LATEST
                    && request.seen() < grid.head().ledger.first()) {
                throw Reason.of(
                                Rejection.Kind.CONFLICT,
                                "The sender saw version " + request.seen()
                                        + ", which has been forgotten, so it is not known what others have changed since. Look at the grid, and try again.")
                        .at(Area.all())
                        .toException();
            }
            OptionalLong landed = request.terms() instanceof Request.Numbered numbered
                    ? numbered.id().findIn(grid, request.seen(), event)
                    : OptionalLong.empty();
            if (landed.isPresent()) {
                return Outcome.repeat(now, landed.getAsLong());
            } else if (request.terms() == Request.Plain.ONCE && conflicts().isRepeat(event)) {
                return Outcome.unchanged(now);
            } else if (request.terms() instanceof Request.Upgrading upgrade) {
                return DefinitionUpgrade.toLog(grid, event, upgrade.keepingColumns())
                        .map(logged -> record(grid.next(logged)))
                        .orElseGet(() -> Outcome.unchanged(now));
            } else if (request.terms() instanceof Request.Releasing releasing) {
                return release(releasing);
            } else if (request.terms() instanceof Request.Saving save) {
                return reduce(save.change().apply(grid));
            } else if (request.terms() instanceof Request.Rewriting rewriting) {
                VersionedGrid next = rewriting.next().apply(grid, event);
                return Outcome.unchanged(
                        next.head() == grid.head() ? now : Bridge.get().wrap(next));
            } else if (action instanceof Action.Forget) {
                throw new Refusal(
                        "Only forgetting writes an event of that type. Use the command forget, or GridStore.forget.");
            } else if (request.terms() instanceof Request.StartingOver draft) {
                Snapshot next = draft.next().apply(now, event);
                return next == now ? Outcome.unchanged(now) : Outcome.applied(next);
            } else if (action instanceof Action.UndoOwn || action instanceof Action.RedoOwn) {
                return event.author() == null
                        ? reduce(action instanceof Action.UndoOwn ? new Action.Undo() : new Action.Redo())
                        : OwnUndoSearch.find(grid, event).map(this::take).orElseGet(() -> Outcome.unchanged(now));
            } else if (action instanceof Action.Batch batch && (batch.undoes() != null || batch.redoes() != null)) {
                throw new Refusal(
                        "Only a store marks a batch with undoes or redoes. Leave that out, or send an undo or redo with \"own\".");
            }
            return check(event, grid.next(event));
        }

        private Outcome release(Request.Releasing releasing) {
            Optional<ReleaseUpgrade> upgrade = ReleaseUpgrade.of(grid, releasing.release(), request.event());
            Outcome outcome = upgrade.map(it -> record(it.next())).orElseGet(() -> Outcome.unchanged(now));
            releasing
                    .decided()
                    .set(new Upgrade(
                            outcome,
                            now,
                            upgrade.stream()
                                    .flatMap(it -> it.overridden().stream())
                                    .map(Bridge.get()::wrap)
                                    .toList()));
            return outcome;
        }

        /** A definition is logged even if it changes nothing, so that a later start knows that the log has had it. */
        private Outcome record(VersionedGrid next) {
            return next.isApplied()
                    ? check(next.head().event(), next)
                    : Outcome.unchanged(Bridge.get().wrap(next));
        }

        /** Takes the action that is logged in place of the one that was sent. */
        private Outcome reduce(Action action) {
            Event sent = request.event();
            Event event = new Event(action, sent.time(), sent.author(), sent.meta());
            return check(event, grid.next(event));
        }

        /** Planning an own undo has already reduced its event. */
        private Outcome take(OwnUndo own) {
            var result = own.result().get();
            return result.fold(
                            why -> Outcome.rejected(now, why),
                            next -> check(next.head().event(), next))
                    .taking(Bridge.get().wrap(own));
        }

        private Outcome check(Event event, VersionedGrid next) {
            Optional<Reason> conflict = conflicts().find(event, next).or(() -> ApprovedEffect.objectionTo(event, next));
            if (conflict.isPresent()) {
                return Outcome.rejected(now, conflict.get());
            } else if (!next.isApplied()) {
                return Outcome.unchanged(now);
            }
            Snapshot after = Bridge.get().wrap(next);
            Optional<String> veto = guard == null ? Optional.empty() : guard.veto(event, now, after);
            return veto.isEmpty()
                    ? Outcome.applied(after)
                    : Outcome.rejected(now, Reason.of(Rejection.Kind.VETO, veto.get()));
        }
    }
}
