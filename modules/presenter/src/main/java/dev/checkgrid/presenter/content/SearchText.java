package dev.checkgrid.presenter.content;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.Locale;

/**
 * Text as a search compares it: without case, and without the marks that readers of its script leave out. Any other
 * mark makes another letter. A header acts on the matches, so a false match would be a false grant.
 */
final class SearchText {
    private static final int GRAVE = 0x300;
    private static final int ACUTE = 0x301;
    private static final int DIAERESIS = 0x308;

    private SearchText() {}

    static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return withoutOptionalMarks(text);
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }

    private static String withoutOptionalMarks(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        int letter = ' ';
        for (int c :
                Normalizer.normalize(text, Normalizer.Form.NFKD).codePoints().toArray()) {
            letter = isMark(c) ? letter : Character.toLowerCase(c);
            if (!isMark(c) || !isOptional(c, letter)) {
                kept.appendCodePoint(c);
            }
        }
        // Going by way of upper case also folds ß and the dotless i. The strokes are no accents to Unicode.
        return Normalizer.normalize(kept, Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ')
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace('đ', 'd');
    }

    private static boolean isOptional(int mark, int letter) {
        boolean variationSelector = (mark >= 0xFE00 && mark <= 0xFE0F) || mark >= 0xE0100;
        return variationSelector
                || switch (UnicodeScript.of(letter)) {
                    case LATIN, GREEK, HEBREW -> true;
                    // Stress marks and the dots of ё are optional; й, ї, ў, ѓ and ќ are letters of their own.
                    case CYRILLIC ->
                        mark == DIAERESIS
                                ? letter == 'е'
                                : (mark == ACUTE || mark == GRAVE) && "аеиоуыэюяіє".indexOf(letter) >= 0;
                    // Vowel signs are optional, and so are the hamza and the madda on an alef.
                    case ARABIC -> (mark >= 0x64B && mark <= 0x652) || mark == 0x670 || letter == 0x627;
                    default -> false;
                };
    }

    /** Whether a word stands in a text, both plain. A letter does not match the same letter with a further mark. */
    static boolean contains(String text, String word) {
        for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
            int end = at + word.length();
            if (end == text.length() || !isMark(text.codePointAt(end))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }
}
