package dev.checkgrid.table.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cells of one column. While it has few different texts, as a column of marks does, a cell takes one byte. */
final class Strip {
    private static final int CODES = 256;

    private final List<String> texts = new ArrayList<>(List.of(""));
    private final Map<String, Integer> codeOfText = new HashMap<>();
    private final Map<Integer, String> others = new HashMap<>();
    private byte[] codes = new byte[0];

    /** Returns how many characters the column grew by. */
    int set(int row, String text) {
        Integer code = codeOfText.get(text);
        int growth = code == null ? text.length() : 0;
        if (code == null && texts.size() == CODES) {
            others.put(row, text);
            return growth;
        }
        if (code == null) {
            code = texts.size();
            texts.add(text);
            codeOfText.put(text, code);
        }
        if (row >= codes.length) {
            codes = Arrays.copyOf(codes, row + row / 2 + 16);
        }
        codes[row] = code.byteValue();
        return growth;
    }

    String get(int row) {
        int code = row < codes.length ? Byte.toUnsignedInt(codes[row]) : 0;
        return code == 0 ? others.getOrDefault(row, "") : texts.get(code);
    }
}
