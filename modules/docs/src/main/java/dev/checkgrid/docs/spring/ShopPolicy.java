package dev.checkgrid.docs.spring;

import dev.checkgrid.spring.AccessPolicy;
import dev.checkgrid.spring.GridUser;
import dev.checkgrid.web.Access;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;

/** Who may do what. The grid itself says who may see and edit it. */
@Component
class ShopPolicy implements AccessPolicy {
    @Override
    public Access editorFor(GridUser user) {
        if (user.may("roles.manage")) {
            return Access.edit(user.store()).withDrafts().withRoles().withRestore();
        }
        return user.may("roles.audit") ? Access.read(user.store()).withHistory() : Access.none();
    }

    @Override
    public String tenantOf(Authentication user) {
        return user.getName().substring(user.getName().indexOf('@') + 1);
    }
}
