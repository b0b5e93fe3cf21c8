package dev.checkgrid.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.model.Inheritance;
import io.vavr.control.Try;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells definitions apart by a short text that is logged. So it must stay the same for good, for each definition that can be made today. */
final class Digest {
    private static final int BYTES = 12;

    private final MessageDigest sum =
            Try.of(() -> MessageDigest.getInstance("SHA-256")).get();

    private Digest() {}

    static String of(Grid grid) {
        Digest digest = new Digest();
        digest.add(grid.title(), grid.headers().name());
        grid.columns()
                .forEach(column ->
                        digest.add("column", column.id(), column.label(), column.triState(), column.locked()));
        digest.add(grid.listsRows());
        RowTree.walk(grid.rows(), (row, parent) -> {
            digest.add(
                    row.rows() == null ? "row" : "group", row.id(), row.label(), parent == null ? null : parent.id());
            digest.add(sorted(row.on()), sorted(row.mixed()), sorted(row.locked()));
            digest.add(
                    row.note() == null
                            ? null
                            : List.of(row.note().text(), row.note().color().name()));
        });
        grid.rules()
                .forEach(rule -> digest.add(
                        rule.kind().name(),
                        rule.columns(),
                        rule.rows(),
                        rule.cells().stream()
                                .map(cell -> List.of(cell.row(), cell.column()))
                                .toList()));
        grid.counts()
                .forEach(count -> digest.add(
                        count.per().name(),
                        sorted(count.area().rows()),
                        sorted(count.area().columns()),
                        count.min().orElse(-1),
                        count.max().orElse(-1)));
        grid.absent().forEach(area -> digest.add("absent", sorted(area.rows()), sorted(area.columns())));
        grid.inherits().stream()
                .sorted(Comparator.comparing(Inheritance::column))
                .forEach(heir -> digest.add("inherits", heir.column(), sorted(heir.parents()), sorted(heir.except())));
        return HexFormat.of().formatHex(digest.sum.digest(), 0, BYTES);
    }

    /** Where order means nothing, an application may take it from a set, which has another on each start. */
    private static @Nullable List<String> sorted(@Nullable List<String> ids) {
        return ids == null ? null : ids.stream().sorted().distinct().toList();
    }

    private void add(@Nullable Object... parts) {
        for (Object part : parts) {
            if (part instanceof List<?> list) {
                add("list", list.size());
                list.forEach(each -> add(each));
            } else {
                String text = String.valueOf(part);
                sum.update((part == null ? "-" : text.length() + ":" + text).getBytes(UTF_8));
            }
        }
    }
}
