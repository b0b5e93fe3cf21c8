package dev.checkgrid.presenter;

import static java.util.stream.Collectors.groupingBy;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.RecentChange;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.Clash;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a component knows of its store, beside the grid.
 *
 * @param pending its own events that have no answer yet, oldest first
 * @param health a warning that the grid may be stale, or empty text
 * @param valueless a box that has no value for a Shift-click to give: only its name was clicked, or the click on it failed
 * @param clashes what a draft has left to decide, by box
 */
record Status(
        List<Pending> pending,
        List<RecentChange> recent,
        String health,
        @Nullable String author,
        @Nullable Target valueless,
        Map<Target, List<Clash>> clashes) {
    static final Status QUIET = new Status(List.of(), List.of(), "", null, null, Map.of());

    /** @param values what the box that was clicked, if any, is going to show */
    record Pending(Click click, Map<Target, State> values) {}

    Status sending(Pending next) {
        return new Status(
                Stream.concat(pending.stream(), Stream.of(next)).toList(), recent, health, author, null, clashes);
    }

    @SuppressWarnings("ReferenceEquality")
    Status answered(Click click, boolean accepted) {
        Target failed = pending.stream()
                .filter(each -> each.click() == click && !accepted)
                .flatMap(each -> each.values().keySet().stream())
                .findAny()
                .orElse(valueless);
        return new Status(
                pending.stream().filter(each -> each.click() != click).toList(),
                recent,
                health,
                author,
                failed,
                clashes);
    }

    Status withValueless(Target box) {
        return new Status(pending, recent, health, author, box, clashes);
    }

    /** Returns what a box shows or, while the user's own click on it has no answer, is going to show. */
    State valueOf(Content content, Target target) {
        return pending.stream()
                .flatMap(each -> Stream.ofNullable(each.values().get(target)))
                .reduce((earlier, later) -> later)
                .orElseGet(() -> content.stateOf(target));
    }

    Status plus(List<RecentChange> more, Input.Latest latest) {
        List<RecentChange> all = Stream.concat(recent.stream(), more.stream()).toList();
        return new Status(
                pending,
                all.subList(Math.max(0, all.size() - RecentChange.MOST), all.size()),
                latest.health(),
                latest.author(),
                valueless,
                latest.clashes().stream()
                        .collect(groupingBy(Status::targetOf, LinkedHashMap::new, Collectors.toList())));
    }

    private static Target targetOf(Clash clash) {
        Area place = clash.place();
        return new Target(
                place.rows() == null ? null : place.rows().get(0),
                place.columns() == null ? null : place.columns().get(0));
    }

    List<Clash> clashesAt(Predicate<Target> chosen) {
        return clashes.entrySet().stream()
                .filter(at -> chosen.test(at.getKey()))
                .flatMap(at -> at.getValue().stream())
                .toList();
    }

    Status without(long upToVersion) {
        return new Status(
                pending,
                recent.stream().filter(change -> change.version() > upToVersion).toList(),
                health,
                author,
                valueless,
                clashes);
    }

    /** Returns who last changed a target that is shown, if that is still marked. */
    Optional<String> authorOf(Content content, Target target) {
        return RecentChange.authorOf(recent, content, target);
    }
}
