package dev.checkgrid.table.mark;

import dev.checkgrid.model.State;
import dev.checkgrid.table.mark.Mark.Meaning;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words and symbols that people tick tables with, and those that the user adds. For one thread. */
public final class Marks {
    private static final Map<Meaning, String> KNOWN = Map.of(
            Meaning.ON,
                    "x y yes true 1 on ok ja j wahr oui vrai sí si verdadero ✓ ✔ ✅ ☑ √ 🗸 🗹 ○ ◯ 〇 ● ⬤ ◉ ◎ ⭕ ⚫ 🟢 •",
            Meaning.OFF, "n no false 0 off nein falsch non faux falso - -- --- ‐ ‑ ‒ – — ― − ✗ ✘ ✕ ✖ ❌ ❎ 🗙 ☐",
            Meaning.CROSS, "× ☒",
            Meaning.LOCKED_OFF, "n/a n.a.",
            Meaning.MIXED, "partial mixed");
    private static final Pattern DECIMAL_BIT = Pattern.compile("[01][.,]00?");
    private static final Pattern NUMBER = Pattern.compile("[-+−]?[.,]?\\d[\\d.,' \u00A0\u202F]*+(e[-+]?\\d+)?%?");
    private static final String FOOTNOTE_SIGNS = "([*†‡§⁽⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int LONGEST_CACHED = 12;

    private final Map<String, Meaning> meanings = new HashMap<>();
    private final Map<String, Mark> cache = new HashMap<>();

    public Marks(Map<String, State> added) {
        KNOWN.forEach((meaning, texts) -> Stream.of(texts.split(" ", -1)).forEach(text -> meanings.put(text, meaning)));
        meanings.put("", Meaning.BLANK);
        added.forEach((text, state) -> meanings.put(key(Guard.read(text)), Meaning.valueOf(state.name())));
    }

    public Mark of(String cell) {
        Mark mark = cache.get(cell);
        if (mark == null) {
            mark = read(Guard.read(cell));
            if (cell.length() <= LONGEST_CACHED && cache.size() < 1_000) {
                cache.put(cell, mark);
            }
        }
        return mark;
    }

    private Mark read(String text) {
        Meaning whole = meaningOf(key(text));
        if (whole != Meaning.TEXT) {
            return new Mark(whole, "");
        }
        int end =
                (int) text.chars().takeWhile(c -> FOOTNOTE_SIGNS.indexOf(c) < 0).count();
        Mark qualified = new Mark(meaningOf(key(Guard.tidy(text.substring(0, end)))), text.substring(end));
        return qualified.isWritten() ? qualified : new Mark(Meaning.TEXT, "");
    }

    private Meaning meaningOf(String key) {
        Meaning known = meanings.get(key);
        if (known == null && DECIMAL_BIT.matcher(key).matches()) {
            known = meanings.get(key.substring(0, 1));
        }
        return known != null ? known : NUMBER.matcher(key).matches() ? Meaning.NUMBER : Meaning.TEXT;
    }

    private static String key(String text) {
        StringBuilder key = new StringBuilder();
        // Full-width letters and digits count as the plain ones.
        text.chars()
                .filter(c -> !Guard.isVariation(c))
                .forEach(c -> key.append((char) (c > 0xFF00 && c < 0xFF5F ? c - 0xFEE0 : c)));
        return Normalizer.normalize(key, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
