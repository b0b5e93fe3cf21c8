package dev.checkgrid.internal.release;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.action.ActionApplier;
import dev.checkgrid.internal.grid.GridAlignment;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.StructureChange;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.reason.Reason;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a numbered release comes to in one log. The rule: a log takes a release once, if its number is above the last, and
 * it then applies what the application has changed since that last one, and nothing else.
 *
 * @param next the version that records it, which may change nothing
 * @param overridden what users had changed, and the release has changed too
 */
public record ReleaseUpgrade(VersionedGrid next, List<StructureChange> overridden) {
    /**
     * Returns nothing if the log has this release or a later one, and throws a {@link Refusal} if it cannot take it.
     *
     * @param sent lends its time, author and facts
     */
    public static Optional<ReleaseUpgrade> of(VersionedGrid now, ReleasePlan release, Event sent) {
        PastDefinitions past = new PastDefinitions(
                now.head(),
                NameMapping.revealing(() -> Stream.of(
                                NameMapping.in(release.definition()),
                                NameMapping.in(now.grid()),
                                release.steps().stream().flatMap(step -> Stream.of(step.id(), step.other())))
                        .flatMap(names -> names)));
        ReleaseLog log = new ReleaseLog(past);
        log.requireSameAsTaken(release);
        if (release.number() <= log.last()) {
            return Optional.empty();
        }
        Grid definition = release.definition();
        Outline shipped = Outline.of(definition);
        Outline last = log.last() > 0 ? log.outline() : FirstRelease.lastOutline(past, shipped);
        Map<Axis, AxisMerge> axes = new EnumMap<>(Axis.class);
        for (Axis axis : Axis.values()) {
            AxisMerge merge = new AxisMerge(axis, axis.itemsOf(now.grid()), last.items(axis));
            List<ReleaseStep> steps = release.steps().stream()
                    .filter(step -> step.axis() == axis && step.release() > log.last())
                    .toList();
            (log.last() > 0 ? steps : FirstRelease.stillToTake(steps, last.items(axis), shipped.items(axis)))
                    .forEach(merge::take);
            merge.merge(
                    shipped.items(axis),
                    axis.namedByRulesAndCounts(definition),
                    release.keepsUnlisted() || (axis == Axis.ROWS && !definition.listsRows()));
            steps.stream()
                    .filter(step -> step.kind() == ReleaseStep.Kind.START_FROM && step.release() == release.number())
                    .forEach(merge::requireRightWayRound);
            axes.put(axis, merge);
        }
        DefinitionMerge merge = new DefinitionMerge(
                now.grid(),
                definition,
                requireNonNull(axes.get(Axis.ROWS)),
                requireNonNull(axes.get(Axis.COLUMNS)),
                last);
        Action action = shortest(now.grid(), merge);
        VersionedGrid next =
                now.next(log.record(new Event(action, sent.time(), sent.author(), sent.meta()), release, shipped));
        List<StructureChange> overridden = new ArrayList<>();
        axes.values().forEach(axis -> overridden.addAll(axis.overridden));
        overridden.addAll(merge.inheritance.overridden);
        if (release.steps().stream().anyMatch(step -> step.kind() == ReleaseStep.Kind.RENAME)) {
            merge.renamedCells().forEach(cell -> {
                cell.requireNoGrant(now.grid(), next.grid());
                cell.endedOverride(now.grid(), next.grid()).ifPresent(overridden::add);
            });
        }
        return Optional.of(new ReleaseUpgrade(next, List.copyOf(overridden)));
    }

    /** The merge has already refused to lose anything unasked. */
    private static Action shortest(GridState present, DefinitionMerge merge) {
        Action whole = new Action.Redefine(merge.withRows(), true);
        Action rowless = new Action.Redefine(merge.withoutRows(), true);
        GridState wanted = ActionApplier.apply(present, whole);
        return Reason.attempt(() -> ActionApplier.apply(present, rowless))
                        .exists(grid -> GridAlignment.same(grid, wanted))
                ? rowless
                : whole;
    }
}
