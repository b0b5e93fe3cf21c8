package dev.checkgrid.presenter.content;

/**
 * A position in one {@link Content}: a line by a column, either of which may be the {@link #HEADER}. It means nothing
 * in any other content, so whatever lasts is a {@link Target}.
 */
public record Spot(int line, int column) {
    public static final int HEADER = -1;

    /** The line of the bands. A band stands at its first column. */
    public static final int BAND = -2;

    public boolean isInHeader() {
        return line <= HEADER;
    }

    public boolean isLabel() {
        return column == HEADER;
    }
}
