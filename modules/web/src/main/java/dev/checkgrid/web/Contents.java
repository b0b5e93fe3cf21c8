package dev.checkgrid.web;

import dev.checkgrid.Snapshot;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewState;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the last few contents of any browser, so that scrolling through a search does not search again. It changes no
 * answer. Safe from any thread.
 */
final class Contents {
    private static final int MOST = 32;

    private record Entry(GridStore store, Content content) {}

    private final Deque<SoftReference<Entry>> recent = new ArrayDeque<>();

    Content of(Caller caller, Snapshot snapshot, Snapshot baseline, ViewState view) {
        if (caller.may(Power.FORM)) {
            return Content.of(snapshot, baseline, view, caller.settings());
        }
        List<Content> known = ofStore(caller.store());
        Optional<Content> same = known.stream()
                .filter(old -> old.rows().state().equals(view) && old.settings().equals(caller.settings()))
                .findFirst();
        if (same.filter(old -> old.snapshot() == snapshot && old.baseline() == baseline)
                .isPresent()) {
            return same.get();
        }
        Content content = same.map(old -> old.with(snapshot, baseline))
                .or(() -> known.stream()
                        .filter(old -> old.settings().equals(caller.settings())
                                && snapshot.differenceFrom(old.snapshot()).keepsLayout())
                        .findFirst()
                        .map(old -> old.with(snapshot, baseline).with(view)))
                .orElseGet(() -> Content.of(snapshot, baseline, view, caller.settings()));
        remember(new Entry(caller.store(), content), same.orElse(null));
        return content;
    }

    private synchronized List<Content> ofStore(GridStore store) {
        return recent.stream()
                .map(SoftReference::get)
                .filter(entry -> entry != null && entry.store() == store)
                .map(Entry::content)
                .toList();
    }

    private synchronized void remember(Entry entry, @Nullable Content replaced) {
        recent.removeIf(old -> Optional.ofNullable(old.get())
                .map(it -> it.content() == replaced)
                .orElse(true));
        recent.addFirst(new SoftReference<>(entry));
        if (recent.size() > MOST) {
            recent.removeLast();
        }
    }
}
