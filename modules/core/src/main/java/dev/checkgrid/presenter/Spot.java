package dev.checkgrid.presenter;

/** A place in the grid as it is shown: a line by a column. Either may be the {@link #HEADER}. */
public record Spot(int line, int column) {
    public static final int HEADER = -1;

    public boolean isInHeader() {
        return line == HEADER;
    }

    public boolean isLabel() {
        return column == HEADER;
    }
}
