package dev.checkgrid.table;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import dev.checkgrid.table.guess.Choices;
import dev.checkgrid.table.guess.Choices.Use;
import dev.checkgrid.table.guess.Findings;
import dev.checkgrid.table.guess.KnownNames;
import dev.checkgrid.table.guess.TableChoice;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.read.TableFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a CSV, TSV, xlsx or Markdown table into a grid, whether it has a line for each row or, as a join table, for each
 * pair. It works out the layout and the marks, and each setting overrides one guess. A setting has the name of the
 * command line's flag, which is what messages suggest. For one thread.
 *
 * <p>A column is named by its header or its letter. Reading Markdown needs {@code
 * org.commonmark:commonmark-ext-gfm-tables}.
 */
public final class TableImport {
    private final Choices choices = new Choices();
    private @Nullable Charset encoding;
    private @Nullable Character delimiter;

    /** Starts an import that guesses everything. */
    public TableImport() {}

    /** Reads the sheet of this name, or of this number from 1, instead of the first. */
    public TableImport sheet(String name) {
        choices.sheet = name;
        return this;
    }

    /** Reads the table of a Markdown file that has this number, from 1, or stands under this heading. */
    public TableImport table(String name) {
        choices.table = name;
        return this;
    }

    /** Sets the encoding of a text file. */
    public TableImport encoding(Charset charset) {
        encoding = charset;
        return this;
    }

    /** Sets the character between the cells of a text file. */
    public TableImport delimiter(char character) {
        if ("\"\r\n".indexOf(character) >= 0) {
            throw new Refusal(
                    "A quotation mark or a line end cannot separate cells. Give --delimiter another character.");
        }
        delimiter = character;
        return this;
    }

    /** Reads a text, in any case, as on. */
    public TableImport on(String text) {
        return mark(text, Mark.Meaning.ON);
    }

    /** Reads a text, in any case, as off. */
    public TableImport off(String text) {
        return mark(text, Mark.Meaning.OFF);
    }

    /** Reads a text, in any case, as mixed, which makes its column tri-state. */
    public TableImport mixed(String text) {
        return mark(text, Mark.Meaning.MIXED);
    }

    /** Reads a text, in any case, as an absent cell. Without that, {@code N/A} is a cell that is locked off. */
    public TableImport absent(String text) {
        return mark(text, Mark.Meaning.ABSENT);
    }

    private TableImport mark(String text, Mark.Meaning meaning) {
        choices.marks.put(text, meaning);
        return this;
    }

    /** Sets the line or row, from 1, that names the columns. */
    public TableImport headerRow(int number) {
        choices.headerRow = number;
        choices.hasHeader = true;
        return this;
    }

    /** Says that no line names the columns, which are then called by their letters. */
    public TableImport noHeader() {
        choices.hasHeader = false;
        return this;
    }

    /** Leaves out a line or row, by its number in the file, from 1. Each call adds one. */
    public TableImport skipRow(int number) {
        choices.skippedRows.add(number);
        return this;
    }

    /** Reads a join table, and makes a row of each different text in this column. */
    public TableImport rowsFrom(String column) {
        choices.rowsFrom = column;
        return this;
    }

    /** Reads a join table, and makes a column of each different text in this column. */
    public TableImport columnsFrom(String column) {
        choices.columnsFrom = column;
        return this;
    }

    /** Reads a join table, and takes the mark for each pair from this column. */
    public TableImport valuesFrom(String column) {
        choices.valuesFrom = column;
        return this;
    }

    /** Sets the column that labels the rows. */
    public TableImport labelColumn(String column) {
        choices.uses.values().remove(Use.LABEL);
        return use(column, Use.LABEL);
    }

    /** Makes groups from a column. Several such columns nest, from left to right. */
    public TableImport groupColumn(String column) {
        return use(column, Use.GROUP);
    }

    /** Puts a column's text into the notes. */
    public TableImport noteColumn(String column) {
        return use(column, Use.NOTE);
    }

    /** Reads a column as marks. */
    public TableImport markColumn(String column) {
        return use(column, Use.MARKS);
    }

    private TableImport use(String column, Use use) {
        choices.uses.put(column, use);
        return this;
    }

    /** Sets whether a column that repeats before the labels makes groups. */
    public TableImport categories(boolean makeGroups) {
        choices.categories = makeGroups;
        return this;
    }

    /** Sets whether a row with a name and no marks heads a group. */
    public TableImport headings(boolean makeGroups) {
        choices.headings = makeGroups;
        return this;
    }

    /** Sets whether a cell of a join table may hold a list of names, such as {@code read,write}. */
    public TableImport lists(boolean split) {
        choices.lists = split;
        return this;
    }

