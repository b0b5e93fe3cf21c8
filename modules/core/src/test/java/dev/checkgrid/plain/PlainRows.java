package dev.checkgrid.plain;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows and groups as one list, top to bottom. */
record PlainRows(List<RowInfo> list) {
    static PlainRows of(List<Row> rows) {
        return new PlainRows(flatten(rows, null, 0).toList());
    }

    private static Stream<RowInfo> flatten(List<Row> rows, String parent, int depth) {
        return rows.stream()
                .flatMap(row -> Stream.concat(
                        Stream.of(new RowInfo(row.id(), row.label(), row.rows() != null, parent, depth, row.note())),
                        flatten(requireNonNullElse(row.rows(), List.of()), row.id(), depth + 1)));
    }

    Optional<RowInfo> find(String id) {
        return list.stream().filter(row -> row.id().equals(id)).findFirst();
    }

    RowInfo get(String id) {
        return find(id).orElseThrow(IllegalArgumentException::new);
    }

    boolean isWithin(String id, List<String> ids) {
        return id != null && (ids.contains(id) || isWithin(get(id).parent(), ids));
    }

    List<String> leaves(List<String> ids) {
        requireNonNullElse(ids, List.<String>of()).forEach(this::get);
        return list.stream()
                .filter(row -> !row.isGroup() && (ids == null || isWithin(row.id(), ids)))
                .map(RowInfo::id)
                .toList();
    }

    List<Row> toRows(String parent, Function<RowInfo, Row> leaf) {
        return list.stream()
                .filter(row -> Objects.equals(row.parent(), parent))
                .map(row -> toRow(row, leaf))
                .toList();
    }

    private Row toRow(RowInfo row, Function<RowInfo, Row> leaf) {
        return row.isGroup() ? Row.group(row.id(), row.label(), toRows(row.id(), leaf)) : leaf.apply(row);
    }

    PlainRows add(List<Row> rows, Place place) {
        String parent =
                place.before() == null ? place.into() : get(place.before()).parent();
        PlainGrid.require(parent == null || get(parent).isGroup());
        int index = place.before() != null
                ? list.indexOf(get(place.before()))
                : 1
                        + IntStream.range(0, list.size())
                                .filter(i ->
                                        parent == null || isWithin(list.get(i).id(), List.of(parent)))
                                .max()
                                .orElse(-1);
        List<RowInfo> more = new ArrayList<>(list);
        more.addAll(
                index,
                flatten(rows, parent, parent == null ? 0 : get(parent).depth() + 1)
                        .toList());
        PlainGrid.require(more.stream().map(RowInfo::id).distinct().count() == more.size());
        return new PlainRows(more);
    }

    PlainRows remove(List<String> ids) {
        ids.forEach(this::get);
        return new PlainRows(
                list.stream().filter(row -> !isWithin(row.id(), ids)).toList());
    }

    PlainRows move(List<String> ids, Place place) {
        return remove(ids)
                .add(
                        list.stream()
                                .filter(row -> ids.contains(row.id()) && !isWithin(row.parent(), ids))
                                .map(row -> toRow(
                                        row,
                                        leaf -> Row.of(leaf.id(), leaf.label()).withNote(leaf.note())))
                                .toList(),
                        place);
    }

    PlainRows edit(String id, String label, Note note) {
        return new PlainRows(list.stream()
                .map(row -> row.id().equals(id)
                        ? new RowInfo(id, label, row.isGroup(), row.parent(), row.depth(), note)
                        : row)
                .toList());
    }
}
