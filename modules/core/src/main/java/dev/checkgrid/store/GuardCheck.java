package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Words;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** A {@link Guard}, as a store asks it: with the grids before and after an event. */
@FunctionalInterface
interface GuardCheck {
    Optional<String> veto(Event event, Snapshot before, Snapshot after);

    /** Returns a check that can no more dispatch than a subscriber can, and that refuses when it throws. */
    default GuardCheck containedBy(Subscribers subscribers) {
        return (event, before, after) -> {
            try {
                AtomicReference<Optional<String>> answer = new AtomicReference<>();
                subscribers.callOut(() -> answer.set(veto(event, before, after)));
                return requireNonNull(answer.get(), "A guard returned null.");
            } catch (Throwable failure) {
                System.getLogger("dev.checkgrid")
                        .log(System.Logger.Level.WARNING, "The guard failed, so the event is refused.", failure);
                return Optional.of(Words.of("guard.failed"));
            }
        };
    }
}