    /**
     * Reads a file as the new values of a grid that exists. Rows and columns are matched by id or label, and none is added or removed.
     *
     * @throws IllegalArgumentException if it cannot be understood, or has names that are unknown or ambiguous; the message lists them
     * @throws IOException if it cannot be read
     */
    public Update readUpdate(Path file, Snapshot grid) throws IOException {
        choices.known = KnownNames.of(grid);
        try {
            Result table = read(file);
            try {
                return new Update(
                        table, new TableUpdate(table.grid, table.findings, grid), "Update from " + file.getFileName());
            } catch (Refusal refusal) {
                throw inFile(file, refusal);
            }
        } finally {
            choices.known = KnownNames.NONE;
        }
    }

    private static Refusal inFile(Path file, Refusal refusal) {
        return new Refusal(Text.printable(file.toString()) + ": " + refusal.getMessage());
    }

    /**
     * Reads a file, on this thread.
     *
     * @throws IllegalArgumentException if it cannot be understood; the message names the place, the cause and the remedy
     * @throws IOException if it cannot be read
     */
    public Result read(Path file) throws IOException {
        List<String> warnings = new ArrayList<>();
        try {
            TableChoice.Read reading =
                    TableChoice.read(TableFile.open(file, encoding, delimiter, warnings::add), choices);
            warnings.addAll(reading.findings().warnings);
            sayAbsent(reading.findings());
            return new Result(reading.grid(), reading.findings(), warnings);
        } catch (Refusal refusal) {
            throw inFile(file, refusal);
        }
    }

    private void sayAbsent(Findings findings) {
        long cells = findings.absent.values().stream().mapToLong(List::size).sum();
        Stream<String> mapped = choices.marks.keySet().stream()
                .filter(text -> choices.marks.get(text) == Mark.Meaning.ABSENT)
                .sorted();
        if (cells > 0) {
            findings.account.add(Text.number(cells) + (cells == 1 ? " cell is" : " cells are") + " absent, from "
                    + Text.quoteAll(Stream.concat(Stream.of("absent"), mapped).toList()) + ".");
        }
    }

    /** A table that was matched to a grid. Immutable. */
    public static final class Update {
        private final Event event;
        private final List<String> warnings;
        private final String summary;

        private Update(Result table, TableUpdate update, String label) {
            event = Events.batch(Text.shorten(label, Limits.LABEL), update.toEvent());
            warnings = Stream.concat(table.warnings.stream(), update.warnings().stream())
                    .toList();
            summary = table.summary();
        }

        /**
         * Returns the one step that gives each cell of the table its value. Dispatch it with the version of the snapshot that it was
         * made for. It is rejected if those values break a rule, a count or a lock.
         */
        public Event event() {
            return event;
        }

        /** Returns what the user should check, such as the rows that the table lacks, as sentences. */
        public List<String> warnings() {
            return warnings;
        }

        /** As {@link Result#summary}. */
        public String summary() {
            return summary;
        }
    }

    /** A table that was understood. Immutable. */
    public static final class Result {
        private final Grid grid;
        private final Findings findings;
        private final List<String> warnings;

        private Result(Grid grid, Findings findings, List<String> warnings) {
            this.grid = grid;
            this.findings = findings;
            this.warnings = List.copyOf(warnings);
        }

        /** Returns the grid, which starts with the table's values. */
        public Grid grid() {
            return grid;
        }

        /** Returns the names of the columns that became labels, groups and notes. */
        public List<String> textColumns() {
            return List.copyOf(findings.textColumns);
        }

        /** Returns what the user should check, as sentences. */
        public List<String> warnings() {
            return warnings;
        }

        /**
         * Says what was understood: the rows, groups, columns, cells on and columns taken as text, and then what became
         * of any other line or column, such as a title or a legend.
         */
        public String summary() {
            Snapshot start = Reducer.start(grid);
            long groups = start.rows().stream().filter(RowInfo::isGroup).count();
            return count(start.rows().size() - groups, "row") + (groups == 0 ? "" : " in " + count(groups, "group"))
                    + ", "
                    + count(grid.columns().size(), "column") + ", " + count(start.count(Area.all(), State.ON), "cell")
                    + " on. Taken as text: "
                    + findings.textColumns.stream().map(Text::quote).collect(joining(", ")) + "."
                    + findings.account.stream().map(sentence -> " " + sentence).collect(joining());
        }

        private static String count(long number, String thing) {
            return Text.number(number) + " " + thing + (number == 1 ? "" : "s");
        }
    }
}
