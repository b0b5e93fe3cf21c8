package dev.checkgrid;

import static dev.checkgrid.text.Text.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Claims.Aspect;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.rows.Reordering;
import dev.checkgrid.sheet.Sheet;
import dev.checkgrid.text.Refusal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Merge} that adds, moves, renames and removes columns and rows. Each goes before the first of its
 * later neighbours that the present grid still has there.
 *
 * @param merged the present grid, with the actions so far
 */
record FrameMerge(Sheet from, Sheet to, Claims claims, Supplier<Sheet> merged, Consumer<Action> apply) {
    void run() {
        if (!from.scheme().title().equals(to.scheme().title())
                || from.scheme().headers() != to.scheme().headers()
                || !from.scheme().rules().list().equals(to.scheme().rules().list())
                || !from.scheme().counts().equals(to.scheme().counts())) {
            throw new Refusal("The title, headers, rules or counts differ. Only a new definition can change them.");
        }
        placeColumns();
        if (from.rows() != to.rows()) {
            placeRows(null);
            removeRows();
        }
        removeColumns();
    }

    static List<String> lostColumns(Sheet from, Sheet to) {
        return columnIds(from).stream().filter(id -> to.columns().find(id) < 0).toList();
    }

    static List<String> lostRows(Sheet from, Sheet to) {
        return from.rows() == to.rows()
                ? List.of()
                : from.rows().infos().stream()
                        .map(RowInfo::id)
                        .filter(id -> to.rows().find(id) < 0)
                        .toList();
    }

    private static List<String> columnIds(Sheet sheet) {
        return sheet.columns().list().stream().map(Column::id).toList();
    }

    private static @Nullable Column column(Sheet sheet, String id) {
        int index = sheet.columns().find(id);
        return index < 0 ? null : sheet.columns().get(index);
    }

    private static @Nullable RowInfo row(Sheet sheet, String id) {
        int slot = sheet.rows().find(id);
        return slot < 0 ? null : sheet.rows().info(slot);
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
                require(now == null && !claims.everything(), place);
                apply.accept(new Action.AddColumns(List.of(is), next));
            } else if (was.triState() != is.triState() || was.locked() != is.locked()) {
                throw new Refusal(
                        "The column " + quote(is.id()) + " is of another kind. Only a new definition can change that.");
            } else {
                if (!unmoved.get(index)) {
                    require(now != null && !claims.has(Aspect.PLACE, place), place);
                    apply.accept(new Action.MoveColumns(List.of(is.id()), next));
                }
                if (!was.label().equals(is.label())) {
                    require(was.equals(now) && !claims.has(Aspect.LABEL, place), place);
                    apply.accept(new Action.RenameColumn(is.id(), is.label()));
                }
            }
            next = column(merged.get(), is.id()) != null && !claims.has(Aspect.PLACE, place) ? is.id() : next;
        }
    }

    private void removeColumns() {
        List<String> lost = lostColumns(from, to).stream()
                .filter(id -> column(merged.get(), id) != null)
                .toList();
        lost.forEach(id -> require(
                Objects.equals(column(from, id), column(merged.get(), id)) && isUnclaimed(Area.column(id)),
                Area.column(id)));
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
        ids.forEach(id -> require(row(merged.get(), id) == null && !claims.everything(), Area.row(id)));
        List<Row> rows = ids.stream()
                .map(to.rows()::slot)
                .map(slot -> to.rows().isGroup(slot)
                        ? Row.group(
                                to.rows().item(slot).id(), to.rows().item(slot).label())
                        : to.toRow(slot, id -> column(merged.get(), id) != null))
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
            require(
                    now != null && Objects.equals(now.parent(), was.parent()) && !claims.has(Aspect.PLACE, place),
                    place);
            apply.accept(new Action.MoveRows(List.of(is.id()), movedTo));
        }
        if (!was.label().equals(is.label())) {
            require(now != null && now.label().equals(was.label()) && !claims.has(Aspect.LABEL, place), place);
            apply.accept(new Action.RenameRow(is.id(), is.label()));
        }
        if (!Objects.equals(was.note(), is.note())) {
            require(now != null && Objects.equals(now.note(), was.note()) && !claims.has(Aspect.NOTE, place), place);
            apply.accept(new Action.SetNote(is.id(), requireNonNullElse(is.note(), Note.of(""))));
        }
    }

    /** A group must not take along what others have put into it. */
    private void removeRows() {
        List<String> lost = lostRows(from, to).stream()
                .filter(id -> row(merged.get(), id) != null)
                .toList();
        Set<String> all = Set.copyOf(lost);
        for (String id : lost) {
            RowInfo was = requireNonNull(row(from, id));
            RowInfo now = requireNonNull(row(merged.get(), id));
            require(
                    was.label().equals(now.label())
                            && Objects.equals(was.note(), now.note())
                            && isUnclaimed(Area.row(id)),
                    Area.row(id));
            merged.get().rows().childrenOf(id).forEach(member -> require(all.contains(member), Area.row(member)));
        }
        if (!lost.isEmpty()) {
            apply.accept(new Action.RemoveRows(lost));
        }
    }

    private boolean isUnclaimed(Area place) {
        return Stream.of(Aspect.values()).noneMatch(aspect -> claims.has(aspect, place));
    }

    private static void require(boolean untouched, Area place) {
        if (!untouched) {
            throw Reason.of(Rejection.Kind.CONFLICT, "Someone has since changed the " + Reason.name(place) + ".")
                    .at(place)
                    .toException();
        }
    }
}
