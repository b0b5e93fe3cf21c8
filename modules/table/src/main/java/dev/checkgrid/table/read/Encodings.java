package dev.checkgrid.table.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;

/** Finds the encoding of a text file from what the file itself shows. */
final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Encodings() {}

    static Charset of(Path file, byte[] start, Consumer<String> warnings) throws IOException {
        String hex = HexFormat.of().formatHex(start);
        if (hex.startsWith("fffe0000") || hex.startsWith("0000feff")) {
            return Charset.forName("UTF-32");
        } else if (hex.startsWith("fffe") || hex.matches("..00..00.*")) {
            return UTF_16LE;
        } else if (hex.startsWith("feff") || hex.matches("00..00.*")) {
            return UTF_16BE;
        } else if (hex.startsWith("efbbbf") || isUtf8(file)) {
            return UTF_8;
        }
        warnings.accept(
                "The text is not UTF-8, so it is read as windows-1252. If letters look wrong, name its encoding with --encoding.");
        return WINDOWS;
    }

    private static boolean isUtf8(Path file) throws IOException {
        try (Reader reader = Files.newBufferedReader(file)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException notUtf8) {
            return false;
        }
    }
}
