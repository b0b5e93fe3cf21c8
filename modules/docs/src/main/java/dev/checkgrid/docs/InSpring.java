package dev.checkgrid.docs;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.model.State;
import dev.checkgrid.spring.AccessPolicy;
import dev.checkgrid.spring.TenantJournals;
import dev.checkgrid.spring.TenantStores;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.web.Access;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;

/** The smaller ways to use the starter, and the servlet without it. */
final class InSpring {
    @Bean
    AccessPolicy policy() {
        return user -> user.may("roles.manage") ? Access.edit(user.store()) : Access.none();
    }

    @Bean
    TenantJournals schemaPerTenant(DataSource pool) {
        return tenant -> JdbcJournal.open(pool, "roles").inSchema(tenant);
    }

    static Outcome revoke(TenantStores stores) {
        Event event = Events.set("orders.refund", "clerk", State.OFF).withAuthor("support");
        return stores.use("acme", store -> store.dispatch(event).join());
    }
}
