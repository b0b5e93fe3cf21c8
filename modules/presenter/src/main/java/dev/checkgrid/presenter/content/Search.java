package dev.checkgrid.presenter.content;

import dev.checkgrid.model.Limits;
import dev.checkgrid.model.RowInfo;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the rows in whose label, note and groups every word of a query stands. */
final class Search {

    private static final int MOST_WORDS = Long.SIZE - 1;
    private static final int MOST_SUGGESTIONS = 6;
    private static final int ROWS_TO_SUGGEST_FROM = 2_000;

    private final String[] words;

    Search(String query) {
        words = Stream.of(SearchText.plain(query).split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .distinct()
                .limit(MOST_WORDS)
                .toArray(String[]::new);
    }

    boolean isEmpty() {
        return words.length == 0;
    }

    /** Returns the positions of the matches, and of the groups around them. */
    BitSet in(RowIndex index) {
        List<RowInfo> rows = index.all();
        String[] texts = index.texts();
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
            found |= SearchText.contains(text, words[i]) ? 1L << i : 0;
        }
        return found;
    }

    /** Returns labels that complete the query, those that start with it first. */
    List<String> suggestions(RowIndex index, BitSet matches) {
        String query = String.join(" ", words);
        String[] texts = index.texts();
        return matches.stream()
                .limit(ROWS_TO_SUGGEST_FROM)
                .filter(position -> wordsIn(texts[position]) != 0)
                .boxed()
                .sorted(Comparator.comparing(position -> !texts[position].startsWith(query)))
                .map(position -> index.get(position).label())
                .filter(label -> !label.isBlank() && !SearchText.plain(label).equals(query))
                .distinct()
                .limit(MOST_SUGGESTIONS)
                .toList();
    }
}
