package dev.checkgrid.table.guess;

import static dev.checkgrid.text.Text.quote;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.table.read.Table.Origin;
import dev.checkgrid.table.read.TableFile;
import dev.checkgrid.table.read.TableFile.Entry;
import dev.checkgrid.text.Refusal;
import dev.checkgrid.text.Text;
import java.util.List;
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

    /** Returns a reading that has a grid. */
    public static TableReading read(TableFile file, Choices choices) {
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
        TableReading reading =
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

    /** A workbook opens on its first sheet, which is passed over only if it holds no grid. Markdown has no first. */
    private TableReading guess() {
        int first =
                all().filter(index -> !entries.get(index).hidden()).findFirst().orElse(0);
        TableReading opening = attempt(first);
        if (sheets && (opening.holdsGrid() || opening.isTemplate())) {
            return takeAmongOthers(first, opening, "");
        }
        int[] grids = all().filter(index -> index == first
                        ? opening.holdsGrid()
                        : !entries.get(index).hidden() && attempt(index).holdsGrid())
                .limit(2)
                .toArray();
        if (grids.length == 1) {
            return takeAmongOthers(grids[0], attempt(grids[0]), ", as no other holds marks or pairs");
        } else if (sheets && grids.length == 0) {
            return takeAmongOthers(first, opening, "");
        }
        throw new Refusal(
                (grids.length == 0 ? "No table holds marks or pairs. " : "Several " + kind + "s hold a grid. ")
                        + offer());
    }

    private TableReading takeAmongOthers(int index, TableReading reading, String reason) {
        take(index, reading);
        reading.findings().warnings.add(0, "Only " + name(index) + " is read" + reason + ". " + offer());
        return reading;
    }

    private TableReading take(int index, TableReading reading) {
        boolean several = entries.size() > 1;
        if (reading.outcome().isLeft()) {
            String cause = reading.outcome().getLeft().getMessage();
            throw new Refusal(
                    (several || sheets ? "In " + name(index) + ": " : "") + cause + (several ? "\n" + offer() : ""));
        } else if (several) {
            reading.findings().account.add(0, "Read from " + name(index) + ".");
        }
        return reading;
    }

    private TableReading attempt(int index) {
        return new TableReading(entries.get(index).table(), choices);
    }

    private String name(int index) {
        String name = entries.get(index).name();
        return kind + " " + (index + 1) + (name.isEmpty() ? "" : " (" + quote(name) + ")");
    }

    private String offer() {
        return all().limit(MOST_LISTED)
                .mapToObj(index ->
                        "\n  " + (index + 1) + ": " + entries.get(index).description())
                .collect(joining(
                        "",
                        "Choose a " + kind + " with --" + kind + ", by its number or "
                                + (sheets ? "name:" : "heading:"),
                        entries.size() > MOST_LISTED
                                ? "\n  and " + Text.number(entries.size() - MOST_LISTED) + " more"
                                : ""));
    }

    private IntStream all() {
        return IntStream.range(0, entries.size());
    }
}
