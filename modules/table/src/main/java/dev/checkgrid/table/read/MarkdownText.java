package dev.checkgrid.table.read;

import dev.checkgrid.table.mark.TextGuard;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;

/** The text that a Markdown cell or heading shows, without its emphasis, links and formatting tags. */
final class MarkdownText {
    private static final Pattern BREAK = Pattern.compile("(?i)</?br\\s*/?>");
    private static final Pattern FORMATTING = Pattern.compile(
            "(?is)<!--.*|</?(a|b|i|u|p|em|strong|code|kbd|tt|span|div|font|center|small|big|sub|nobr|wbr|abbr|mark|ul|li)(\\s.*|/)?>");
    private static final Pattern ICON = Pattern.compile("(?is)<\\w+\\s.*class\\s*=.*");

    private final StringBuilder shown = new StringBuilder();
    private String icon = "";

    private MarkdownText() {}

    /** A picture without words is not blank: it comes as its source, for the user to map. */
    static String of(Node node) {
        MarkdownText text = new MarkdownText();
        children(node).forEach(text::add);
        String shown = text.shown.toString();
        return TextGuard.isBlank(shown) ? text.icon : shown;
    }

    static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    private void add(Node node) {
        if (node instanceof Text text) {
            shown.append(text.getLiteral());
        } else if (node instanceof Code code) {
            shown.append(code.getLiteral());
        } else if (node instanceof SoftLineBreak) {
            shown.append(' ');
        } else if (node instanceof HtmlInline html) {
            addTag(html.getLiteral());
        } else if (node instanceof Image image && image.getFirstChild() == null) {
            icon = image.getDestination();
        } else {
            children(node).forEach(this::add);
        }
    }

    /** Any other tag is more likely a placeholder, as in a path, and stays. A superscript is a footnote. */
    private void addTag(String tag) {
        if (BREAK.matcher(tag).matches()) {
            shown.append('\n');
        } else if (tag.equalsIgnoreCase("<sup>")) {
            shown.append('(');
        } else if (tag.equalsIgnoreCase("</sup>")) {
            shown.append(')');
        } else if (!FORMATTING.matcher(tag).matches()) {
            shown.append(tag);
        } else if (ICON.matcher(tag).matches()) {
            icon = tag;
        }
    }
}
