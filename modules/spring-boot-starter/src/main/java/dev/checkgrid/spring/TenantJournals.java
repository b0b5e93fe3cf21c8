package dev.checkgrid.spring;

import dev.checkgrid.store.Journal;

/** A bean that says where each tenant's log is. Without one, it is the grid of the tenant's name in the application's {@code DataSource}. */
@FunctionalInterface
public interface TenantJournals {
    /** Returns a new journal, which its store will close. It is called on a thread of Checkgrid's, outside any transaction. */
    Journal open(String tenant);
}
