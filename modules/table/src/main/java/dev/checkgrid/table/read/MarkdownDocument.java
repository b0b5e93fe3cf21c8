package dev.checkgrid.table.read;

import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Limits;
import dev.checkgrid.table.read.TableFile.Entry;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Finds the tables in Markdown. Only this class and {@link MarkdownText} need the optional parser. */
final class MarkdownDocument {
    /** The parser holds the whole document, at some hundred bytes a cell. */
    private static final int MOST_CELLS = 5_000_000;

    private static final int DEEPEST = 100;
    private static final Pattern BORDER = Pattern.compile("(?<!\\\\)\\|");

    private final String source;
    private final List<Entry> tables = new ArrayList<>();
    private final List<Integer> strayLines = new ArrayList<>();
    private String heading = "";

    private MarkdownDocument(String source) {
        this.source = source;
    }

    static List<Entry> tables(Reader in, long size, Consumer<String> warnings) throws IOException {
        Checks.atMost(Limits.LINE, size, "bytes in a Markdown file");
        StringWriter text = new StringWriter();
        in.transferTo(text);
        MarkdownDocument document = new MarkdownDocument(text.toString());
        document.search(document.parse());
        if (!document.tables.isEmpty() && !document.strayLines.isEmpty()) {
            warnings.accept("Lines that start with | but belong to no table are not read: "
                    + Text.number(document.strayLines.size()) + " in all, the first in line "
                    + document.strayLines.get(0) + ". If they go on from a table, remove what stands between.");
        }
        return document.tables;
    }

    private Node parse() {
        Parser parser = Parser.builder()
                .extensions(
                        List.of(TablesExtension.builder().maxCells(MOST_CELLS).build()))
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .maxOpenBlockParsers(DEEPEST)
                .maxInlineNesting(DEEPEST)
                .build();
        try {
            return parser.parse(source);
        } catch (IllegalArgumentException tooMany) {
            throw Checks.pastLimit(MOST_CELLS, "cells in a Markdown table");
        }
    }

    private void search(Node node) {
        if (node instanceof Heading) {
            heading = MarkdownText.of(node).strip();
        } else if (node instanceof TableBlock) {
            String caption = heading;
            tables.add(new Entry(caption, describe(node), false, () -> read(node, caption)));
        } else if (node instanceof Paragraph) {
            node.getSourceSpans().stream()
                    .filter(span -> textOf(span).startsWith("|"))
                    .forEach(span -> strayLines.add(span.getLineIndex() + 1));
        } else {
            MarkdownText.children(node).forEach(this::search);
        }
    }

    private String describe(Node block) {
        Node header = block.getFirstChild().getFirstChild();
        return "line " + (header.getSourceSpans().get(0).getLineIndex() + 1)
                + (heading.isEmpty() ? "" : ", under " + Text.quote(heading)) + ", with "
                + Text.quoteAll(
                        MarkdownText.children(header).map(MarkdownText::of).toList());
    }

    private Table read(Node block, String caption) {
        Table table = new Table(Table.Origin.MARKDOWN, caption);
        List<Integer> prose = new ArrayList<>();
        MarkdownText.children(block).flatMap(MarkdownText::children).forEach(row -> {
            SourceSpan line = row.getSourceSpans().get(0);
            List<String> cells =
                    MarkdownText.children(row).map(MarkdownText::of).toList();
            if (row.getParent() instanceof TableHead) {
                table.addHeader(line.getLineIndex() + 1L, cells);
            } else if (!textOf(line).contains("|")) {
                prose.add(line.getLineIndex() + 1);
            } else {
                table.add(line.getLineIndex() + 1L, cells);
                refuseDroppedCells(line, cells.size());
            }
        });
        if (!prose.isEmpty()) {
            table.warn("Lines without a | that touch the table are left out as prose: " + Text.number(prose.size())
                    + " in all, the first in line " + prose.get(0) + ". To make one a row, put a | after it.");
        }
        return table;
    }

    /** The parser, like any page that shows the table, drops the cells past the header's last. */
    private void refuseDroppedCells(SourceSpan line, int width) {
        String text = textOf(line);
        if (Stream.of(BORDER.split(text, -1))
                .skip(width + (text.startsWith("|") ? 1L : 0L))
                .anyMatch(cell -> !cell.isBlank())) {
            throw new Refusal("In line " + (line.getLineIndex() + 1) + ", there are more cells than the header's "
                    + width + ". Add a column to the header, or write a | inside a cell as \\|.");
        }
    }

    private String textOf(SourceSpan span) {
        return source.substring(span.getInputIndex(), span.getInputIndex() + span.getLength())
                .strip();
    }
}
