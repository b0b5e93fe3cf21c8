package dev.checkgrid.table.read;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.table.read.Table.Origin;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tables in a file of any supported kind. It goes by the contents, and by the name only to expect Markdown. */
public record TableFile(Origin origin, List<Entry> entries) {
    private static final Pattern MARKDOWN_NAME = Pattern.compile("(?is).*\\.(md|mdx|markdown)");
    private static final Pattern QUOTED_CELL = Pattern.compile("(?m)(^|[,;\t])\"");
    private static final Pattern RULE_UNDER_HEADER =
            Pattern.compile("(?m)^(?=[ \t>]*+\\||[ \t>:]*+--)(?=[^|\r\n]*+\\|)(?=[^-\r\n]*+-)[-|: \t>]++$");

    /**
     * A sheet, or a table under its heading. Its cells are read on demand.
     *
     * @param description what a list of the file's tables says of it
     */
    public record Entry(String name, String description, boolean hidden, Supplier<Table> table) {}

    public static TableFile open(
            Path file, @Nullable Charset chosen, @Nullable Character separator, Consumer<String> warnings)
            throws IOException {
        if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
            throw new Refusal("It is not a plain file. Name a CSV, TSV, xlsx or Markdown file.");
        }
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(4);
        }
        String signature = HexFormat.of().formatHex(start);
        if (signature.equals("d0cf11e0")) {
            throw new Refusal("It is an old xls workbook, or has a password. Save it as plain xlsx or CSV.");
        } else if (signature.equals("504b0304")) {
            return new TableFile(Origin.SHEET, Workbook.sheets(file));
        }
        Charset charset = chosen == null ? Encodings.of(file, start, warnings) : chosen;
        try {
            return text(file, charset, separator, warnings);
        } catch (CharacterCodingException failure) {
            throw new Refusal("The text is not valid " + charset + ". Name its encoding with --encoding.");
        }
    }

    private static TableFile text(Path file, Charset charset, @Nullable Character separator, Consumer<String> warnings)
            throws IOException {
        boolean named =
                separator == null && MARKDOWN_NAME.matcher(file.toString()).matches();
        try (BufferedReader in = Files.newBufferedReader(file, charset)) {
            String sample = Delimited.peek(in);
            if (named || ((separator == null || separator == '|') && showsMarkdown(sample))) {
                List<Entry> tables = markdown(in, Files.size(file), warnings);
                if (!tables.isEmpty()) {
                    return new TableFile(Origin.MARKDOWN, tables);
                } else if (named) {
                    throw new Refusal(
                            "It has no Markdown table outside code and HTML. Put a line such as |---|---|, with a cell for each column, under the header. To read it as CSV, give --delimiter.");
                }
            }
        }
        Table table = Delimited.read(file, charset, separator);
        return new TableFile(Origin.TEXT, List.of(new Entry("", "", false, () -> table)));
    }

    /** Between quotation marks, the rule under a header is only the text of a CSV cell. */
    private static boolean showsMarkdown(String sample) {
        Matcher rule = RULE_UNDER_HEADER.matcher(sample);
        return !Delimited.declaresSeparator(sample)
                && rule.find()
                && (sample.chars().limit(rule.start()).filter(c -> c == '"').count() % 2 == 0
                        || !QUOTED_CELL.matcher(sample).region(0, rule.start()).find());
    }

    private static List<Entry> markdown(BufferedReader in, long size, Consumer<String> warnings) throws IOException {
        try {
            return MarkdownDocument.tables(in, size, warnings);
        } catch (NoClassDefFoundError missing) {
            throw new Refusal(
                    "Reading Markdown needs org.commonmark:commonmark-ext-gfm-tables. Add it to the application, or save the table as CSV.");
        }
    }
}
