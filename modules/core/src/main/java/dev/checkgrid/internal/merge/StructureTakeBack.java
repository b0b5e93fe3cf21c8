package dev.checkgrid.internal.merge;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.internal.action.ActionApplier;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.CellState;
import dev.checkgrid.internal.grid.GridChange;
import dev.checkgrid.internal.grid.GridLabels;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.StructureChange;
import dev.checkgrid.internal.grid.StructureChange.Subject;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.merge.OthersEdits.Aspect;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Labels;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Takes back what one author did to rows, columns and parents, from the latest version backwards. The rule: each change goes
 * back, unless another has since changed that same thing, or has made use of what would go. For one thread.
 */
final class StructureTakeBack {
    private record Link(String heir, String parent) {}

    private record Refused(Area place, Labels labels, Action action, String reason) {}

    private final Map<Cell, CellTrail> trails;
    private final GridState present;
    private final List<Refused> refused = new ArrayList<>();

    /** For each row or column that the author has added or removed, whether it was there before the earliest such change so far. */
    private final Map<Area, Boolean> wasThere = new HashMap<>();

    private final Map<Area, Version> changedByOthers = new HashMap<>();
    private final Set<Link> linkedByOthers = new HashSet<>();
    private final Set<Area> replaced = new HashSet<>();
    private final Leftovers leftovers;
    private OthersEdits claims;
    private GridState merged;

    StructureTakeBack(GridState present, Map<Cell, CellTrail> trails, Leftovers leftovers) {
        this.present = present;
        this.trails = trails;
        this.leftovers = leftovers;
        claims = OthersEdits.none(present);
        merged = present;
    }

    /**
     * Lists what stays, and returns the shortest way to the rest. So what the author removed and brought back is not touched. The
     * actions grant nothing, and need not keep the counts.
     */
    List<Action> finish() {
        refused.stream()
                .filter(each -> wasThere.getOrDefault(each.place(), true)
                        ? !isRemoval(each.action()) || !wasThere.containsKey(each.place())
                        : has(merged, each.place()))
                .forEach(each -> leftovers.add(each.place(), each.labels(), each.action(), each.reason()));
        GridState target = merged;
        List<Action> actions = new ArrayList<>();
        Consumer<Action> apply = action -> {
            merged = ActionApplier.apply(merged, withoutValues(action));
            actions.add(withoutValues(action));
        };
        merged = present;
        return Reason.attempt(() -> {
                    removalsOfOtherKinds(target).forEach(apply);
                    new StructureRebase(
                                    merged,
                                    target,
                                    OthersEdits.none(merged),
                                    () -> merged,
                                    apply,
                                    (place, action) -> apply.accept(action))
                            .run();
                    return actions;
                })
                .peekLeft(refusal ->
                        leftovers.add(Area.all(), "No row, column or parent is taken back", refusal.message()))
                .getOrElse(List.of());
    }

    /** The author may have put a group in the place of a row, or a column of another kind in the place of one. */
    private Stream<Action> removalsOfOtherKinds(GridState target) {
        return wasThere.keySet().stream()
                .filter(place -> has(present, place)
                        && has(target, place)
                        && !kindOf(place, present).equals(kindOf(place, target)))
                .map(place -> place.rows() != null
                        ? new Action.RemoveRows(place.rows())
                        : new Action.RemoveColumns(requireNonNull(place.columns())));
    }

    private static List<Boolean> kindOf(Area place, GridState grid) {
        if (place.rows() != null) {
            return List.of(grid.rows().isGroup(grid.rows().slot(place.rows().get(0))));
        }
        Column column = grid.columns()
                .get(grid.columns().index(requireNonNull(place.columns()).get(0)));
        return List.of(column.triState(), column.locked());
    }

    private static boolean isRemoval(Action action) {
        return action instanceof Action.RemoveRows || action instanceof Action.RemoveColumns;
    }

    private static boolean has(GridState grid, Area place) {
        return grid.known(place).equals(place);
    }

    /** Whether others have added or removed a cell's row or column, in the versions so far. */
    boolean isReplaced(Cell cell) {
        return !replaced.isEmpty()
                && (replaced.contains(Area.row(cell.row())) || replaced.contains(Area.column(cell.column())));
    }

    void changedByOther(GridState before, GridState after, Version version) {
        GridChange.of(before, after).others().forEach(change -> {
            switch (change.subject()) {
                case ROW, COLUMN -> {
                    claim(Aspect.EXISTENCE, placeOf(change), version);
                    replaced.add(placeOf(change));
                }
                case ROW_LABEL, COLUMN_LABEL -> claim(Aspect.LABEL, placeOf(change), version);
                case ROW_PLACE, COLUMN_SETUP -> claim(Aspect.PLACE, placeOf(change), version);
                case NOTE -> claim(Aspect.NOTE, placeOf(change), version);
                case PARENTS -> {
                    claim(Aspect.PARENTS, placeOf(change), version);
                    linkedByOthers.addAll(changedLinks(requireNonNull(change.column()), before, after));
                }
                default -> {}
            }
        });
    }

    private static Area placeOf(StructureChange change) {
        return change.row() != null ? Area.row(change.row()) : Area.column(requireNonNull(change.column()));
    }

    private void claim(Aspect aspect, Area place, Version version) {
        claims = new OthersEdits(claims.cells(), claims.parts().add(new OthersEdits.Part(aspect, place)), false);
        changedByOthers.putIfAbsent(place, version);
    }

    private static List<Link> changedLinks(String heir, GridState before, GridState after) {
        List<String> was = before.schema().parents().idsOf(heir);
        List<String> is = after.schema().parents().idsOf(heir);
        return Stream.concat(was.stream(), is.stream())
                .filter(parent -> was.contains(parent) != is.contains(parent))
                .map(parent -> new Link(heir, parent))
                .toList();
    }

