package dev.checkgrid.internal.merge;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Action;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.Parents;
import dev.checkgrid.internal.grid.rows.Reordering;
import dev.checkgrid.internal.merge.OthersEdits.Aspect;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Rebase} that adds, moves, renames and removes columns and rows, and sets parents. Each goes before the first of its
 * later neighbours that the present grid still has there.
 *
 * @param merged the present grid, with the actions so far
 * @param clash takes an action in place of {@code apply}, if others have changed its row or column since
 */
record StructureRebase(
        GridState from,
        GridState to,
        OthersEdits claims,
        Supplier<GridState> merged,
        Consumer<Action> apply,
        BiConsumer<Area, Action> clash) {
    void run() {
        if (!from.schema().title().equals(to.schema().title())
                || from.schema().headers() != to.schema().headers()
                || !from.schema().rules().list().equals(to.schema().rules().list())
                || !from.schema().counts().equals(to.schema().counts())) {
            throw new Refusal("The title, headers, rules or counts differ. Only a new definition can change them.");
        }
        placeColumns();
        setParents();
        if (from.rows() != to.rows()) {
            placeRows(null);
            removeRows();
        }
        removeColumns();
    }

    static List<String> lostColumns(GridState from, GridState to) {
        return columnIds(from).stream().filter(id -> to.columns().find(id) < 0).toList();
    }

    /** Returns the columns whose parents differ, each after its parents, so that setting them in turn closes no circle. */
    static List<String> withNewParents(GridState from, GridState to) {
        Parents parents = to.schema().parents();
        return IntStream.concat(
                        IntStream.range(0, to.columns().size()).filter(column -> !parents.isHeir(column)),
                        IntStream.of(parents.heirs()))
                .mapToObj(column -> to.columns().get(column).id())
                .filter(id -> !parents.agreesWith(from.schema().parents(), id))
                .toList();
    }

    static List<String> lostRows(GridState from, GridState to) {
        return from.rows() == to.rows()
                ? List.of()
                : from.rows().infos().stream()
                        .map(RowInfo::id)
                        .filter(id -> to.rows().find(id) < 0)
                        .toList();
    }

    private static List<String> columnIds(GridState grid) {
        return grid.columns().list().stream().map(Column::id).toList();
    }

    private static @Nullable Column column(GridState grid, String id) {
        int index = grid.columns().find(id);
        return index < 0 ? null : grid.columns().get(index);
    }

    private static @Nullable RowInfo row(GridState grid, String id) {
        int slot = grid.rows().find(id);
        return slot < 0 ? null : grid.rows().info(slot);
    }

    /** Returns the indexes of those of some ids that kept their order. */
    private static BitSet unmoved(List<String> was, List<String> is) {
        Map<String, Integer> formers = new HashMap<>();
        was.forEach(id -> formers.put(id, formers.size()));
        return Reordering.unmoved(
                is.stream().mapToInt(id -> formers.getOrDefault(id, -1)).toArray());
    }

    private void placeColumns() {
        List<Column> columns = to.columns().list();
        BitSet unmoved = unmoved(columnIds(from), columnIds(to));
        String next = null;
        for (int index = columns.size() - 1; index >= 0; index--) {
            Column is = columns.get(index);
            Column was = column(from, is.id());
            Column now = column(merged.get(), is.id());
            Area place = Area.column(is.id());
            if (was == null) {
                offer(
                        now == null && !claims.has(Aspect.EXISTENCE, place),
                        place,
                        new Action.AddColumns(List.of(is), next));
            } else if (was.triState() != is.triState() || was.locked() != is.locked()) {
                throw new Refusal(
                        "The column " + quote(is.id()) + " is of another kind. Only a new definition can change that.");
            } else {
                if (!unmoved.get(index)) {
                    offer(
                            now != null && !claims.has(Aspect.PLACE, place),
                            place,
                            new Action.MoveColumns(List.of(is.id()), next));
                }
                if (!was.label().equals(is.label())) {
                    offer(
                            was.equals(now) && !claims.has(Aspect.LABEL, place),
                            place,
                            new Action.RenameColumn(is.id(), is.label()));
                }
            }
            next = column(merged.get(), is.id()) != null && !claims.has(Aspect.PLACE, place) ? is.id() : next;
        }
    }

    private void setParents() {
        for (String id : withNewParents(from, to)) {
            offer(
                    hasOldParents(id) && !claims.has(Aspect.PARENTS, Area.column(id)),
                    Area.column(id),
                    new Action.SetParents(id, to.schema().parents().idsOf(id)));
        }
    }

    private boolean hasOldParents(String column) {
        return merged.get().schema().parents().agreesWith(from.schema().parents(), column);
    }

    private void removeColumns() {
        List<String> lost = lostColumns(from, to).stream()
                .filter(id -> column(merged.get(), id) != null)
                .filter(id -> allows(
                        Objects.equals(column(from, id), column(merged.get(), id))
                                && hasOldParents(id)
                                && isUnclaimed(Area.column(id)),
                        Area.column(id),
                        new Action.RemoveColumns(List.of(id))))
                .toList();
        if (!lost.isEmpty()) {
            apply.accept(new Action.RemoveColumns(lost));
        }
    }

    /** Goes from the last member of a group to the first, so that each one's next neighbour is already in place. */
    private void placeRows(@Nullable String group) {
        List<String> members = to.rows().childrenOf(group);
        BitSet unmoved =
                unmoved(group == null || row(from, group) != null ? from.rows().childrenOf(group) : List.of(), members);
        Place next = new Place(null, group);
        for (int index = members.size() - 1; index >= 0; index--) {
            RowInfo is = requireNonNull(row(to, members.get(index)));
            RowInfo was = row(from, is.id());
            if (was == null) {
                int end = index + 1;
                while (index > 0 && row(from, members.get(index - 1)) == null) {
                    index--;
                }
                addRows(members.subList(index, end), next);
            } else {
                update(was, is, unmoved.get(index) ? null : next);
            }
            RowInfo now = row(merged.get(), members.get(index));
            boolean there = now != null
                    && Objects.equals(now.parent(), group)
                    && !claims.has(Aspect.PLACE, Area.row(members.get(index)));
            next = there ? Place.before(members.get(index)) : next;
        }
        members.stream().filter(id -> to.rows().isGroup(to.rows().slot(id))).forEach(this::placeRows);
    }

    /** A group comes empty, and is filled in its turn. */
    private void addRows(List<String> ids, Place place) {

        List<Row> rows = ids.stream()
                .map(to.rows()::slot)
                .map(slot -> to.rows().isGroup(slot)
                        ? Row.group(
                                to.rows().item(slot).id(), to.rows().item(slot).label())
                        : to.toRow(slot, id -> column(merged.get(), id) != null))
                .filter(row -> allows(
                        row(merged.get(), row.id()) == null && !claims.has(Aspect.EXISTENCE, Area.row(row.id())),
                        Area.row(row.id()),
                        new Action.AddRows(List.of(row), place)))
                .toList();
        apply.accept(new Action.AddRows(rows, place));
    }

    private void update(RowInfo was, RowInfo is, @Nullable Place movedTo) {
        RowInfo now = row(merged.get(), is.id());
        Area place = Area.row(is.id());
        if (was.isGroup() != is.isGroup()) {
            throw new Refusal(
                    quote(is.id()) + " is a row in one grid and a group in the other. Remove it in a step of its own.");
        }
        if (movedTo != null) {
            offer(
                    now != null && Objects.equals(now.parent(), was.parent()) && !claims.has(Aspect.PLACE, place),
                    place,
                    new Action.MoveRows(List.of(is.id()), movedTo));
        }
        if (!was.label().equals(is.label())) {
            offer(
                    now != null && now.label().equals(was.label()) && !claims.has(Aspect.LABEL, place),
                    place,
                    new Action.RenameRow(is.id(), is.label()));
        }
        if (!Objects.equals(was.note(), is.note())) {
            offer(
                    now != null && Objects.equals(now.note(), was.note()) && !claims.has(Aspect.NOTE, place),
                    place,
                    new Action.SetNote(is.id(), requireNonNullElse(is.note(), Note.of(""))));
        }
    }

    /** A group must not take along what others have put into it, so its members are looked at before it. */
    private void removeRows() {
        List<String> lost = lostRows(from, to).stream()
                .filter(id -> row(merged.get(), id) != null)
                .sorted(Comparator.comparingInt(
                        id -> -requireNonNull(row(merged.get(), id)).depth()))
                .toList();
        Set<String> going = new LinkedHashSet<>();
        for (String id : lost) {
            RowInfo was = requireNonNull(row(from, id));
            RowInfo now = requireNonNull(row(merged.get(), id));
            Optional<String> staying = merged.get().rows().childrenOf(id).stream()
                    .filter(member -> !going.contains(member))
                    .findFirst();
            boolean untouched = was.label().equals(now.label())
                    && Objects.equals(was.note(), now.note())
                    && isUnclaimed(Area.row(id));
            if (allows(
                    untouched && staying.isEmpty(),
                    Area.row(untouched ? staying.orElse(id) : id),
                    new Action.RemoveRows(List.of(id)))) {
                going.add(id);
            }
        }
        if (!going.isEmpty()) {
            apply.accept(new Action.RemoveRows(List.copyOf(going)));
        }
    }

    private boolean isUnclaimed(Area place) {
        return Stream.of(Aspect.values()).noneMatch(aspect -> claims.has(aspect, place));
    }

    private void offer(boolean untouched, Area place, Action action) {
        if (allows(untouched, place, action)) {
            apply.accept(action);
        }
    }

    private boolean allows(boolean untouched, Area place, Action action) {
        if (!untouched) {
            clash.accept(place, action);
        }
        return untouched;
    }
}
