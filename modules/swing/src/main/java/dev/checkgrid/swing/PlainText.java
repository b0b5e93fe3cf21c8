package dev.checkgrid.swing;

/** Keeps users' text from being read as HTML where Swing offers no switch for that. */
final class PlainText {
    private static final int LONGEST_LINE = 80;

    private PlainText() {}

    /** Swing looks for HTML only at the very start. */
    static String forTooltip(String text) {
        return (text.startsWith("<") ? " " : "") + text.replace('\n', ' ');
    }

    /** A tooltip wraps only as HTML. This is not for a control, whose tooltip is also what a screen reader says of it. */
    static String forWrappingTooltip(String text) {
        return text.length() <= LONGEST_LINE
                ? forTooltip(text)
                : "<html><body style='width: 360px'>"
                        + text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
