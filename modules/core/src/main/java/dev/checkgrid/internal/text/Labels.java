package dev.checkgrid.internal.text;

/** Names rows, columns and cells for people. An id that it does not know stands for itself. */
public interface Labels {
    /** Returns the label of a row or group, with the groups that tell it from its namesakes. */
    String row(String id);

    /** Returns the label of a column, with its id if another has the same. */
    String column(String id);

    /** Returns a name such as {@code Write for Ops}, which is safe to print. */
    String cell(String row, String column);
}
