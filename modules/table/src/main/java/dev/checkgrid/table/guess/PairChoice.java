package dev.checkgrid.table.guess;

import static dev.checkgrid.table.guess.PairLayout.NONE;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.table.guess.Choices.Use;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out a join table from the user's flags, and fills in what they leave open. */
final class PairChoice {
    private final Body body;
    private final Header header;
    private final Choices choices;
    private final PairCandidates parts;

    PairChoice(Body body, Choices choices) {
        this.body = body;
        this.choices = choices;
        header = body.header;
        parts = new PairCandidates(body, choices);
    }

    PairLayout layout() {
        if (choices.uses.containsValue(Use.LABEL) || choices.uses.containsValue(Use.MARKS)) {
            throw new Refusal(
                    "--label-column and --mark-column do not go with pairs. Use --rows-from and --values-from in their place.");
        }
        int rows = find(choices.rowsFrom);
        int columns = find(choices.columnsFrom);
        int values = find(choices.valuesFrom);
        List<Integer> given = Stream.of(rows, columns, values)
                .filter(column -> column != NONE)
                .toList();
        if (Stream.concat(given.stream(), choices.uses.keySet().stream().map(header::find))
                        .distinct()
                        .count()
                < given.size() + choices.uses.size()) {
            throw new Refusal("Two flags name the same column. Give each a column of its own.");
        }
        parts.texts.removeAll(given);
        parts.flags.removeAll(given);
        parts.ids.removeAll(given);
        if (rows == NONE || columns == NONE) {
            List<Integer> usual = parts.texts.stream()
                    .filter(column -> parts.name(column).isAxis())
                    .toList();
            List<Integer> open = parts.texts.size() == (rows == columns ? 2 : 1) ? List.copyOf(parts.texts) : usual;
            if (open.size() != (rows == columns ? 2 : 1)) {
                throw new Refusal("It is not clear which of " + header.quoted(body.columns())
                        + " hold the pair. Give both --rows-from and --columns-from.");
            }
            columns = columns != NONE ? columns : rows != NONE ? open.get(0) : parts.columnSide(open);
            rows = rows != NONE ? rows : open.get(open.get(0) == columns ? 1 : 0);
            parts.texts.removeAll(open);
        }
        PairLayout layout =
                parts.layout(rows, columns, values == NONE ? unnamedValues() : values, parts.columnsFor(Use.GROUP));
        refuseMerging(layout);
        return layout;
    }

    /** Leaving a column out must not make one pair of two that differ, as reading the oven and reading the till do. */
    private void refuseMerging(PairLayout layout) {
        List<Integer> key = Stream.concat(
                        Stream.of(layout.rows().label(), layout.columns().label()), layout.groups().stream())
                .toList();
        for (int column : parts.texts) {
            if (!layout.uses(column)
                    && !parts.name(column).isId()
                    && body.distinctLines(Stream.concat(key.stream(), Stream.of(column))
                                    .toList())
                            > body.distinctLines(key)) {
                throw new Refusal(
                        "Some lines have the same pair, and differ in " + header.quoted(column)
                                + ". Make groups of that with --group-column or, if it does not matter, notes with --note-column.");
            }
        }
    }

    /** Without a column of values every line would grant, so none that may say otherwise is passed over. */
    private int unnamedValues() {
        List<Integer> values = Stream.concat(
                        parts.flags.stream()
                                .filter(column -> !body.census(column).isEmpty() || parts.isVerdict(column)),
                        parts.texts.stream()
                                .filter(column -> parts.isVerdict(column)
                                        && !parts.name(column).isAxis()))
                .toList();
        if (values.size() > 1 || (values.size() == 1 && !parts.isVerdict(values.get(0)))) {
            throw new Refusal("Whether a pair holds may stand in " + header.quoted(values)
                    + ". Name the column that says so with --values-from, or keep each as text with --note-column.");
        }
        return values.isEmpty() ? NONE : values.get(0);
    }

    private int find(@Nullable String name) {
        return name == null ? NONE : header.find(name);
    }
}
