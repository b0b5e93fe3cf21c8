package dev.checkgrid.swing;

/** Keeps users' text from being read as HTML where Swing offers no switch for that. */
final class PlainText {
    private PlainText() {}

    /** Swing looks for HTML only at the very start. */
    static String forTooltip(String text) {
        return (text.startsWith("<") ? " " : "") + text.replace('\n', ' ');
    }
}
