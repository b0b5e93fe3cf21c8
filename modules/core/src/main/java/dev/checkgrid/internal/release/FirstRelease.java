package dev.checkgrid.internal.release;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A log that has taken no release has only its definitions to go by, and those may hold users' changes. So its first
 * release counts as a change only what none of them has had.
 */
final class FirstRelease {
    private FirstRelease() {}

    /** Returns what stands in for the outline of the last release. */
    static Outline lastOutline(PastDefinitions past, Outline shipped) {
        List<Outline> logged = past.all().stream().map(Outline::of).toList();
        Outline first = logged.get(logged.size() - 1);
        if (logged.size() == 1) {
            return first;
        }
        return new Outline(
                items(Axis.ROWS, logged, shipped),
                items(Axis.COLUMNS, logged, shipped),
                Stream.concat(
                                first.absent().stream().filter(logged.get(0).absent()::contains),
                                logged.stream()
                                        .flatMap(outline -> outline.absent().stream())
                                        .filter(shipped.absent()::contains))
                        .distinct()
                        .toList(),
                past.lastInherits());
    }

    /** They stand where the release has them, since their order in a logged definition may be the users'. */
    private static List<Axis.Item> items(Axis axis, List<Outline> logged, Outline shipped) {
        Map<String, List<String>> labels = logged.stream()
                .flatMap(outline -> outline.items(axis).stream())
                .collect(groupingBy(Axis.Item::id, Collectors.mapping(Axis.Item::label, Collectors.toList())));
        Map<String, Axis.Item> items = new LinkedHashMap<>();
        for (Axis.Item item : shipped.items(axis)) {
            List<String> had = labels.get(item.id());
            if (had != null) {
                items.put(
                        item.id(),
                        had.contains(item.label())
                                ? item
                                : new Axis.Item(item.id(), had.get(0), item.parent(), item.isGroup()));
            }
        }
        logged.get(0).items(axis).forEach(item -> items.putIfAbsent(item.id(), item));
        return List.copyOf(items.values());
    }

    /** Leaves out the steps that the log's definitions already show the result of, as when it was started from a later one. */
    static List<ReleaseStep> stillToTake(List<ReleaseStep> steps, List<Axis.Item> last, List<Axis.Item> shipped) {
        Set<String> had = last.stream().map(Axis.Item::id).collect(toSet());
        Set<String> listed = shipped.stream().map(Axis.Item::id).collect(toSet());
        return steps.stream()
                .filter(step -> !(had.contains(step.id()) && listed.contains(step.id())))
                .filter(step -> step.kind() != ReleaseStep.Kind.RENAME || !had.contains(step.other()))
                .toList();
    }
}
