package dev.checkgrid.spring;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.model.State;
import dev.checkgrid.store.Health;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/** Decides permission checks, and counts what became of them. Safe from any thread. */
final class Decisions {
    /** All but the first deny. */
    enum Result {
        GRANTED,
        DENIED,
        UNKNOWN,
        STALE
    }

    private static final int MOST_WARNINGS = 100;

    private final Duration staleAfter;
    private final Map<Result, LongAdder> counts = new EnumMap<>(Result.class);
    private final Set<String> unknownPermissions = ConcurrentHashMap.newKeySet();
    private final Set<String> unknownRoles = ConcurrentHashMap.newKeySet();

    Decisions(Duration staleAfter) {
        this.staleAfter = staleAfter;
        Stream.of(Result.values()).forEach(result -> counts.put(result, new LongAdder()));
    }

    boolean isStale(Health health) {
        return !health.isCurrent()
                && (health.kind() == Health.Kind.FAILED
                        || !health.since().orElseThrow().plus(staleAfter).isAfter(Instant.now()));
    }

    /** As {@link #isStale}, and the log is told when the answer changes. */
    boolean denies(OpenStore open) {
        Health health = open.store.health();
        boolean stale = isStale(health);
        if (open.denying.get() != stale && open.denying.getAndSet(stale) != stale) {
            String checks = "The checks of the tenant " + Log.quote(open.tenant);
            if (!stale) {
                Log.inform(checks + " follow its grid again.");
            } else if (health.kind() == Health.Kind.FAILED) {
                Log.warn(checks + " deny until you call TenantStores.reopen or restart. Its store has " + health);
            } else {
                Log.warn(checks + " deny until its store has caught up. It is " + health);
            }
        }
        return stale;
    }

    boolean grants(OpenStore open, Collection<String> roles, String permission) {
        return record(denies(open) ? Result.STALE : decide(open.store.snapshot(), roles, permission));
    }

    private Result decide(Snapshot grid, Collection<String> roles, String permission) {
        for (String role : roles) {
            State value = Reads.find(grid, permission, role);
            if (value == State.ON) {
                return Result.GRANTED;
            } else if (value == null && Reads.isLeaf(grid, permission)) {
                warnOfCase(grid, role);
            }
        }
        if (Reads.isLeaf(grid, permission)) {
            return Result.DENIED;
        } else if (isFirst(permission, unknownPermissions)) {
            Log.warn("A check names " + Log.quote(permission)
                    + ", which is no permission of the grid, so it denies. Use the id of a row that is not a group.");
        }
        return Result.UNKNOWN;
    }

    /** A user may well have a role that is no column, as when it has been deleted. One that differs only in case is most likely a slip. */
    private void warnOfCase(Snapshot grid, String role) {
        if (isFirst(role, unknownRoles)) {
            grid.columns().stream()
                    .filter(column -> column.id().equalsIgnoreCase(role))
                    .forEach(column -> Log.warn("The role " + Log.quote(role)
                            + " grants nothing, since the column's id is " + Log.quote(column.id())
                            + ". Spell them alike, or override AccessPolicy.rolesOf."));
        }
    }

    private static boolean isFirst(String id, Set<String> met) {
        return met.size() < MOST_WARNINGS && met.add(id);
    }

    /** Returns whether it grants. */
    boolean record(Result result) {
        countOf(result).increment();
        return result == Result.GRANTED;
    }

    LongAdder countOf(Result result) {
        return requireNonNull(counts.get(result));
    }
}
