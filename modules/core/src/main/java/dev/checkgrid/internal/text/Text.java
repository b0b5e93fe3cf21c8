package dev.checkgrid.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts users' text into messages, where it must stay short and harmless. */
public final class Text {
    private static final int LONGEST_QUOTE = 80;
    private static final int LONGEST_NAME = 40;
    private static final int LONGEST_LIST = 6;

    private Text() {}

    /** Quotes an id or a label, cut short and without control characters. */
    public static String quote(String text) {
        return '"' + printable(shorten(text, LONGEST_QUOTE)) + '"';
    }

    /** Quotes the first few texts and counts the rest. */
    public static String quoteAll(Collection<String> texts) {
        String first = texts.stream().limit(LONGEST_LIST).map(Text::quote).collect(joining(", "));
        return texts.size() > LONGEST_LIST ? first + " and " + number(texts.size() - LONGEST_LIST) + " more" : first;
    }

    /** Returns a label, short and safe to print, or the id if the label is blank. */
    public static String name(String id, String label) {
        return printable(shorten(label.isBlank() ? id : label, LONGEST_NAME));
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String shorten(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(most - 2)) ? most - 2 : most - 1;
        return text.substring(0, end) + "…";
    }

    /** Spells out whatever would steer a terminal: control characters, line breaks and direction overrides. */
    public static String printable(String text) {
        int plain = 0;
        while (plain < text.length() && !steers(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.substring(0, plain));
        for (int i = plain; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                out.append("\\n");
            } else if (steers(c)) {
                out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    public static boolean steers(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** Returns the candidate that takes the fewest edits to reach. */
    public static Optional<String> nearest(String typed, Stream<String> candidates) {
        return candidates
                .map(candidate -> Map.entry(candidate, distance(typed, candidate)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** Returns a sentence that suggests a close candidate, or nothing. Only the first thousand are tried. */
    public static String suggestion(String typed, Stream<String> candidates) {
        return nearest(typed, candidates.limit(1_000))
                .filter(nearest -> distance(typed, nearest) <= typed.length() / 2)
                .map(nearest -> " Did you mean " + quote(nearest) + "?")
                .orElse("");
    }

    private static int distance(String one, String other) {
        String a = shorten(one, LONGEST_QUOTE).toLowerCase(Locale.ROOT);
        String b = shorten(other, LONGEST_QUOTE).toLowerCase(Locale.ROOT);
        int[] costs = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = costs[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replace, Math.min(costs[j], costs[j - 1]) + 1);
            }
        }
        return costs[b.length()];
    }
}
