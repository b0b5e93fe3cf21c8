package dev.checkgrid.spring;

import dev.checkgrid.web.Access;
import io.vavr.control.Try;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * The bean {@code checkgrid}, as in {@code @PreAuthorize("@checkgrid.may('orders.refund')")}. A check reads memory, once the tenant's
 * store is open. It denies if the grid has no such permission, if the store cannot be opened or has failed, and if it has been
 * behind its log for longer than {@code checkgrid.stale-after}. Safe from any thread.
 */
public final class PermissionChecks {
    private final AccessPolicy policy;
    private final TenantStores stores;
    private final Decisions decisions;

    PermissionChecks(AccessPolicy policy, TenantStores stores, Decisions decisions) {
        this.policy = policy;
        this.stores = stores;
        this.decisions = decisions;
    }

    /** Returns whether the user who is signed in on this thread has a permission, through any of their roles. */
    public boolean may(String permission) {
        return may(SecurityContextHolder.getContext().getAuthentication(), permission);
    }

    /** As {@link #may(String)}, for any user. */
    public boolean may(@Nullable Authentication user, String permission) {
        String tenant = user == null ? null : tenantOf(user);
        if (user == null || tenant == null) {
            return decisions.record(Decisions.Result.DENIED);
        }
        return may(tenant, policy.rolesOf(user), permission);
    }

    /** Returns whether any of some roles has a permission in a tenant's grid. It does not ask the {@link AccessPolicy}. */
    public boolean may(String tenant, Collection<String> roles, String permission) {
        OpenStore open;
        try {
            open = stores.get(tenant);
        } catch (RuntimeException alreadyLogged) {
            return decisions.record(Decisions.Result.STALE);
        }
        return decisions.grants(open, roles, permission);
    }

    /** Returns the user who is signed in on this thread, if they have a tenant, or else why its store cannot be opened. The caller ends the user. */
    Optional<Try<GridUser>> currentUser() {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        String tenant = user == null ? null : tenantOf(user);
        if (user == null || tenant == null) {
            return Optional.empty();
        }
        Collection<String> roles = policy.rolesOf(user);
        return Optional.of(Try.of(() -> new GridUser(user, roles, stores.hold(tenant), decisions)));
    }

    Access editorFor(GridUser user) {
        return policy.editorFor(user);
    }

    private @Nullable String tenantOf(Authentication user) {
        return user.isAuthenticated() && !(user instanceof AnonymousAuthenticationToken) ? policy.tenantOf(user) : null;
    }
}
