package dev.checkgrid.table.mark;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.internal.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Carries any text through a spreadsheet unharmed. Text that would become a formula, steer a terminal or be tidied away
 * gets a leading apostrophe, and in such text a control character is spelt as a backslash, a u and four digits.
 */
public final class TextGuard {
    private static final String STEP = " / ";
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9a-f]{4})");
    private static final Pattern LOOSE_SLASH = Pattern.compile("(?<![^ '])/(?![^ ])");

    private TextGuard() {}

    public static String write(String text) {
        return needsGuard(text) ? "'" + escape(text) : text;
    }

    /** As {@link #write}, for a place where nothing is a formula. */
    public static String writeProse(String text) {
        return text.startsWith("'") || isFragile(text) ? write(text) : text;
    }

    /** Takes a guard off, or else tidies the text. */
    public static String read(String cell) {
        if (!cell.startsWith("'") || !needsGuard(cell)) {
            return tidy(cell);
        }
        return ESCAPE.matcher(cell.substring(1))
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    public static String writePath(List<String> labels, UnaryOperator<String> write) {
        if (labels.isEmpty()) {
            return ""; // Most rows are in no group, and a stream for each would show in a large export.
        }
        return labels.stream()
                .map(label -> LOOSE_SLASH.matcher(label).find()
                        ? "'" + escape(label).replace("/", spell('/'))
                        : write.apply(label))
                .collect(joining(STEP));
    }

    public static List<String> readPath(String cell) {
        return isBlank(cell)
                ? List.of()
                : Stream.of(cell.split(STEP, -1)).map(TextGuard::read).toList();
    }

    public static boolean isBlank(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (!isPadding(cell.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Drops padding and invisible characters, but keeps the joiners that scripts and emoji need inside a word. */
    static String tidy(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        StringBuilder tidy = new StringBuilder(end - start);
        for (int i = start; i < end; i++) {
            char c = cell.charAt(i);
            boolean strayVariation = isVariation(c) && (i == start || Character.isLetter(cell.charAt(i - 1)));
            if (c == '\r') {
                tidy.append(cell.startsWith("\n", i + 1) ? "" : "\n");
            } else if (!strayVariation && "\u200B\u2060\uFEFF\u00AD".indexOf(c) < 0) {
                tidy.append(c);
            }
        }
        return tidy.toString();
    }

    static boolean isVariation(int c) {
        return c == 0xFE0E || c == 0xFE0F;
    }

    private static boolean isPadding(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    private static boolean needsGuard(String text) {
        int quotes = 0;
        while (text.startsWith("'", quotes)) {
            quotes++;
        }
        String bare = text.substring(quotes);
        return isFragile(bare) || FORMULA_STARTS.indexOf(bare.charAt(0)) >= 0;
    }

    private static boolean isFragile(String bare) {
        if (isPlain(bare)) {
            return bare.isEmpty();
        }
        return !tidy(bare).equals(bare)
                || bare.codePoints().anyMatch(TextGuard::isUnsafe)
                || ESCAPE.matcher(bare).find();
    }

    /** Most labels are printable ASCII, with no space at an end and no backslash. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '\\') {
                return false;
            }
        }
        return !text.startsWith(" ") && !text.endsWith(" ");
    }

    private static String escape(String text) {
        String literal = ESCAPE.matcher(text).replaceAll(Matcher.quoteReplacement(spell('\\')) + "u$1");
        return literal.codePoints()
                .mapToObj(c -> isUnsafe(c) ? spell(c) : Character.toString(c))
                .collect(joining());
    }

    private static boolean isUnsafe(int c) {
        return (Text.steers(c) && c != '\n' && c != '\t') || Character.getType(c) == Character.SURROGATE;
    }

    private static String spell(int c) {
        return String.format(Locale.ROOT, "\\u%04x", c);
    }
}
