package dev.checkgrid.spring;

import dev.checkgrid.web.Access;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;

/**
 * The bean that says who may do what. Without one, nobody sees the editor and every check denies. It is asked only about users
 * who have signed in, on any thread.
 */
@FunctionalInterface
public interface AccessPolicy {
    /** The tenant of an application that has only one. */
    String DEFAULT_TENANT = "default";

    /** Returns what a user may do in the role editor. It is asked at each request, and before each message of a live stream. */
    Access editorFor(GridUser user);

    /**
     * Returns the tenant whose grid a user gets, or null if they get none. A tenant that has no log yet gets a new one, so never
     * return a name from a request without checking it.
     */
    default @Nullable String tenantOf(Authentication user) {
        return DEFAULT_TENANT;
    }

    /** Returns the ids of a user's columns. Unless this is overridden, the authority {@code ROLE_clerk} stands for the column {@code clerk}. */
    default Collection<String> rolesOf(Authentication user) {
        return user.getAuthorities().stream()
                .map(GrantedAuthority::getAuthority)
                .filter(name -> name != null && name.startsWith("ROLE_"))
                .map(name -> name.substring("ROLE_".length()))
                .toList();
    }
}
