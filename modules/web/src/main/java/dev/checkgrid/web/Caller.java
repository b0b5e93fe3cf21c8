package dev.checkgrid.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Event;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.text.Words;
import dev.checkgrid.view.ViewSettings;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Whoever sent a request that may read: an {@link Access} with its defaults filled in. */
record Caller(GridStore store, @Nullable String author, boolean mayEdit, ViewSettings settings, Locale locale) {
    static Optional<Caller> of(HttpServletRequest request, Function<HttpServletRequest, Access> policy) {
        Access access = requireNonNullElse(policy.apply(request), Access.none());
        String author = Optional.ofNullable(access.author)
                .or(() -> Optional.ofNullable(request.getUserPrincipal()).map(Principal::getName))
                .filter(name -> !name.isBlank())
                .orElse(null);
        Locale locale = requireNonNullElse(access.locale, request.getLocale());
        return Optional.ofNullable(access.store)
                .map(store -> new Caller(store, author, access.mayEdit && author != null, access.settings, locale));
    }

    /** Returns the author. */
    String requireEditor() {
        if (!mayEdit) {
            throw new HttpRefusal(403, Words.of("readOnly"));
        }
        return requireNonNull(author);
    }

    /** Returns an event by this caller. Its time is the store's to give. */
    Event sign(Event event) {
        return event.withAuthor(requireEditor());
    }

    <T> T speaking(Supplier<T> work) {
        return Words.in(locale, work);
    }
}
