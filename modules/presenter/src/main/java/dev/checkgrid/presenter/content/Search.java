package dev.checkgrid.presenter.content;

import dev.checkgrid.model.Limits;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.presenter.content.ShownColumns.Heading;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a query leaves on show. Each word must stand in a row's label, note or groups. If no row has them all, the words
 * at one end of the query, or all of them, may name columns instead. A leading {@code @} points a word that way.
 */
final class Search {
    private static final int MOST_WORDS = Long.SIZE - 1;
    private static final int MOST_SUGGESTIONS = 6;
    private static final int ROWS_TO_SUGGEST_FROM = 2_000;

    private final RowIndex index;
    private final List<Heading> all;
    private final List<String> words;
    private List<Heading> columns;
    private @Nullable BitSet rows;

    Search(String query, RowIndex index, List<Heading> all) {
        this.index = index;
        this.all = all;
        words = Stream.of(SearchText.plain(query).split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .distinct()
                .limit(MOST_WORDS)
                .toList();
        columns = all;
        rows = rowsWith(words);
        int size = words.size();
        for (int count = size; count > 0 && rows != null && rows.isEmpty(); count--) {
            if (!split(words.subList(0, count), words.subList(count, size))) {
                split(words.subList(size - count, size), words.subList(0, size - count));
            }
        }
    }

    private boolean split(List<String> columnWords, List<String> rowWords) {
        List<Heading> named = columnsWith(columnWords);
        BitSet found = named.isEmpty() ? new BitSet() : rowsWith(rowWords);
        if (found != null && found.isEmpty()) {
            return false;
        }
        columns = named;
        rows = found;
        return true;
    }

    List<Heading> columns() {
        return columns;
    }

    /** Returns the positions of the matches and of the groups around them, or null if no word is about rows. */
    @Nullable
    BitSet rows() {
        return rows;
    }

    private List<Heading> columnsWith(List<String> some) {
        return all.stream()
                .filter(column -> {
                    String text = SearchText.plain(column.fullLabel());
                    return some.stream()
                            .allMatch(
                                    word -> SearchText.contains(text, word.startsWith("@") ? word.substring(1) : word));
                })
                .toList();
    }

    private @Nullable BitSet rowsWith(List<String> some) {
        if (some.isEmpty()) {
            return null;
        }
        String[] wanted = some.toArray(String[]::new);
        List<RowInfo> infos = index.all();
        String[] texts = index.texts();
        BitSet found = new BitSet(texts.length);
        long[] foundAbove = new long[Limits.DEPTH + 2];
        for (int position = 0; position < texts.length; position++) {
            int depth = infos.get(position).depth();
            foundAbove[depth + 1] = foundAbove[depth] | wordsIn(texts[position], wanted);
            found.set(position, Long.bitCount(foundAbove[depth + 1]) == wanted.length);
        }
        return index.withGroups(found);
    }

    private static long wordsIn(String text, String[] wanted) {
        long found = 0;
        for (int i = 0; i < wanted.length; i++) {
            found |= SearchText.contains(text, wanted[i]) ? 1L << i : 0;
        }
        return found;
    }

    /** Returns labels that complete the query: rows, those that start with it first, and a column or two. */
    List<String> suggestions() {
        String query = String.join(" ", words);
        String[] wanted = words.toArray(String[]::new);
        List<String> ofColumns = words.isEmpty()
                ? List.of()
                : columnsWith(words).stream()
                        .map(column -> "@" + column.fullLabel())
                        .filter(label -> !SearchText.plain(label).equals(query))
                        .limit(2)
                        .toList();
        Stream<String> ofRows = (rows == null ? IntStream.empty() : rows.stream())
                .limit(ROWS_TO_SUGGEST_FROM)
                .filter(position -> wordsIn(index.texts()[position], wanted) != 0)
                .boxed()
                .sorted(Comparator.comparing(position -> !index.texts()[position].startsWith(query)))
                .map(position -> index.get(position).label())
                .filter(label -> !label.isBlank() && !SearchText.plain(label).equals(query))
                .distinct()
                .limit(MOST_SUGGESTIONS - ofColumns.size());
        return Stream.concat(ofRows, ofColumns.stream()).toList();
    }
}
