package dev.checkgrid.model;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * In a definition, a column that inherits: it has whatever one of its parents has, unless it overrides that.
 *
 * @param column the heir
 * @param parents one or more columns; their order and repeats do not matter
 * @param except rows or groups whose cells in the heir start as overrides that are off
 */
public record Inheritance(String column, List<String> parents, List<String> except) {
    /** Copies the lists. */
    public Inheritance {
        requireNonNull(column, "column");
        parents = List.copyOf(parents);
        except = List.copyOf(except);
    }

    /** Returns an inheritance with no exceptions. */
    public static Inheritance of(String column, String... parents) {
        return new Inheritance(column, List.of(parents), List.of());
    }

    /** Returns this with exceptions for some rows or groups, in place of any that it had. */
    public Inheritance withExcept(String... rows) {
        return new Inheritance(column, parents, List.of(rows));
    }
}
