package dev.checkgrid.presenter.content;

import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Difference;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.view.ViewSettings;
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

    /** Returns the last few events since a version. */
    public static List<History.Entry> entriesSince(long version, Snapshot now) {
        return now.history()
                .after(Math.max(
                        Math.min(version, now.version()),
                        Math.max(now.version() - MOST, now.history().firstVersion())))
                .toList();
    }

    /** Returns the steps since a version that are by someone else, as far as authors tell. */
    public static List<RecentChange> since(long version, Snapshot now, @Nullable String me, ViewSettings settings) {
        return entriesSince(version, now).stream()
                .filter(entry -> !Objects.equals(entry.event().author(), me))
                .map(entry -> of(entry, now.rows().size() <= MOST_ROWS, settings))
                .toList();
    }

    private static RecentChange of(History.Entry entry, boolean withLabels, ViewSettings settings) {
        Difference difference = entry.difference();
        return new RecentChange(
                entry.version(),
                Optional.ofNullable(entry.event().author())
                        .map(author -> Wording.author(settings, author))
                        .orElseGet(() -> Words.of("someone")),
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

    /** Whether it changed what the box of a target that is shown looks like, and so what a click on it does. */
    public boolean flips(Content content, Target target) {
        Area area = content.areaOf(target);
        if (difference.cells(area).findAny().isEmpty()) {
            return false;
        } else if (version <= content.snapshot().history().firstVersion()) {
            return true;
        }
        Snapshot before = content.snapshot().at(version - 1);
        Snapshot after = content.snapshot().at(version);
        return content.cellOf(target).isPresent()
                || !before.contains(area)
                || !after.contains(area)
                || before.header(area) != after.header(area);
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
