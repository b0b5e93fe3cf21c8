package dev.checkgrid.table.read;

import dev.checkgrid.internal.text.Text;
import dev.checkgrid.table.mark.Marks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads the cells of one sheet of a workbook as text. */
final class Worksheet {
    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,9})");

    private final XmlPart xml;
    private final List<String> texts;
    private final List<NumberStyle> styles;
    private final boolean from1904;
    private final Table table = new Table(Table.Origin.SHEET, "");
    private final Marks marks = new Marks(Map.of());
    private final List<String> mergedMarks = new ArrayList<>();
    private long rowNumber;

    Worksheet(XmlPart xml, List<String> texts, List<NumberStyle> styles, boolean from1904) {
        this.xml = xml;
        this.texts = texts;
        this.styles = styles;
        this.from1904 = from1904;
    }

    Table read() throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.is("row")) {
                readRow();
            } else if (xml.is("mergeCell")) {
                noteMerge(xml.attribute("ref"));
            }
        }
        if (!mergedMarks.isEmpty()) {
            table.warn("A mark in merged cells counts only for the first of them: " + Text.number(mergedMarks.size())
                    + " in all, the first in " + mergedMarks.get(0) + ". If it holds for all, unmerge and fill them.");
        }
        return table;
    }

    /** A row or a cell that does not say where it stands follows the one before. */
    private void readRow() throws XMLStreamException {
        rowNumber = xml.attribute("r").isEmpty() ? rowNumber + 1 : Long.parseLong(xml.attribute("r"));
        List<String> cells = new ArrayList<>();
        int column = -1;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.is("c")) {
                column = xml.attribute("r").isEmpty() ? column + 1 : columnOf(address(xml.attribute("r")));
                String text = readCell();
                if (!text.isEmpty()) {
                    while (cells.size() <= column) {
                        cells.add("");
                    }
                    cells.set(column, text);
                }
            }
        }
        table.add(rowNumber, cells);
    }

    private String readCell() throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.attribute("s").isEmpty() ? 0 : Integer.parseInt(xml.attribute("s"));
        String value = null;
        String formula = null;
        String inline = null;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("f")) {
                formula = xml.text();
            } else if (xml.is("is")) {
                inline = xml.richText();
            }
        }
        if (inline != null) {
            return inline;
        } else if (value == null || (value.isBlank() && !type.equals("str"))) {
            // A formula that was never calculated is unknown, not blank.
            return formula == null ? "" : "=" + formula;
        }
        return switch (type) {
            case "s" -> texts.get(Integer.parseInt(value.strip()));
            case "b" -> value.strip().matches("[01]") ? Boolean.toString(XmlPart.isTrue(value.strip())) : value;
            case "d" -> styleOf(style).spellIso(value.strip());
            case "n", "" -> number(value.strip(), styleOf(style));
            default -> XmlPart.unescape(value);
        };
    }

    private NumberStyle styleOf(int index) {
        return index < styles.size() ? styles.get(index) : NumberStyle.PLAIN;
    }

    private String number(String value, NumberStyle style) {
        try {
            return value.length() > 100 ? value : style.spell(new BigDecimal(value), from1904);
        } catch (NumberFormatException noNumber) {
            return value;
        }
    }

    private void noteMerge(String range) {
        Matcher first = address(range);
        int row = table.rowNumbered(Long.parseLong(first.group(2)));
        if (row >= 0 && marks.of(table.raw(row, columnOf(first))).isSure()) {
            mergedMarks.add(table.place(row, columnOf(first)));
        }
    }

    private static Matcher address(String text) {
        Matcher address = ADDRESS.matcher(text);
        if (!address.lookingAt()) {
            throw new IllegalStateException("No address: " + text);
        }
        return address;
    }

    private static int columnOf(Matcher address) {
        return address.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + Character.toUpperCase(letter) - 'A' + 1)
                - 1;
    }
}
