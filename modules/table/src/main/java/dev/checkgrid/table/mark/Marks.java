package dev.checkgrid.table.mark;

import dev.checkgrid.table.mark.Mark.Meaning;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words and symbols that people tick tables with, and those that the user adds. For one thread. */
public final class Marks {
    private static final Map<Meaning, String> KNOWN = Map.of(
            Meaning.ON,
            "x y yes true 1 on ok ja j wahr oui vrai sí si verdadero 是 はい ✓ ✔ ✅ ☑ √ 🗸 🗹 ○ ◯ 〇 ● ⬤ ◉ ◎ ⭕ ⚫ 🟢 •",
            Meaning.OFF,
            "n no false 0 off nein falsch non faux falso 否 いいえ - -- --- ‐ ‑ ‒ – — ― − ✗ ✘ ✕ ✖ ❌ ❎ 🗙 ☐",
            Meaning.CROSS,
            "× ☒",
            Meaning.LOCKED_OFF,
            "n/a n.a.",
            Meaning.ABSENT,
            "absent",
            Meaning.MIXED,
            "partial mixed");
    private static final Map<Meaning, String> MARKDOWN = Map.of(
            Meaning.ON,
            ":white_check_mark:,:heavy_check_mark:,:ballot_box_with_check:,:check_mark:,:check:,:o:,:green_circle:,:black_circle:,:+1:,:thumbsup:,👍,[x],- [x]",
            Meaning.OFF,
            ":x:,:heavy_multiplication_x:,:negative_squared_cross_mark:,:cross_mark:,:heavy_minus_sign:,:-1:,:thumbsdown:,👎,:no_entry_sign:,🚫,:no_entry:,⛔,[ ],- [ ]");
    private static final Map<Meaning, String> LOOSE =
            Map.of(Meaning.ON, "t,allow,allowed,grant,granted", Meaning.OFF, "f,deny,denied,no access");
    private static final Mark TEXT = new Mark(Meaning.TEXT, "", false);
    private static final Mark NUMERAL = new Mark(Meaning.NUMBER, "", false);
    private static final Pattern DECIMAL_BIT = Pattern.compile("[01][.,]00?");
    private static final Pattern NUMBER = Pattern.compile("[-+−]?[.,]?\\d[\\d.,' \u00A0\u202F]*+(e[-+]?\\d+)?%?");
    private static final Pattern WORD_AND_CLAUSE = Pattern.compile("(?s)(\\p{L}{2,10})((?:[,;:]| [-–—]) .+)");
    private static final String FOOTNOTE_SIGNS = "([*†‡§⁽⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int LONGEST_CACHED = 20;

    private final Map<String, Mark> known = new HashMap<>();
    private final Map<String, Mark> cache = new HashMap<>();

    public Marks(Map<String, Meaning> added) {
        KNOWN.forEach((meaning, texts) -> learn(meaning, false, texts.split(" ", -1)));
        MARKDOWN.forEach((meaning, texts) -> learn(meaning, false, texts.split(",", -1)));
        LOOSE.forEach((meaning, texts) -> learn(meaning, true, texts.split(",", -1)));
        learn(Meaning.LOCKED_OFF, false, "not applicable", "no aplica", "nicht zutreffend", "sans objet");
        learn(Meaning.BLANK, false, "");
        added.forEach((text, meaning) -> learn(meaning, false, key(TextGuard.read(text))));
    }

    private void learn(Meaning meaning, boolean loose, String... keys) {
        Stream.of(keys).forEach(key -> known.put(key, new Mark(meaning, "", loose)));
    }

    public Mark of(String cell) {
        Mark mark = cache.get(cell);
        if (mark == null) {
            mark = read(TextGuard.read(cell));
            if (cell.length() <= LONGEST_CACHED && cache.size() < 1_000) {
                cache.put(cell, mark);
            }
        }
        return mark;
    }

    private Mark read(String text) {
        Mark whole = lookUp(key(text));
        if (whole.meaning() != Meaning.TEXT) {
            return whole;
        }
        int space = text.indexOf(' ');
        Mark symbol = leadingSymbol(text);
        if (symbol.isWritten()
                && symbol.meaning() == lookUp(key(text.substring(space + 1))).meaning()) {
            return symbol;
        }
        // Such a text may as well be a remark, as in "No, not yet".
        Matcher clause = WORD_AND_CLAUSE.matcher(text);
        if (clause.matches()
                && lookUp(key(clause.group(1))).isSure()
                && lookUp(key(clause.group(2).substring(2).strip())).isUnknown()) {
            return new Mark(lookUp(key(clause.group(1))).meaning(), clause.group(2), true);
        }
        int end = 0;
        while (end < text.length() && FOOTNOTE_SIGNS.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        Mark start = end == text.length() ? TEXT : lookUp(key(TextGuard.tidy(text.substring(0, end))));
        return start.isWritten() ? new Mark(start.meaning(), text.substring(end), start.loose()) : TEXT;
    }

    /** Returns the tick or cross that stands as a word of its own before further text. */
    public Mark leadingSymbol(String text) {
        int space = text.indexOf(' ');
        return space < 1 || Character.isLetterOrDigit(text.charAt(0)) ? TEXT : lookUp(key(text.substring(0, space)));
    }

    private Mark lookUp(String key) {
        Mark mark = known.get(key);
        if (mark == null
                && key.length() <= "0.00".length()
                && DECIMAL_BIT.matcher(key).matches()) {
            mark = known.get(key.substring(0, 1));
        }
        return mark != null ? mark : NUMBER.matcher(key).matches() ? NUMERAL : TEXT;
    }

    private static String key(String text) {
        char[] plain = new char[text.length()];
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!TextGuard.isVariation(c)) {
                // Full-width letters and digits count as the plain ones.
                plain[length++] = (char) (c > 0xFF00 && c < 0xFF5F ? c - 0xFEE0 : c);
            }
        }
        return Normalizer.normalize(new String(plain, 0, length), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
    }
}
