package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.RecentChange;
import dev.checkgrid.presenter.content.Target;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a component knows of its store, beside the grid.
 *
 * @param pending how many of its own events have no answer yet
 * @param health a warning that the grid may be stale, or empty text
 */
record Status(int pending, List<RecentChange> recent, String health) {
    static final Status QUIET = new Status(0, List.of(), "");

    Status plusPending(int count) {
        return new Status(Math.max(0, pending + count), recent, health);
    }

    Status plus(List<RecentChange> more, String newHealth) {
        List<RecentChange> all = Stream.concat(recent.stream(), more.stream()).toList();
        return new Status(pending, all.subList(Math.max(0, all.size() - RecentChange.MOST), all.size()), newHealth);
    }

    Status without(long upToVersion) {
        return new Status(
                pending,
                recent.stream().filter(change -> change.version() > upToVersion).toList(),
                health);
    }

    /** Returns who last changed a target that is shown, if that is still marked. */
    Optional<String> authorOf(Content content, Target target) {
        return RecentChange.authorOf(recent, content, target);
    }
}
