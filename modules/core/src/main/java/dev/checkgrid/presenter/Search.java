package dev.checkgrid.presenter;

import dev.checkgrid.model.Limits;
import dev.checkgrid.model.RowInfo;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the rows in whose label, note and groups every word of a query stands, whatever its case and accents. */
final class Search {
    private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}+");
    private static final int MOST_WORDS = Long.SIZE - 1;
    private static final int MOST_SUGGESTIONS = 6;
    private static final int ROWS_TO_SUGGEST_FROM = 2_000;

    private final String[] words;

    Search(String query) {
        words = Stream.of(plain(query).split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .toArray(String[]::new);
    }

    static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                // Going by way of upper case also folds ß and the dotless i. The strokes are no accents to Unicode.
                return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll("")
                        .toUpperCase(Locale.ROOT)
                        .toLowerCase(Locale.ROOT)
                        .replace('ς', 'σ')
                        .replace('ø', 'o')
                        .replace('ł', 'l')
                        .replace('đ', 'd');
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }

    boolean isEmpty() {
        return words.length == 0;
    }

    /** Returns the positions of the matches, and of the groups around them. */
    BitSet in(Catalog catalog) {
        List<RowInfo> rows = catalog.all();
        String[] texts = catalog.texts();
        BitSet shown = new BitSet(texts.length);
        long[] foundAbove = new long[Limits.DEPTH + 2];
        int[] path = new int[Limits.DEPTH + 1];
        for (int position = 0; position < texts.length; position++) {
            int depth = rows.get(position).depth();
            path[depth] = position;
            foundAbove[depth + 1] = foundAbove[depth] | wordsIn(texts[position]);
            if (Long.bitCount(foundAbove[depth + 1]) == words.length) {
                for (int level = depth; level >= 0 && !shown.get(path[level]); level--) {
                    shown.set(path[level]);
                }
            }
        }
        return shown;
    }

    private long wordsIn(String text) {
        long found = 0;
        for (int i = 0; i < words.length; i++) {
            found |= text.contains(words[i]) ? 1L << i : 0;
        }
        return found;
    }

    /** Returns labels that complete the query, those that start with it first. */
    List<String> suggestions(Catalog catalog, BitSet matches) {
        String query = String.join(" ", words);
        String[] texts = catalog.texts();
        return matches.stream()
                .limit(ROWS_TO_SUGGEST_FROM)
                .filter(position -> wordsIn(texts[position]) != 0)
                .boxed()
                .sorted(Comparator.comparing(position -> !texts[position].startsWith(query)))
                .map(position -> catalog.get(position).label())
                .filter(label -> !label.isBlank() && !plain(label).equals(query))
                .distinct()
                .limit(MOST_SUGGESTIONS)
                .toList();
    }
}
