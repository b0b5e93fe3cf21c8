package dev.checkgrid.presenter;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How the labels and the columns share a width. Names stand on one line if they can, then wrap, and then scroll. They turn
 * upright only if that brings all columns into sight where a third or more would be out of it, and none inherits. Immutable.
 */
final class ColumnFit {
    private static final int MOST_LINES = 4;
    private static final int MOST_LINES_UPRIGHT = 3;

    final int labelWidth;
    /** Where each column starts, from the end of the labels, and then where the last one ends. */
    final int[] starts;

    final boolean upright;
    final int textHeight;
    /** Each name, with line breaks. */
    final List<String> texts;

    /** Whom each column extends, with line breaks, or empty text. */
    final List<String> parents;

    final int parentsHeight;

    ColumnFit(Measures measures, int width) {
        int unit = measures.unit;
        int leastLabel = Math.min(measures.label, Math.max(10 * unit, width / 5));
        leastLabel = Math.min(leastLabel, Math.max(6 * unit, width * 3 / 5));
        int[] wrapped = measures.columnWidths(MOST_LINES);
        int[] narrow = measures.boxWidths();
        upright = !measures.showsHeir()
                && 2 * (leastLabel + sum(wrapped)) > 3 * width
                && leastLabel + sum(narrow) <= width;
        int[] widths = upright ? narrow : wrapped;
        // Spare width goes first to labels that are cut, then to names that are wrapped, and then to all.
        int label = Math.max(leastLabel, Math.min(measures.label, width - sum(widths)));
        for (int lines = MOST_LINES - 1;
                !upright && lines > 0 && label + sum(measures.columnWidths(lines)) <= width;
                lines--) {
            widths = measures.columnWidths(lines);
        }
        label = Math.max(label, Math.min(measures.wholeLabel, width - sum(widths)));
        int spare = Math.max(0, width - label - sum(widths));
        int each = Math.min(upright ? 3 * unit : 7 * unit, spare / (widths.length + (upright ? 0 : 1)));
        labelWidth = label + Math.min(12 * unit, spare - each * widths.length);
        starts = new int[widths.length + 1];
        for (int i = 0; i < widths.length; i++) {
            starts[i + 1] = starts[i] + widths[i] + each;
        }
        List<HeaderText> names = measures.names;
        IntUnaryOperator across = i -> starts[i + 1] - starts[i] - unit / 3;
        parents = IntStream.range(0, names.size())
                .mapToObj(i -> measures.parents.get(i).fit(across.applyAsInt(i), MOST_LINES_UPRIGHT))
                .toList();
        parentsHeight = unit
                * parents.stream()
                        .mapToInt(text -> (int) text.lines().count())
                        .max()
                        .orElse(0);
        if (upright) {
            IntUnaryOperator lines = i -> Math.max(1, Math.min(MOST_LINES_UPRIGHT, across.applyAsInt(i) / unit));
            textHeight = Math.min(
                            18 * unit,
                            IntStream.range(0, names.size())
                                    .map(i -> names.get(i).widthFor(lines.applyAsInt(i)))
                                    .max()
                                    .orElse(0))
                    + 2;
            texts = HeaderText.fitAll(names, i -> textHeight - 2, lines);
        } else {
            texts = HeaderText.fitAll(names, across, i -> MOST_LINES);
            textHeight = unit
                    * texts.stream()
                            .mapToInt(text -> (int) Math.max(1, text.lines().count()))
                            .max()
                            .orElse(1);
        }
    }

    private static int sum(int[] widths) {
        return IntStream.of(widths).sum();
    }
}
