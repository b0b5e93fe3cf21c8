package dev.checkgrid.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Event;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewSettings;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Whoever sent a request that may read: an {@link Access} with its defaults filled in. */
record Caller(
        GridStore store,
        @Nullable String author,
        Set<Power> powers,
        Set<Feature> off,
        ViewSettings settings,
        Locale locale) {
    static Optional<Caller> of(HttpServletRequest request, Function<HttpServletRequest, Access> policy) {
        Access access = requireNonNullElse(policy.apply(request), Access.none());
        boolean form = access.powers.contains(Power.FORM);
        // A form may be filled in by someone who has not signed in, and logs nothing.
        String author = Optional.ofNullable(access.author)
                .or(() -> Optional.ofNullable(request.getUserPrincipal()).map(Principal::getName))
                .filter(name -> !name.isBlank())
                .orElse(form ? "form" : null);
        Set<Power> powers = access.powers.stream()
                .filter(power -> !power.changesGrid() || (author != null && !access.off.contains(Feature.EDITING)))
                .filter(power ->
                        !form || Set.of(Power.FORM, Power.EDIT, Power.COMPARE).contains(power))
                .collect(toSet());
        Locale locale = requireNonNullElse(access.locale, request.getLocale());
        return Optional.ofNullable(access.store)
                .map(store -> new Caller(store, author, powers, access.off, access.settings, locale));
    }

    boolean may(Power power) {
        return powers.contains(power);
    }

    /** Whether it can make steps, and so has some to undo or to save. */
    boolean mayChange() {
        return may(Power.EDIT) || may(Power.ROLES);
    }

    /** Whether its element keeps edits in the browser. */
    boolean keepsDrafts() {
        return may(Power.FORM) || (may(Power.DRAFT) && mayChange());
    }

    void require(Power power) {
        if (!may(power)) {
            throw new HttpRefusal(403, Words.of(power == Power.EDIT ? "readOnly" : "notAllowed"));
        }
    }

    void requireChanging() {
        require(mayChange() && !may(Power.EDIT) ? Power.ROLES : Power.EDIT);
    }

    /** Whether a box is turned off: the corner, or the one beside a row's label. */
    boolean hides(Target target) {
        return target.column() == null
                && off.contains(target.row() == null ? Feature.CORNER_HEADER : Feature.ROW_HEADERS);
    }

    /** Returns an event by this caller, who has a power to change the grid. Its time is the store's to give. */
    Event sign(Event event) {
        return event.withAuthor(requireNonNull(author));
    }

    <T> T speaking(Supplier<T> work) {
        return Words.in(locale, work);
    }
}
