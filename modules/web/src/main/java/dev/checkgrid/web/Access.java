package dev.checkgrid.web;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Column;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewSettings;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one request may do, and with which store. It has no power that the application has not named. Immutable. */
public final class Access {
    private static final Access NONE = new Access(null, Set.of(), Set.of(), null, ViewSettings.none(), null);

    final @Nullable GridStore store;
    final Set<Power> powers;
    final Set<Feature> off;
    final @Nullable String author;
    final ViewSettings settings;
    final @Nullable Locale locale;

    private Access(
            @Nullable GridStore store,
            Set<Power> powers,
            Set<Feature> off,
            @Nullable String author,
            ViewSettings settings,
            @Nullable Locale locale) {
        this.store = store;
        this.powers = powers;
        this.off = off;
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
        return new Access(requireNonNull(store, "store"), Set.of(), Set.of(), null, ViewSettings.none(), null);
    }

    /** Lets the request see a grid and, if it has an author, change its cells. The store's guard still applies. */
    public static Access edit(GridStore store) {
        return read(store).with(Power.EDIT);
    }

    /**
     * Makes the element a field of a form, which edits its own value under the rules of a definition. Nothing is logged or
     * kept. Read what the form submits with {@link FormValue#read}.
     *
     * @throws IllegalArgumentException if a column is tri-state, since a value lists only the checked cells
     */
    public static Access form(Grid definition) {
        definition.columns().stream().filter(Column::triState).findFirst().ifPresent(column -> {
            throw new IllegalArgumentException(
                    "The column " + quote(column.id())
                            + " is tri-state, and the value of a form lists only the checked cells. Make it an ordinary column.");
        });
        return edit(GridStore.inMemory(definition)).with(Power.FORM);
    }

    private Access with(Power power) {
        return new Access(store, plus(powers, power), off, author, settings, locale);
    }

    private static <T> Set<T> plus(Set<T> some, T more) {
        return Stream.concat(some.stream(), Stream.of(more)).collect(toSet());
    }

    /** Returns this access with Save and Cancel: the element keeps its edits as a draft, and saves them as one step. */
    public Access withDrafts() {
        return with(Power.DRAFT);
    }

    /**
     * Returns this access with leave to add, copy, rename, move and delete columns, and to choose their parents, if it has an author.
     * Copying and inheriting grant cells, so give it only to those who may do that.
     */
    public Access withRoles() {
        return with(Power.ROLES).with(Power.COMPARE);
    }

    /** Returns this access with a choice of the columns to show, and the filter for the rows in which they differ. {@link #withRoles} has both too. */
    public Access withComparing() {
        return with(Power.COMPARE);
    }

    /** Returns this access with leave to list and download the history, with its authors and {@code meta}, and to look at any version. */
    public Access withHistory() {
        return with(Power.HISTORY);
    }

    /** As {@link #withHistory}, with leave to restore a version too, if it has an author. That can change any cell, row and column. */
    public Access withRestore() {
        return withHistory().with(Power.RESTORE);
    }

    /** Returns this access with a part of the element turned off. Only {@link Feature#EDITING} takes a power away; the others tidy the page. */
    public Access without(Feature feature) {
        return new Access(store, powers, plus(off, requireNonNull(feature, "feature")), author, settings, locale);
    }

    /** Returns this access with another author than the request's principal. */
    public Access withAuthor(String name) {
        return new Access(store, powers, off, requireNonNull(name, "name"), settings, locale);
    }

    /** Returns this access with the application's help, bands, reasons and styles. */
    public Access withSettings(ViewSettings shown) {
        return new Access(store, powers, off, author, requireNonNull(shown, "shown"), locale);
    }

    /** Returns this access with another language than the request's. */
    public Access withLocale(Locale language) {
        return new Access(store, powers, off, author, settings, requireNonNull(language, "language"));
    }
}
