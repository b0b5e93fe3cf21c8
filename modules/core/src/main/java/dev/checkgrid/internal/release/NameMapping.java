package dev.checkgrid.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import io.vavr.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Replaces the ids, labels and title of a definition. A forgotten definition keeps only digests of the names that are gone. They
 * are only ever compared with names that an upgrade brings, and those turn the digests back.
 */
record NameMapping(UnaryOperator<String> mapping) {
    private static final Pattern HIDDEN = Pattern.compile("#[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private static String digestOf(String name) {
        return "#" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
    }

    static NameMapping hidingAllBut(Set<String> kept) {
        return new NameMapping(name ->
                name.isEmpty() || kept.contains(name) || HIDDEN.matcher(name).matches() ? name : digestOf(name));
    }

    static NameMapping revealing(Supplier<Stream<String>> known) {
        Lazy<Map<String, String>> byDigest =
                Lazy.of(() -> known.get().distinct().collect(toMap(NameMapping::digestOf, name -> name)));
        return new NameMapping(
                name -> HIDDEN.matcher(name).matches() ? byDigest.get().getOrDefault(name, name) : name);
    }

    /** Returns every name that a mapping would replace. A definition without rows still names some, as in its absences. */
    static Stream<String> in(Grid grid) {
        Stream.Builder<String> names = Stream.builder();
        new NameMapping(name -> {
                    names.add(name);
                    return name;
                })
                .of(grid);
        return names.build();
    }

    static Stream<String> in(GridState grid) {
        return Stream.concat(
                Stream.of(grid.schema().title()), Stream.of(Axis.values()).flatMap(axis -> in(axis.itemsOf(grid))));
    }

    private static Stream<String> in(List<Axis.Item> items) {
        return items.stream().flatMap(item -> Stream.of(item.id(), item.label()));
    }

    Grid of(Grid grid) {
        Grid.Builder mapped = Grid.builder()
                .title(of(grid.title()))
                .headers(grid.headers())
                .columns(each(
                        grid.columns(),
                        column -> new Column(of(column.id()), of(column.label()), column.triState(), column.locked())))
                .rules(each(
                        grid.rules(),
                        rule -> new Rule(
                                rule.kind(),
                                of(rule.columns()),
                                of(rule.rows()),
                                each(rule.cells(), cell -> new Cell(of(cell.row()), of(cell.column()))))))
                .counts(each(grid.counts(), this::of))
                .absent(each(grid.absent(), this::of))
                .inherits(each(grid.inherits(), this::of));
        return (grid.listsRows() ? mapped.rows(each(grid.rows(), this::of)) : mapped).build();
    }

    Outline of(Outline outline) {
        return new Outline(
                each(outline.rows(), this::of),
                each(outline.columns(), this::of),
                each(outline.absent(), this::of),
                each(outline.inherits(), this::of));
    }

    private Row of(Row row) {
        return new Row(
                of(row.id()),
                of(row.label()),
                of(row.on()),
                of(row.mixed()),
                of(row.locked()),
                row.note(),
                row.rows() == null ? null : each(row.rows(), this::of));
    }

    private Axis.Item of(Axis.Item item) {
        return new Axis.Item(
                of(item.id()), of(item.label()), item.parent() == null ? null : of(item.parent()), item.isGroup());
    }

    private Count of(Count count) {
        Area area = of(count.area());
        Count bounded = count.min().isEmpty()
                ? Count.atMost(count.max().orElseThrow(), area)
                : count.max().isEmpty()
                        ? Count.atLeast(count.min().orElseThrow(), area)
                        : Count.between(count.min().orElseThrow(), count.max().orElseThrow(), area);
        return count.per() == Count.Per.ROW
                ? bounded.perRow()
                : count.per() == Count.Per.COLUMN ? bounded.perColumn() : bounded;
    }

    private Area of(Area area) {
        return new Area(
                area.rows() == null ? null : of(area.rows()), area.columns() == null ? null : of(area.columns()));
    }

    private Inheritance of(Inheritance heir) {
        return new Inheritance(of(heir.column()), of(heir.parents()), of(heir.except()));
    }

    private List<String> of(List<String> names) {
        return each(names, mapping);
    }

    private String of(String name) {
        return mapping.apply(name);
    }

    private static <T> List<T> each(List<T> parts, UnaryOperator<T> map) {
        return parts.stream().map(map).toList();
    }
}
