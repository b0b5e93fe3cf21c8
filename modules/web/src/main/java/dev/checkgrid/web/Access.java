package dev.checkgrid.web;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What one request may do, and with which store. Immutable. */
public final class Access {
    private static final Access NONE = new Access(null, false, null, ViewSettings.none(), null);

    final @Nullable GridStore store;
    final boolean mayEdit;
    final @Nullable String author;
    final ViewSettings settings;
    final @Nullable Locale locale;

    private Access(
            @Nullable GridStore store,
            boolean mayEdit,
            @Nullable String author,
            ViewSettings settings,
            @Nullable Locale locale) {
        this.store = store;
        this.mayEdit = mayEdit;
        this.author = author;
        this.settings = settings;
        this.locale = locale;
    }

    /** Refuses the request. */
    public static Access none() {
        return NONE;
    }

    /** Lets the request see a grid, with who changed what. */
    public static Access read(GridStore store) {
        return new Access(requireNonNull(store, "store"), false, null, ViewSettings.none(), null);
    }

    /** Lets the request see a grid and, if it has an author, change its cells. The store's guard still applies. */
    public static Access edit(GridStore store) {
        return new Access(requireNonNull(store, "store"), true, null, ViewSettings.none(), null);
    }

    /** Returns this access with another author than the request's principal. */
    public Access withAuthor(String name) {
        return new Access(store, mayEdit, requireNonNull(name, "name"), settings, locale);
    }

    /** Returns this access with the application's help, bands, reasons and styles. */
    public Access withSettings(ViewSettings shown) {
        return new Access(store, mayEdit, author, requireNonNull(shown, "shown"), locale);
    }

    /** Returns this access with another language than the request's. */
    public Access withLocale(Locale language) {
        return new Access(store, mayEdit, author, settings, requireNonNull(language, "language"));
    }
}
