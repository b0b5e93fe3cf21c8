package dev.checkgrid.table.read;

import static dev.checkgrid.text.Text.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.model.Limits;
import dev.checkgrid.text.Checks;
import dev.checkgrid.text.Refusal;
import dev.checkgrid.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an xlsx file. No other class needs the optional reader. */
final class Workbook {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dyh]|mm");

    private Workbook() {}

    static Table read(Path file, @Nullable String name, Consumer<String> warnings) {
        try {
            requireTextsFit(file);
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
                    Stream<Row> rows =
                            choose(book.getSheets().toList(), name, warnings).openStream()) {
                Table table = new Table("row");
                rows.forEachOrdered(row -> table.add(
                        row.getRowNum(), row.stream().map(Workbook::text).toList()));
                return table;
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException failure) {
            throw new Refusal(
                    "It is damaged, or is no xlsx workbook. Open it in a spreadsheet, and save it as xlsx or CSV.");
        }
    }

    /** The reader holds a workbook's shared texts in memory, and a small file can unpack to any size. */
    private static void requireTextsFit(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            for (ZipEntry entry : zip.stream()
                    .filter(part -> !part.getName().matches(".*/(worksheets|media)/.*"))
                    .toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    Checks.atMost(Limits.LINE, in.skip(Limits.LINE + 1L), "bytes of text in a workbook");
                }
            }
        }
    }

    private static Sheet choose(List<Sheet> sheets, @Nullable String name, Consumer<String> warnings) {
        String names = Text.quoteAll(sheets.stream().map(Sheet::getName).toList());
        if (name != null) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName().equalsIgnoreCase(name))
                    .findFirst()
                    .or(() -> sheets.stream()
                            .filter(sheet -> name.equals(String.valueOf(sheet.getIndex() + 1)))
                            .findFirst())
                    .orElseThrow(() -> new Refusal(
                            "There is no sheet " + quote(name) + ". Name one of " + names + " with --sheet."));
        }
        Sheet first = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .findFirst()
                .orElse(sheets.get(0));
        if (sheets.size() > 1) {
            warnings.accept("Of the sheets " + names + ", only " + quote(first.getName())
                    + " is read. Choose another with --sheet.");
        }
        return first;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        } else if (cell.getValue() instanceof BigDecimal number) {
            // A wild exponent would take for ever to spell out.
            return Math.abs(number.scale()) > 30
                    ? number.toString()
                    : isDate(cell)
                            ? cell.asDate().toString().replace("T00:00", "")
                            : number.stripTrailingZeros().toPlainString();
        } else if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            // A formula that was never calculated is unknown, not blank.
            return "=" + cell.getFormula();
        }
        return cell.getValue() == null ? requireNonNullElse(cell.getRawValue(), "") : cell.getText();
    }

    private static boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        return cell.getType() == CellType.NUMBER
                && format != null
                && DATE_PARTS.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }
}
