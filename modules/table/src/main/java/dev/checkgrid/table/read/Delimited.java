package dev.checkgrid.table.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Limits;
import dev.checkgrid.table.mark.Marks;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads CSV and TSV. */
public final class Delimited {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t]*(?=[\r\n])");
    private static final int SAMPLE = 1 << 18;

    private Delimited() {}

    static Table read(Path file, Charset charset, @Nullable Character chosen) throws IOException {
        try (BufferedReader in = Files.newBufferedReader(file, charset)) {
            String sample = peek(in);
            if (sample.indexOf(0) >= 0) {
                throw new Refusal(
                        "It is not a text file. Save it as CSV or xlsx, or name its encoding with --encoding.");
            }
            Matcher declared = SEPARATOR_LINE.matcher(sample);
            boolean declares = declared.lookingAt();
            in.skip(declares ? declared.end() : 0);
            char separator =
                    chosen != null ? chosen : declares ? declared.group(1).charAt(0) : guessSeparator(sample);
            Table table = new Table(Table.Origin.TEXT, "");
            parse(in, separator, record -> table.add(record.getStartingLineNumber(), record.getFields()));
            return table;
        }
    }

    /** Splits tab-separated text, and keeps its blank lines. */
    public static List<List<String>> tabbed(String text) {
        List<List<String>> rows = new ArrayList<>();
        parse(text, '\t', record -> rows.add(record.getFields()));
        return rows;
    }

    static boolean declaresSeparator(String sample) {
        return SEPARATOR_LINE.matcher(sample).lookingAt();
    }

    /** Returns the start of a text, past any byte-order mark, and leaves it to be read again. */
    static String peek(BufferedReader in) throws IOException {
        char[] sample = new char[SAMPLE];
        in.mark(SAMPLE + 1);
        int length = Math.max(0, in.read(sample));
        int start = sample[0] == '\uFEFF' ? 1 : 0;
        in.reset();
        in.skip(start);
        return new String(sample, start, length - start);
    }

    /** The right separator is the one that lays bare the most marks or, failing that, splits the most lines. */
    private static char guessSeparator(String sample) {
        return Stream.of(',', ';', '\t')
                .max(Comparator.comparingLong(separator -> score(sample, separator)))
                .orElseThrow();
    }

    private static long score(String sample, char separator) {
        Marks marks = new Marks(Map.of());
        LongAdder score = new LongAdder();
        try {
            parse(sample, separator, record -> {
                score.add(record.getFieldCount() > 1 ? 1 : 0);
                score.add(record.getFields().stream()
                        .skip(1)
                        .filter(cell -> marks.of(cell).isWritten())
                        .count());
            });
        } catch (Refusal cutShort) {
            return score.sum();
        }
        return score.sum();
    }

    private static void parse(String text, char separator, Consumer<CsvRecord> reader) {
        try {
            parse(new StringReader(text), separator, reader);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static void parse(Reader in, char separator, Consumer<CsvRecord> reader) throws IOException {
        CsvRecordHandler cells = CsvRecordHandler.of(limits -> limits.maxFieldSize(Table.LONGEST_CELL));
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator > ' ')
                .allowUnclosedQuote(false)
                .build(cells, in)) {
            records.forEach(reader);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (CsvParseException failure) {
            throw explain(failure);
        }
    }

    private static Refusal explain(CsvParseException failure) {
        String cause = failure.getMessage() + " " + failure.getCause();
        Matcher line = Pattern.compile("line (\\d+)").matcher(cause);
        String place = "In line " + (line.find() ? line.group(1) : "1") + ", ";
        if (cause.contains("number of fields")) {
            return new Refusal(place + "there are too many cells. "
                    + Checks.pastLimit(Limits.COLUMNS, "columns").getMessage());
        }
        if (cause.contains("after closing quote")) {
            return new Refusal(
                    place
                            + "text follows a closing quotation mark. Put the whole cell in quotation marks and double those inside, or check --delimiter.");
        }
        return new Refusal(place + "a quotation mark is never closed, or a cell is past the limit of "
                + Text.number(Limits.NOTE) + " characters. Close the quotation, or shorten the cell.");
    }
}
