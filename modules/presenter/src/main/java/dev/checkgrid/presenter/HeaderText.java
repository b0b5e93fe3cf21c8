package dev.checkgrid.presenter;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The name of one column, measured once, so that it can be wrapped to any width by arithmetic. Immutable. */
final class HeaderText {
    private static final String ELLIPSIS = "…";

    final String text;
    private final Ruler ruler;
    /** The parts between which a line may break, each with the space after it. */
    private final List<String> parts = new ArrayList<>();

    private final int[] widths;
    private final int space;

    HeaderText(String text, Ruler ruler) {
        this.text = text;
        this.ruler = ruler;
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(text);
        for (int start = breaks.first(), end = breaks.next();
                end != BreakIterator.DONE;
                start = end, end = breaks.next()) {
            parts.add(text.substring(start, end));
        }
        widths = parts.stream()
                .mapToInt(part -> ruler.width(part.stripTrailing(), true))
                .toArray();
        space = parts.size() > 1 ? ruler.width("x x", true) - ruler.width("xx", true) + 1 : 0;
    }

    /** Returns the least width at which it takes no more than some lines, and no word is broken. */
    int widthFor(int lines) {
        int least = IntStream.of(widths).max().orElse(0);
        int enough = IntStream.of(widths).sum() + space * widths.length;
        while (least < enough) {
            int middle = (least + enough) / 2;
            if (wrap(middle).size() <= lines) {
                enough = middle;
            } else {
                least = middle + 1;
            }
        }
        return least;
    }

    private List<String> wrap(int width) {
        List<String> lines = new ArrayList<>();
        int used = 0;
        for (int i = 0; i < widths.length; i++) {
            int gap = i > 0 && parts.get(i - 1).endsWith(" ") ? space : 0;
            if (i > 0 && used + gap + widths[i] <= width) {
                lines.set(lines.size() - 1, lines.get(lines.size() - 1) + parts.get(i));
                used += gap + widths[i];
            } else {
                lines.add(parts.get(i));
                used = widths[i];
            }
        }
        return lines;
    }

    /** Returns its lines. What has no room is left out of the middle, since names mostly differ at their ends. */
    String fit(int width, int mostLines) {
        if (widthFor(mostLines) <= width) {
            return wrap(width).stream().map(String::strip).collect(joining("\n"));
        }
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (lines.size() < mostLines - 1 && ruler.width(rest, true) > width) {
            String head = head(rest, width);
            lines.add(head.strip());
            rest = rest.substring(head.length());
        }
        if (ruler.width(rest, true) > width) {
            String head = head(rest, width / 3);
            rest = head + ELLIPSIS + tail(rest, width - ruler.width(head + ELLIPSIS, true));
        }
        lines.add(rest.strip());
        return String.join("\n", lines);
    }

    private String head(String some, int width) {
        int end = some.offsetByCodePoints(0, 1);
        while (end < some.length() && ruler.width(some.substring(0, some.offsetByCodePoints(end, 1)), true) <= width) {
            end = some.offsetByCodePoints(end, 1);
        }
        return some.substring(0, end);
    }

    private String tail(String some, int width) {
        int start = some.length();
        while (start > 0 && ruler.width(some.substring(some.offsetByCodePoints(start, -1)), true) <= width) {
            start = some.offsetByCodePoints(start, -1);
        }
        return some.substring(start);
    }

    /** Fits names that are cut, so that no two that differ read the same: those start where they begin to differ. */
    static List<String> fitAll(List<HeaderText> names, IntUnaryOperator width, IntUnaryOperator mostLines) {
        List<HeaderText> shown = new ArrayList<>(names);
        IntFunction<String> fit = i -> shown.get(i).fit(width.applyAsInt(i), mostLines.applyAsInt(i));
        List<String> fitted = IntStream.range(0, names.size()).mapToObj(fit).collect(toCollection(ArrayList::new));
        for (boolean again = true; again; ) {
            again = false;
            for (List<Integer> alike : IntStream.range(0, names.size())
                    .boxed()
                    .collect(groupingBy(fitted::get))
                    .values()) {
                int common = commonStart(
                        alike.stream().map(i -> shown.get(i).text).distinct().toList());
                for (int i : common > ELLIPSIS.length() ? alike : List.<Integer>of()) {
                    shown.set(i, new HeaderText(ELLIPSIS + shown.get(i).text.substring(common), shown.get(i).ruler));
                    fitted.set(i, fit.apply(i));
                    again = true;
                }
            }
        }
        // Two that have lost different starts may have come to the same text. They get their numbers.
        for (List<Integer> alike : IntStream.range(0, names.size())
                .boxed()
                .collect(groupingBy(fitted::get))
                .values()) {
            if (alike.stream().map(i -> names.get(i).text).distinct().count() > 1) {
                alike.forEach(i -> {
                    shown.set(i, new HeaderText((i + 1) + shown.get(i).text, shown.get(i).ruler));
                    fitted.set(i, fit.apply(i));
                });
            }
        }
        return fitted;
    }

    private static int commonStart(List<String> texts) {
        String first = texts.get(0);
        int common = texts.stream()
                .skip(1)
                .mapToInt(other -> Arrays.mismatch(first.toCharArray(), other.toCharArray()))
                .min()
                .orElse(0);
        return common > 0 && Character.isHighSurrogate(first.charAt(common - 1)) ? common - 1 : common;
    }
}
