package dev.checkgrid.table.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cells of one column, as codes of their texts. While it has few different texts, as a column of marks does, a cell
 * takes one byte.
 */
final class ColumnTexts {
    private static final int BYTE_CODES = 256;
    /** A column with more different texts holds labels or ids, which repeat in the next line or hardly at all. */
    private static final int MOST_INDEXED = 1 << 17;

    private final List<String> texts = new ArrayList<>(List.of(""));
    private final Map<String, Integer> codeOfText = new HashMap<>();
    private byte[] small = new byte[0];
    private int[] large = new int[0];

    /** Returns how many characters the column grew by. */
    int set(int row, String text) {
        Integer known = codeOfText.get(text);
        boolean isNew = known == null && !text.equals(texts.get(texts.size() - 1));
        if (isNew) {
            texts.add(text);
            if (texts.size() <= MOST_INDEXED) {
                codeOfText.put(text, texts.size() - 1);
            }
        }
        int code = known == null ? texts.size() - 1 : known;
        if (code < BYTE_CODES) {
            small = row < small.length ? small : Arrays.copyOf(small, roomFor(row));
            small[row] = (byte) code;
        } else {
            large = row < large.length ? large : Arrays.copyOf(large, roomFor(row));
            large[row] = code;
        }
        return isNew ? text.length() : 0;
    }

    static int roomFor(int index) {
        return index + index / 2 + 16;
    }

    String get(int row) {
        int code = row < small.length ? Byte.toUnsignedInt(small[row]) : 0;
        return texts.get(code == 0 && row < large.length ? large[row] : code);
    }

    int textCount() {
        return texts.size() - 1;
    }
}
