package dev.checkgrid.table.guess;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.table.read.Table.Origin;
import dev.checkgrid.table.read.TableFile;
import dev.checkgrid.table.read.TableFile.Entry;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Picks the sheet of a workbook, or the table in a Markdown file, that is to be read. */
public final class TableChoice {
    private static final int MOST_LISTED = 100;

    private final List<Entry> entries;
    private final Choices choices;
    private final boolean sheets;
    private final String kind;

    private TableChoice(TableFile file, Choices choices) {
        this.choices = choices;
        entries = file.entries();
        sheets = file.origin() == Origin.SHEET;
        kind = sheets ? "sheet" : "table";
    }

    /** What a file came to. */
    public record Read(Grid grid, Findings findings) {}

    public static Read read(TableFile file, Choices choices) {
        if (choices.sheet != null && file.origin() != Origin.SHEET) {
            throw new Refusal("It is a text file, and has no sheets. Leave out --sheet"
                    + (file.origin() == Origin.MARKDOWN ? ", or use --table." : "."));
        } else if (choices.table != null && file.origin() != Origin.MARKDOWN) {
            throw new Refusal("It is not Markdown. Leave out --table"
                    + (file.origin() == Origin.SHEET ? ", or use --sheet." : "."));
        }
        TableChoice choice = new TableChoice(file, choices);
        String name = choices.sheet != null ? choices.sheet : choices.table;
        int index = name == null ? 0 : choice.find(name);
        Read reading =
                name == null && file.entries().size() > 1 ? choice.guess() : choice.take(index, choice.attempt(index));
        if (file.origin() == Origin.MARKDOWN) {
            reading.findings().account.add("The text around the table is left out.");
        }
        return reading;
    }

    private int find(String name) {
        int[] named = all().filter(index -> entries.get(index).name().equalsIgnoreCase(name))
                .toArray();
        int[] numbered =
                all().filter(index -> name.equals(String.valueOf(index + 1))).toArray();
        // Headings may repeat or be numbers, so there a number always counts the tables.
        int[] found = numbered.length > 0 && (named.length == 0 || !sheets) ? numbered : named;
        if (found.length != 1) {
            throw new Refusal((found.length == 0 ? "There is no " + kind + " " : "Several " + kind + "s are called ")
                    + quote(name) + ". " + offer());
        }
        return found[0];
    }

    /**
     * A workbook opens on its first sheet, which is taken if it is a matrix. A mere list of pairs may be about something else, and
     * Markdown has no first.
     */
    private Read guess() {
        int first =
                all().filter(index -> !entries.get(index).hidden()).findFirst().orElse(0);
        TableReading opening = attempt(first);
        if (sheets && (opening.holdsGrid() || opening.isTemplate()) && !opening.findings().isPairs) {
            return takeAmongOthers(first, opening, "");
        }
        SortedMap<Integer, TableReading> grids = new TreeMap<>();
        all().filter(index -> index == first || !entries.get(index).hidden()).forEach(index -> {
            TableReading reading = index == first ? opening : attempt(index);
            if (reading.holdsGrid()) {
                grids.put(index, reading);
            }
        });
        if (grids.size() == 1) {
            return takeAmongOthers(
                    grids.firstKey(),
                    requireNonNull(grids.get(grids.firstKey())),
                    ", as no other holds marks or pairs");
        } else if (grids.isEmpty()) {
            if (sheets) {
                return takeAmongOthers(first, opening, "");
            }
            throw new Refusal("No table holds marks or pairs. " + offer());
        } else if (!sheets && JoinedTables.fit(List.copyOf(grids.values()))) {
            return join(grids);
        }
        throw new Refusal("Several " + kind + "s hold a grid. "
                + offer(grids.keySet().stream().mapToInt(index -> index).toArray()));
    }

    /** A cross means the same in all parts, so they are read again if any has another mark for on. */
    private Read join(SortedMap<Integer, TableReading> grids) {
        boolean hasOtherOn = grids.values().stream().anyMatch(reading -> reading.findings().hasOtherOn);
        Read read = JoinedTables.of(grids.keySet().stream()
                .map(index -> new TableReading(entries.get(index).table(), choices, hasOtherOn))
                .toList());
        read.findings()
                .warnings
                .add(
                        0,
                        "The " + grids.size()
                                + " tables that hold marks have the same columns, so each is read as a group, under its heading. "
                                + offer());
        return read;
    }

    private Read takeAmongOthers(int index, TableReading reading, String reason) {
        Read read = take(index, reading);
        reading.findings().warnings.add(0, "Only " + name(index) + " is read" + reason + ". " + offer());
        return read;
    }

    private Read take(int index, TableReading reading) {
        boolean several = entries.size() > 1;
        if (reading.outcome().isLeft()) {
            String cause = reading.outcome().getLeft().getMessage();
            throw new Refusal(
                    (several || sheets ? "In " + name(index) + ": " : "") + cause + (several ? "\n" + offer() : ""));
        } else if (several) {
            reading.findings().account.add(0, "Read from " + name(index) + ".");
        }
        return new Read(reading.grid(), reading.findings());
    }

    private TableReading attempt(int index) {
        return new TableReading(entries.get(index).table(), choices, false);
    }

    private String name(int index) {
        String name = entries.get(index).name();
        return kind + " " + (index + 1) + (name.isEmpty() ? "" : " (" + quote(name) + ")");
    }

    private String offer() {
        return offer(all().toArray());
    }

    private String offer(int[] some) {
        return IntStream.of(some)
                .limit(MOST_LISTED)
                .mapToObj(index ->
                        "\n  " + (index + 1) + ": " + entries.get(index).description())
                .collect(joining(
                        "",
                        "Choose a " + kind + " with --" + kind + ", by its number or "
                                + (sheets ? "name:" : "heading:"),
                        some.length > MOST_LISTED
                                ? "\n  and " + Text.number(some.length - MOST_LISTED) + " more"
                                : ""));
    }

    private IntStream all() {
        return IntStream.range(0, entries.size());
    }
}