    void changedByAuthor(GridState before, GridState after, Version version) {
        GridLabels labels = new GridLabels(before, after);
        claimWhatOthersUse(before, after);
        GridChange.of(before, after)
                .others()
                .filter(change -> change.subject() == Subject.ROW || change.subject() == Subject.COLUMN)
                .forEach(change -> wasThere.put(placeOf(change), has(before, placeOf(change))));
        BiConsumer<Area, Action> clash = (place, action) -> {
            if (action instanceof Action.SetParents set) {
                relink(set.column(), before, after);
            } else if (!isDone(place, action)) {
                refused.add(new Refused(
                        place,
                        labels,
                        action,
                        Optional.ofNullable(changedByOthers.get(place))
                                .map(leftovers::changedBy)
                                .orElse("What others have done since depends on it.")));
            }
        };
        Consumer<Action> apply = action -> {
            if (action instanceof Action.SetParents set) {
                relink(set.column(), before, after);
            } else {
                apply(action, labels);
            }
        };
        Reason.attempt(() -> {
                    new StructureRebase(after, before, claims, () -> merged, apply, clash).run();
                    return true;
                })
                .peekLeft(refusal -> leftovers.add(version, refusal.message()));
        StructureRebase.lostColumns(after, before).forEach(kept -> relink(kept, before, after));
    }

    /** A row or column does not go along with what another has granted in it. */
    private void claimWhatOthersUse(GridState before, GridState after) {
        Rebase.going(after, before, present).minus(CellSet.with(present, State.OFF)).stream()
                .forEach(cell -> Optional.ofNullable(trails.get(cell))
                        .flatMap(CellTrail::setByOther)
                        .filter(version -> !CellState.of(present, cell).follows())
                        .ifPresent(version -> {
                            if (before.rows().find(cell.row()) < 0) {
                                claim(Aspect.LABEL, Area.row(cell.row()), version);
                            }
                            if (before.columns().find(cell.column()) < 0) {
                                claim(Aspect.LABEL, Area.column(cell.column()), version);
                            }
                        }));
    }

    /** Whether others have already undone a change, or have removed what it was about. */
    private boolean isDone(Area place, Action action) {
        boolean there = has(merged, place);
        return (action instanceof Action.AddRows || action instanceof Action.AddColumns)
                ? (there && !replaced.contains(place))
                : (!there
                        || Reason.attempt(() -> ActionApplier.apply(merged, action))
                                .contains(merged));
    }

    /** Each parent goes back by itself, so that adding a harmless one keeps no other. */
    private void relink(String heir, GridState before, GridState after) {
        if (merged.columns().find(heir) < 0) {
            return;
        }
        GridLabels labels = new GridLabels(before, after);
        Set<String> parents = new LinkedHashSet<>(merged.schema().parents().idsOf(heir));
        for (Link link : changedLinks(heir, before, after)) {
            boolean wanted = before.schema().parents().idsOf(heir).contains(link.parent());
            Optional<Area> obstacle = Stream.of(Area.column(heir), Area.column(link.parent()))
                    .filter(place -> linkedByOthers.contains(link) || replaced.contains(place) || !has(merged, place))
                    .findFirst();
            if (obstacle.isPresent() && wanted != parents.contains(link.parent())) {
                refused.add(new Refused(
                        Area.column(heir),
                        labels,
                        new Action.SetParents(heir, List.of()),
                        Optional.ofNullable(changedByOthers.get(obstacle.get()))
                                .map(leftovers::changedBy)
                                .orElse(quote(labels.column(link.parent())) + " is gone.")));
            } else if (wanted) {
                parents.add(link.parent());
            } else {
                parents.remove(link.parent());
            }
        }
        apply(new Action.SetParents(heir, List.copyOf(parents)), labels);
    }

    /** What cannot be done whole is done part by part. */
    private void apply(Action action, GridLabels labels) {
        Action bare = withoutValues(action);
        Either<Rejection, GridState> result = Reason.attempt(() -> ActionApplier.apply(merged, bare));
        List<Action> parts = partsOf(bare);
        if (result.isLeft() && parts.size() != 1) {
            parts.forEach(part -> apply(part, labels));
        } else if (result.isLeft()) {
            refused.add(new Refused(
                    Leftovers.placeOf(bare), labels, bare, result.getLeft().message()));
        } else {
            merged = result.get();
        }
    }

    /** A row's values come back as any other cell's do, and only its locks must come with it. */
    private static Action withoutValues(Action action) {
        return action instanceof Action.AddRows add
                ? new Action.AddRows(
                        add.rows().stream()
                                .map(StructureTakeBack::withoutValues)
                                .toList(),
                        add.place())
                : action;
    }

    private static Row withoutValues(Row row) {
        Function<List<String>, List<String>> locked =
                columns -> columns.stream().filter(row.locked()::contains).toList();
        return new Row(
                row.id(),
                row.label(),
                locked.apply(row.on()),
                locked.apply(row.mixed()),
                row.locked(),
                row.note(),
                row.rows());
    }

    static List<Action> partsOf(Action action) {
        if (action instanceof Action.AddRows add) {
            return add.rows().stream()
                    .<Action>map(row -> new Action.AddRows(List.of(row), add.place()))
                    .toList();
        } else if (action instanceof Action.RemoveRows remove) {
            return remove.rows().stream()
                    .<Action>map(id -> new Action.RemoveRows(List.of(id)))
                    .toList();
        } else if (action instanceof Action.RemoveColumns remove) {
            return remove.columns().stream()
                    .<Action>map(id -> new Action.RemoveColumns(List.of(id)))
                    .toList();
        }
        return List.of(action);
    }
}
