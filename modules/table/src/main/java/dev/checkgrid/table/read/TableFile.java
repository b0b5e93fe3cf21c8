package dev.checkgrid.table.read;

import dev.checkgrid.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a file of any supported kind. It goes by the contents, not by the name. */
public final class TableFile {
    private TableFile() {}

    public static Table read(
            Path file,
            @Nullable String sheet,
            @Nullable Charset charset,
            @Nullable Character separator,
            Consumer<String> warnings)
            throws IOException {
        if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
            throw new Refusal("It is not a plain file. Name a CSV, TSV or xlsx file.");
        }
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(4);
        }
        String signature = HexFormat.of().formatHex(start);
        if (signature.equals("d0cf11e0")) {
            throw new Refusal("It is an old xls workbook, or has a password. Save it as plain xlsx or CSV.");
        } else if (signature.equals("504b0304")) {
            return workbook(file, sheet, warnings);
        } else if (sheet != null) {
            throw new Refusal("It is a text file, and has no sheets. Leave out --sheet.");
        }
        return Delimited.read(file, charset == null ? Encodings.of(file, start, warnings) : charset, separator);
    }

    private static Table workbook(Path file, @Nullable String sheet, Consumer<String> warnings) {
        try {
            return Workbook.read(file, sheet, warnings);
        } catch (NoClassDefFoundError missing) {
            throw new Refusal(
                    "Reading xlsx needs org.dhatim:fastexcel-reader. Add it to the application, or save the table as CSV.");
        }
    }
}
