package dev.checkgrid.presenter.content;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Difference;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Another person's step, which is marked for a few seconds. */
public record RecentChange(long version, String author, Difference difference, Set<Target> labels) {
    /** Of a burst of steps, only the last are marked. */
    public static final int MOST = 20;
    /** Finding a new or renamed row looks at them all. */
    private static final int MOST_ROWS = 10_000;

    /** Returns the steps since a version that are by someone else, as far as authors tell. */
    public static List<RecentChange> since(long version, Snapshot now, @Nullable String me) {
        return now.history()
                .after(Math.max(Math.min(version, now.version()), now.version() - MOST))
                .filter(entry -> !Objects.equals(entry.event().author(), me))
                .map(entry -> of(entry, now.rows().size() <= MOST_ROWS))
                .toList();
    }

    private static RecentChange of(History.Entry entry, boolean withLabels) {
        Difference difference = entry.difference();
        return new RecentChange(
                entry.version(),
                Wording.oneLine(requireNonNullElse(entry.event().author(), Words.of("someone"))),
                difference,
                difference.keepsLayout() || !withLabels
                        ? Set.of()
                        : difference
                                .others()
                                .map(change -> new Target(change.row(), change.column()))
                                .filter(target -> !target.equals(Target.CORNER))
                                .collect(toSet()));
    }

    /** Takes a target that is shown. */
    public boolean touches(Content content, Target target) {
        return labels.contains(target)
                || content.cellOf(target).filter(difference::changes).isPresent();
    }

    /** Returns who made the last of some changes that touches a target which is shown. */
    public static Optional<String> authorOf(List<RecentChange> changes, Content content, Target target) {
        for (int i = changes.size() - 1; i >= 0; i--) {
            if (changes.get(i).touches(content, target)) {
                return Optional.of(changes.get(i).author());
            }
        }
        return Optional.empty();
    }
}
