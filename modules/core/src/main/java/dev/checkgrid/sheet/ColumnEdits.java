package dev.checkgrid.sheet;

import static dev.checkgrid.text.Text.quote;
import static java.util.Objects.requireNonNull;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Limits;
import dev.checkgrid.rows.Columns;
import dev.checkgrid.rule.RuleBook;
import dev.checkgrid.text.Checks;
import dev.checkgrid.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The edits of columns. Each returns the same sheet if it changes nothing. */
public final class ColumnEdits {
    private ColumnEdits() {}

    public static Sheet add(Sheet sheet, List<Column> added, @Nullable String before) {
        for (Column column : added) {
            if (sheet.columns().find(column.id()) >= 0) {
                throw new Refusal("The id " + quote(column.id()) + " is already taken by a column. Choose another.");
            }
        }
        List<Column> columns = new ArrayList<>(sheet.columns().list());
        columns.addAll(before == null ? columns.size() : sheet.columns().index(before), added);
        Checks.atMost(Limits.CELLS, (long) sheet.rows().leaves().count() * columns.size(), "cells");
        return arrange(sheet, columns);
    }

    public static Sheet remove(Sheet sheet, List<String> ids) {
        List<Column> removed = named(sheet, ids);
        removed.forEach(column -> sheet.scheme().rules().requireUnnamed(column.id()));
        List<Column> columns = without(sheet, removed);
        if (columns.isEmpty()) {
            throw new Refusal("No column would be left. Add another before the last one is removed.");
        }
        CountBook.requireUnnamed(sheet.scheme().counts(), sheet.rows(), new Columns(columns));
        return arrange(sheet, columns);
    }

    public static Sheet move(Sheet sheet, List<String> ids, @Nullable String before) {
        List<Column> moved = named(sheet, ids);
        List<Column> columns = without(sheet, moved);
        int place = before == null
                ? columns.size()
                : columns.indexOf(sheet.columns().get(sheet.columns().index(before)));
        if (place < 0) {
            throw new Refusal("Columns cannot move before " + quote(requireNonNull(before))
                    + ", which moves with them. Choose another place.");
        }
        columns.addAll(place, moved);
        return arrange(sheet, columns);
    }

    public static Sheet rename(Sheet sheet, String id, String label) {
        Scheme scheme = sheet.scheme();
        int index = scheme.columns().index(id);
        if (scheme.columns().get(index).label().equals(label)) {
            return sheet;
        }
        Scheme renamed = new Scheme(
                scheme.title(),
                scheme.headers(),
                scheme.columns().renamed(index, label),
                scheme.rules(),
                scheme.counts());
        return new Sheet(renamed, sheet.rows(), sheet.locks(), sheet.values());
    }

    private static List<Column> named(Sheet sheet, List<String> ids) {
        return IntStream.of(sheet.columns().indexes(ids))
                .mapToObj(sheet.columns()::get)
                .toList();
    }

    private static List<Column> without(Sheet sheet, List<Column> some) {
        List<Column> rest = new ArrayList<>(sheet.columns().list());
        rest.removeAll(Set.copyOf(some));
        return rest;
    }

    /** No rule names a new column, so its lock holds nothing outside it. */
    private static Sheet arrange(Sheet sheet, List<Column> list) {
        if (list.equals(sheet.columns().list())) {
            return sheet;
        }
        Scheme old = sheet.scheme();
        Columns columns = new Columns(list);
        int[] formers = list.stream()
                .mapToInt(column -> old.columns().find(column.id()))
                .toArray();
        Locks locks = sheet.locks()
                .rearranged(formers)
                .plus(
                        column -> Bits.EMPTY,
                        column -> formers[column] < 0 && list.get(column).locked()
                                ? sheet.rows().leaves()
                                : Bits.EMPTY);
        RuleBook rules = new RuleBook(old.rules().list(), sheet.rows(), columns);
        return new Sheet(
                new Scheme(old.title(), old.headers(), columns, rules, old.counts()),
                sheet.rows(),
                locks,
                sheet.values().rearranged(formers));
    }
}
