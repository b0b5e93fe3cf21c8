package dev.checkgrid.log.json;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.text.Refusal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;

/** Reads ISO 8601 times with an offset. */
final class Timestamps {
    private static final DateTimeFormatter ANY_OFFSET = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .parseLenient()
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);
    private static final String WITH_MILLIS = "0000-00-00T00:00:00.000Z";
    private static final String WHOLE_SECONDS = "0000-00-00T00:00:00Z";

    private Timestamps() {}

    static Instant parse(String text) {
        try {
            if (hasShape(text, WITH_MILLIS) || hasShape(text, WHOLE_SECONDS)) {
                return asWrittenByAStore(text);
            }
            return text.endsWith("Z") && text.length() > WITH_MILLIS.length()
                    ? Instant.parse(text)
                    : OffsetDateTime.parse(text, ANY_OFFSET).toInstant();
        } catch (DateTimeException wrong) {
            throw new Refusal(
                    quote(text) + " in \"at\" is no ISO 8601 time with an offset. Write it like 2026-03-01T09:30:00Z.");
        }
    }

    /** The general parser would take longer than all else that a line needs. */
    private static Instant asWrittenByAStore(String text) {
        int millis = text.length() == WITH_MILLIS.length() ? number(text, 20, 23) : 0;
        return LocalDateTime.of(
                        number(text, 0, 4),
                        number(text, 5, 7),
                        number(text, 8, 10),
                        number(text, 11, 13),
                        number(text, 14, 16),
                        number(text, 17, 19),
                        millis * 1_000_000)
                .toInstant(ZoneOffset.UTC);
    }

    private static boolean hasShape(String text, String shape) {
        boolean fits = text.length() == shape.length();
        for (int i = 0; fits && i < shape.length(); i++) {
            char c = text.charAt(i);
            fits = shape.charAt(i) == '0' ? c >= '0' && c <= '9' : c == shape.charAt(i);
        }
        return fits;
    }

    private static int number(String text, int from, int to) {
        int number = 0;
        for (int i = from; i < to; i++) {
            number = 10 * number + text.charAt(i) - '0';
        }
        return number;
    }
}
