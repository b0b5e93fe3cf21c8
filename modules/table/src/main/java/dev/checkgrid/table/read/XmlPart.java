package dev.checkgrid.table.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.model.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams one XML part of a workbook. It goes by local names, which the strict and transitional formats share. */
final class XmlPart {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader xml;
    private int depth;

    XmlPart(InputStream in) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Without a DTD no entity can grow, but newer JDKs count each escaped ampersand against these.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        xml = factory.createXMLStreamReader(decode(new BufferedInputStream(in)));
    }

    /** A part is UTF-8 or UTF-16. Left to decode it, the JDK's parser would print its complaints. */
    private static Reader decode(BufferedInputStream in) throws IOException {
        in.mark(3);
        String start = HexFormat.of().formatHex(in.readNBytes(3));
        in.reset();
        Charset charset = start.startsWith("fffe") ? UTF_16LE : start.startsWith("feff") ? UTF_16BE : UTF_8;
        in.skipNBytes(!charset.equals(UTF_8) ? 2 : start.equals("efbbbf") ? 3 : 0);
        return new InputStreamReader(in, charset.newDecoder());
    }

    /** Returns how deep the present element stands, for {@link #nextWithin}. The document is 0. */
    int depth() {
        return depth;
    }

    /** Moves to the next element, however deep, inside the one at this depth. Returns false at that one's end. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private int advance() throws XMLStreamException {
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        return event;
    }

    boolean is(String name) {
        return xml.isStartElement() && xml.getLocalName().equals(name);
    }

    /** Returns empty text if the attribute is missing. */
    String attribute(String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Reads to the end of the present element. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            if (advance() == XMLStreamConstants.CHARACTERS) {
                append(text, xml.getText());
            }
        }
        return text.toString();
    }

    /** Reads a string that may come in formatted runs, and leaves out its phonetic guide. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("t")) {
                append(text, unescape(text()));
            } else if (is("rPh")) {
                text();
            }
        }
        return text.toString();
    }

    private static void append(StringBuilder text, String more) {
        if (text.append(more).length() > Table.LONGEST_CELL) {
            throw Checks.pastLimit(Limits.NOTE, "characters in a cell");
        }
    }

    /** Decodes the format's own spelling of what XML cannot hold, such as {@code _x000D_}. */
    static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    static boolean isTrue(String value) {
        return value.equals("1") || value.equalsIgnoreCase("true");
    }
}
