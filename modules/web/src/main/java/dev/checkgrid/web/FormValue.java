package dev.checkgrid.web;

import static dev.checkgrid.internal.text.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Grid;
import dev.checkgrid.Load;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import io.vavr.control.Try;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The value of a {@code <check-grid>} that is a field of a form: the cells that are checked, as one line of ASCII. Safe from any thread.
 *
 * @see Access#form
 */
public final class FormValue {
    /** With this, a value in which nothing is checked differs from a field that was not submitted. */
    private static final String START = "on:";

    private FormValue() {}

    /** Returns the text for the element's attribute {@code value}. It has no quotation mark and no angle bracket. */
    public static String write(Collection<Cell> checked) {
        return checked.stream()
                .map(cell -> URLEncoder.encode(cell.row(), UTF_8) + "/" + URLEncoder.encode(cell.column(), UTF_8))
                .collect(joining(",", START, ""));
    }

    /**
     * Returns the checked cells of a submitted value, in grid order.
     *
     * @throws IllegalArgumentException if the value is missing or damaged, names an unknown cell, or breaks a rule, count or lock
     */
    public static List<Cell> read(Grid definition, @Nullable String value) {
        return toSnapshot(definition, value).checked(Area.all()).toList();
    }

    static Snapshot toSnapshot(Grid definition, @Nullable String value) {
        if (value == null || !value.startsWith(START)) {
            throw new IllegalArgumentException(
                    "The form has no value for the grid, as when the field is disabled or has not loaded. Keep the cells that you had.");
        }
        List<Cell> cells = Stream.of(value.substring(START.length()).split(",", -1))
                .filter(pair -> !pair.isEmpty())
                .map(FormValue::cellOf)
                .distinct()
                .toList();
        return Reducer.start(Load.exactly(definition, cells));
    }

    private static Cell cellOf(String pair) {
        String[] ids = pair.split("/", -1);
        return Try.of(() -> new Cell(URLDecoder.decode(ids[0], UTF_8), URLDecoder.decode(ids[1], UTF_8)))
                .filter(cell -> ids.length == 2)
                .getOrElseThrow(() -> new IllegalArgumentException(
                        quote(pair) + " in the value of the grid is no cell. Submit the value as the element has it."));
    }
}
