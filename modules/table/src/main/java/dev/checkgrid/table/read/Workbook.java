package dev.checkgrid.table.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Limits;
import dev.checkgrid.table.read.TableFile.Entry;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Finds the sheets of an xlsx file, and the texts and formats that they share, by following its relationships. */
final class Workbook {
    private interface Step<F, T> {
        T read(F from) throws IOException, XMLStreamException;
    }

    private record Relationship(String type, String part) {}

    private final Path file;
    private List<String> texts = List.of();
    private List<NumberStyle> styles = List.of();
    private boolean from1904;

    private Workbook(Path file) {
        this.file = file;
    }

    static List<Entry> sheets(Path file) {
        Workbook book = new Workbook(file);
        return book.unzip(book::readIndex);
    }

    private <T> T unzip(Step<ZipFile, T> step) {
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            return step.read(zip);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException failure) {
            throw new Refusal(
                    "It is damaged, or is no xlsx workbook. Open it in a spreadsheet, and save it as xlsx or CSV.");
        }
    }

    private List<Entry> readIndex(ZipFile zip) throws IOException, XMLStreamException {
        String main = partOfType(relationships(zip, "/"), "officeDocument").orElseThrow();
        Map<String, Relationship> related = relationships(zip, main);
        Optional<String> shared = partOfType(related, "sharedStrings")
                .filter(part -> find(zip, part).isPresent());
        if (shared.isPresent()) {
            texts = hold(zip, shared.get(), Workbook::readTexts);
        }
        Optional<String> formats =
                partOfType(related, "styles").filter(part -> find(zip, part).isPresent());
        if (formats.isPresent()) {
            styles = hold(zip, formats.get(), NumberStyle::readAll);
        }
        return hold(zip, main, xml -> readSheets(xml, related));
    }

    private List<Entry> readSheets(XmlPart xml, Map<String, Relationship> related)
            throws IOException, XMLStreamException {
        List<Entry> sheets = new ArrayList<>();
        while (xml.nextWithin(0)) {
            if (xml.is("workbookPr")) {
                from1904 |= XmlPart.isTrue(xml.attribute("date1904"));
            } else if (xml.is("sheet")) {
                Optional<Relationship> sheet = Optional.ofNullable(related.get(xml.attribute("id")));
                String name = XmlPart.unescape(xml.attribute("name"));
                boolean hidden = List.of("hidden", "veryHidden").contains(xml.attribute("state"));
                sheets.add(new Entry(
                        name,
                        Text.quote(name) + (hidden ? ", hidden" : ""),
                        hidden,
                        () -> unzip(zip -> stream(
                                zip,
                                sheet.orElseThrow().part(),
                                cells -> new Worksheet(cells, texts, styles, from1904).read()))));
            }
        }
        if (sheets.isEmpty()) {
            throw new IOException("No sheet");
        }
        return sheets;
    }

    private static List<String> readTexts(XmlPart xml) throws XMLStreamException {
        List<String> texts = new ArrayList<>();
        while (xml.nextWithin(0)) {
            if (xml.is("si")) {
                texts.add(xml.richText());
            }
        }
        return texts;
    }

    private static Map<String, Relationship> relationships(ZipFile zip, String part)
            throws IOException, XMLStreamException {
        int name = part.lastIndexOf('/') + 1;
        return hold(zip, part.substring(0, name) + "_rels/" + part.substring(name) + ".rels", xml -> {
            Map<String, Relationship> found = new HashMap<>();
            while (xml.nextWithin(0)) {
                if (xml.is("Relationship") && !xml.attribute("TargetMode").equals("External")) {
                    String target = xml.attribute("Target").replace('\\', '/').replace(" ", "%20");
                    found.put(
                            xml.attribute("Id"),
                            new Relationship(
                                    xml.attribute("Type"),
                                    URI.create(part).resolve(target).toString()));
                }
            }
            return found;
        });
    }

    private static Optional<String> partOfType(Map<String, Relationship> related, String type) {
        return related.values().stream()
                .filter(relationship -> relationship.type().endsWith("/" + type))
                .map(Relationship::part)
                .findFirst();
    }

    /** Reads a part that stays in memory. A small file can unpack to any size. */
    private static <T> T hold(ZipFile zip, String part, Step<XmlPart, T> step) throws IOException, XMLStreamException {
        try (InputStream in = zip.getInputStream(find(zip, part).orElseThrow())) {
            Checks.atMost(Limits.LINE, in.skip(Limits.LINE + 1L), "bytes of text in a workbook");
        }
        return stream(zip, part, step);
    }

    private static <T> T stream(ZipFile zip, String part, Step<XmlPart, T> step)
            throws IOException, XMLStreamException {
        try (InputStream in = zip.getInputStream(find(zip, part).orElseThrow())) {
            return step.read(new XmlPart(in));
        }
    }

    /** The names of parts compare in any case. */
    private static Optional<? extends ZipEntry> find(ZipFile zip, String part) {
        return zip.stream()
                .filter(entry -> part.equalsIgnoreCase(
                        "/" + entry.getName().replace('\\', '/').replace(" ", "%20")))
                .findFirst();
    }
}
