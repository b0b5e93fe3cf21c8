package dev.checkgrid.table.read;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** What a number in a workbook stands for. Only its cell's format tells a date or a time from a count. */
enum NumberStyle {
    PLAIN,
    DATE,
    TIME,
    DURATION;

    private static final Pattern LITERALS =
            Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[-+]|am/pm|a/p");
    private static final Pattern ELAPSED = Pattern.compile("\\[[hms]+]");
    private static final Pattern DAY_PARTS = Pattern.compile("[dy]|mmm");
    private static final Pattern TIME_PARTS = Pattern.compile("[hs]");
    private static final int LONGEST_CODE = 255;
    /** The format counts a 29 February 1900, as this day. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final int YEAR_10000 = 2_958_466;

    /** Reads the styles of a workbook, in the order by which cells name them. */
    static List<NumberStyle> readAll(XmlPart xml) throws XMLStreamException {
        Map<Integer, NumberStyle> custom = new HashMap<>();
        List<NumberStyle> styles = new ArrayList<>();
        while (xml.nextWithin(0)) {
            if (xml.is("numFmts")) {
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    custom.put(formatId(xml), ofCode(xml.attribute("formatCode")));
                }
            } else if (xml.is("cellXfs")) {
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    if (xml.is("xf")) {
                        styles.add(custom.getOrDefault(formatId(xml), builtIn(formatId(xml))));
                    }
                }
            }
        }
        return styles;
    }

    private static int formatId(XmlPart xml) {
        return xml.attribute("numFmtId").isEmpty() ? 0 : Integer.parseInt(xml.attribute("numFmtId"));
    }

    /** The formats of ECMA-376 part 1, 18.8.30, with its East Asian ones. */
    private static NumberStyle builtIn(int id) {
        return switch (id) {
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> DATE;
            case 18, 19, 20, 21, 32, 33, 45, 47 -> TIME;
            case 46 -> DURATION;
            default -> PLAIN;
        };
    }

    private static NumberStyle ofCode(String code) {
        String parts = code.length() > LONGEST_CODE
                ? ""
                : LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        if (ELAPSED.matcher(parts).find()) {
            return DURATION;
        } else if (DAY_PARTS.matcher(parts).find()) {
            return DATE;
        }
        return TIME_PARTS.matcher(parts).find() ? TIME : parts.contains("m") ? DATE : PLAIN;
    }

    String spell(BigDecimal number, boolean from1904) {
        double days = number.doubleValue();
        if (number.scale() > 30 || number.scale() < -30) {
            // A wild exponent would take for ever to spell out.
            return number.toString();
        } else if (this == PLAIN || days < 0 || days >= YEAR_10000) {
            return number.stripTrailingZeros().toPlainString();
        }
        Duration time = Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis()));
        LocalTime clock = LocalTime.MIDNIGHT.plus(time);
        if (this == DURATION) {
            return time.toHours() + clock.toString().substring(2);
        } else if (this == TIME ? days < FALSE_LEAP_DAY : days < 1 && !from1904) {
            return clock.toString();
        }
        LocalDate dayZero =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30);
        return spell(dayZero.atStartOfDay().plus(time));
    }

    /** Spells a cell that holds an ISO 8601 date or time as if it held the number. */
    String spellIso(String text) {
        String local = text.replaceFirst("^T|Z$", "");
        try {
            if (!local.contains("T")) {
                return local.contains(":") ? LocalTime.parse(local).toString() : local;
            }
            LocalDateTime moment = LocalDateTime.parse(local);
            return this == TIME && moment.getYear() <= 1904
                    ? moment.toLocalTime().toString()
                    : spell(moment);
        } catch (DateTimeParseException otherForm) {
            return text;
        }
    }

    private static String spell(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }
}
