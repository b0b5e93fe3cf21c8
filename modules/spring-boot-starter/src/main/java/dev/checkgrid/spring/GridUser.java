package dev.checkgrid.spring;

import dev.checkgrid.store.GridStore;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.security.core.Authentication;

/** Whoever sent a request to the role editor, with their tenant's grid. */
public final class GridUser {
    private final Authentication authentication;
    private final Collection<String> roles;
    private final OpenStore held;
    private final Decisions decisions;
    private final AtomicBoolean ended = new AtomicBoolean();

    GridUser(Authentication authentication, Collection<String> roles, OpenStore held, Decisions decisions) {
        this.authentication = authentication;
        this.roles = roles;
        this.held = held;
        this.decisions = decisions;
    }

    /** Returns the user as Spring Security knows them. */
    public Authentication authentication() {
        return authentication;
    }

    /** Returns what {@link AccessPolicy#tenantOf} said. */
    public String tenant() {
        return held.tenant;
    }

    /** Returns the tenant's store, which stays open until the request ends. Do not keep it or close it. */
    public GridStore store() {
        return held.store;
    }

    /** As {@link PermissionChecks#may(String)}. */
    public boolean may(String permission) {
        return decisions.grants(held, roles, permission);
    }

    boolean isStale() {
        return decisions.denies(held);
    }

    void end() {
        if (!ended.getAndSet(true)) {
            held.release();
        }
    }
}
