package dev.checkgrid.presenter;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.RowIndex;
import dev.checkgrid.presenter.content.ShownColumns;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.view.ViewSettings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The widths that the labels and the names of a content ask for, in one font. Immutable. */
final class Measures {
    private static final int ROWS_TO_MEASURE = 100;

    final Ruler ruler;
    final int unit;
    /** The width for labels, within reason. */
    final int label;
    /** The width at which no label or note is cut. */
    final int wholeLabel;

    final List<HeaderText> names;
    final List<HeaderText> parents;
    private final Content content;

    Measures(Ruler ruler, Content content) {
        this(ruler, content, names(ruler, content));
    }

    /** Measures the first and last rows. Measuring a million would take seconds. Help takes only what room is left. */
    private Measures(Ruler ruler, Content content, List<HeaderText> names) {
        this.ruler = ruler;
        this.content = content;
        this.names = names;
        parents = content.columns().headings().stream()
                .map(heading -> new HeaderText(heading.parents(), ruler))
                .toList();
        unit = ruler.height();
        RowIndex index = content.rows().index();
        int rows = index.size();
        int widest = IntStream.concat(
                        IntStream.range(0, Math.min(rows, ROWS_TO_MEASURE)),
                        IntStream.range(Math.max(ROWS_TO_MEASURE, rows - ROWS_TO_MEASURE), rows))
                .mapToObj(index::get)
                .mapToInt(row -> row.depth() * unit
                        + ruler.width(Wording.oneLine(row.label()), row.isGroup())
                        + (row.note() == null
                                ? 0
                                : Math.min(
                                        12 * unit,
                                        2 * unit
                                                + ruler.width(
                                                        Wording.oneLine(
                                                                row.note().text()),
                                                        false))))
                .max()
                .orElse(0);
        wholeLabel = 5 * unit + Math.max(widest, ruler.width(Words.of("all.matching"), true));
        label = Math.min(28 * unit, wholeLabel);
    }

    private static List<HeaderText> names(Ruler ruler, Content content) {
        return content.columns().headings().stream()
                .map(heading -> new HeaderText(Wording.oneLine(heading.label()), ruler))
                .toList();
    }

    /** Returns the measures of another content, which may be these. */
    Measures of(Content next) {
        boolean sameColumns = next.columns().headings().equals(content.columns().headings());
        return sameColumns && next.rows().index() == content.rows().index()
                ? this
                : new Measures(ruler, next, sameColumns ? names : names(ruler, next));
    }

    int rows() {
        return content.rows().index().size();
    }

    boolean showsHeir() {
        return content.columns().showsHeir();
    }

    boolean hasBands() {
        return !content.columns().bands().isEmpty();
    }

    /** Returns the least width of each column's boxes. */
    int[] boxWidths() {
        return content.columns().headings().stream()
                .mapToInt(heading -> heading.style() == ViewSettings.Style.SWITCH ? 7 * unit / 2 : 7 * unit / 4)
                .toArray();
    }

    /** Returns the width of each column if its name takes some lines at most. A band widens its columns to hold its own. */
    int[] columnWidths(int lines) {
        int[] widths = boxWidths();
        Arrays.setAll(
                widths,
                i -> Math.max(
                        Math.max(widths[i], (lines == 1 ? 9 : 6) * unit / 2),
                        Math.min(
                                        16 * unit,
                                        Math.max(
                                                names.get(i).widthFor(lines),
                                                parents.get(i).widthFor(Math.min(3, lines + 1))))
                                + unit / 2));
        for (ShownColumns.Band band : content.columns().bands()) {
            int each = Math.min(12 * unit, ruler.width(Wording.oneLine(band.label()), true) + 5 * unit / 2)
                            / (band.last() - band.first() + 1)
                    + 1;
            IntStream.rangeClosed(band.first(), band.last()).forEach(i -> widths[i] = Math.max(widths[i], each));
        }
        return widths;
    }
}
