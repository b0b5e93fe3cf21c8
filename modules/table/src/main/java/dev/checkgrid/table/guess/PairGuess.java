package dev.checkgrid.table.guess;

import static dev.checkgrid.table.guess.PairLayout.NONE;

import dev.checkgrid.model.Limits;
import dev.checkgrid.table.guess.Choices.Use;
import dev.checkgrid.table.guess.PairLayout.Side;
import dev.checkgrid.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a table is a join table, with a pair in each line, and which columns hold the pair. */
final class PairGuess {
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4})([T ].*)?");
    private static final Pattern LIST = Pattern.compile("[,;|\n]");

    private final Body body;
    private final Header header;
    private final Choices choices;
    private final Findings findings;
    private final List<ColumnName> names;
    /** The columns that hold marks, or nothing yet. */
    private final List<Integer> flags = new ArrayList<>();
    /** The columns that could be a side of the pair. */
    private final List<Integer> texts = new ArrayList<>();
    /** The columns that hold the ids of names in another. */
    private final List<Integer> ids = new ArrayList<>();

    private PairGuess(Body body, Choices choices, Findings findings) {
        this.body = body;
        this.choices = choices;
        this.findings = findings;
        header = body.header;
        names = IntStream.range(0, body.table.width())
                .mapToObj(column -> ColumnName.of(header.name(column)))
                .toList();
        List<Integer> settled = choices.uses.keySet().stream().map(header::find).toList();
        body.columns().stream()
                .filter(column -> !settled.contains(column) && !isBookkeeping(column))
                .forEach(column -> (holdsMarks(column) ? flags : texts).add(column));
        texts.stream()
                .filter(column -> names.get(column).isId()
                        && texts.stream().anyMatch(other -> !names.get(other).isId() && sameStem(column, other)))
                .forEach(ids::add);
        texts.removeAll(ids);
    }

    /** Returns nothing for a table that is to be read as a matrix. */
    static Optional<PairLayout> of(Body body, Choices choices, Findings findings) {
        if (choices.asksForPairs()) {
            return Optional.of(new PairGuess(body, choices, findings).chosen());
        } else if (choices.asksForMatrix() || body.header.isMatrixExport()) {
            return Optional.empty();
        } else if (body.header.isPairsExport()) {
            return Optional.of(PairLayout.ofExport(body.header, body.table.width()));
        }
        return new PairGuess(body, choices, findings).guessed();
    }

    private boolean isBookkeeping(int column) {
        ColumnName name = names.get(column);
        Census cells = body.census(column);
        boolean hasTicks = cells.marks() > 0 && cells.unknown() == 0;
        return name.endsAsNote()
                || (name.isLineId() && (!hasTicks || body.rows().count() < 3))
                || (name.isStamp() && !hasTicks)
                || (cells.isNumbers() && !header.isNamed(column) && !body.repeats(column))
                || (cells.unknown() > 0 && body.sample(column).stream().allMatch(DATE.asMatchPredicate()));
    }

    private boolean holdsMarks(int column) {
        Census cells = body.census(column);
        return cells.isEmpty()
                || (cells.hasManyMarks()
                        && cells.unknown() < 3L * cells.marks()
                        && !cells.isNumbers()
                        && !(names.get(column).isId() && cells.isNumerals()));
    }

    private Optional<PairLayout> guessed() {
        List<Integer> pair = likelyPair();
        if (pair.size() != 2) {
            if (pair.size() > 2 && any(pair, ColumnName::isHolder) && any(flags, ColumnName::isVerdict)) {
                findings.warnings.add(
                        "Each line is read as a row. If it holds a pair, " + UnknownTexts.PAIR_FLAGS + ".");
            }
            return Optional.empty();
        }
        List<Integer> rest =
                texts.stream().filter(column -> !pair.contains(column)).toList();
        List<Integer> values = Stream.concat(flags.stream(), rest.stream().filter(this::isVerdict))
                .toList();
        boolean plain = any(pair, ColumnName::isRole) && any(pair, ColumnName::isPermission);
        boolean clear = rest.stream().allMatch(column -> isVerdict(column) || isHarmless(column, pair))
                && pair.stream().noneMatch(this::holdsLists)
                && (values.isEmpty() ? isClearAlone(pair) : isClearWith(values, pair, plain));
        if (clear) {
            int columns = columnSide(pair);
            int rows = pair.get(1 - pair.indexOf(columns));
            if (values.isEmpty() && !any(pair, ColumnName::isAxis) && header.row() != Header.NONE) {
                findings.warnings.add("The header, " + body.table.place(header.row())
                        + ", has no usual names. If it is a pair too, say --no-header.");
            }
            List<Integer> groups = rest.stream()
                    .filter(column -> names.get(column).isCategory())
                    .toList();
            return Optional.of(layout(rows, columns, values.isEmpty() ? NONE : values.get(0), groups));
        }
        String hint = " If each line is a pair, such as " + header.quoted(pair.get(0)) + " and "
                + header.quoted(pair.get(1)) + ", " + UnknownTexts.PAIR_FLAGS + ".";
        if (plain && values.size() == 1 && !isVerdict(values.get(0))) {
            throw new Refusal(header.quoted(values.get(0))
                    + " may say whether a pair holds, or be the one column of the grid." + hint
                    + " If it is the column, say so with --mark-column.");
        } else if (!flags.isEmpty()
                && body.repeats(pair.get(0))
                && (values.stream().anyMatch(this::isVerdict)
                        || (flags.size() == 1 && any(pair, ColumnName::isHolder)))) {
            findings.warnings.add("Each line is read as a row." + hint);
        }
        return Optional.empty();
    }

    private List<Integer> likelyPair() {
        List<Integer> usual =
                texts.stream().filter(column -> names.get(column).isAxis()).toList();
        List<Integer> named =
                texts.stream().filter(column -> !names.get(column).isId()).toList();
        return usual.size() >= 2 ? usual : named.size() == 2 && named.containsAll(usual) ? named : texts;
    }

    /** Leaving a column out, or making groups of it, must not make one pair of two that differ. */
    private boolean isHarmless(int column, List<Integer> pair) {
        return names.get(column).isId()
                || (names.get(column).isCategory() && any(pair, ColumnName::isRole))
                || !hasMoreTextsThan(column, 1);
    }

    /** A cell such as {@code read,write} is several permissions, not one. */
    private boolean holdsLists(int column) {
        return (header.name(column).endsWith("s") || texts.stream().noneMatch(body::repeats))
                && body.sample(column).stream().anyMatch(LIST.asPredicate());
    }

    private boolean isClearAlone(List<Integer> pair) {
        if (any(pair, ColumnName::isHolder)
                && pair.stream().allMatch(column -> names.get(column).isAxis())) {
            return !sameStem(pair.get(0), pair.get(1)) || pair.stream().allMatch(body::repeats);
        }
        long repeating = pair.stream().filter(body::repeats).count();
        return repeating >= (any(pair, ColumnName::isHolder) ? 1 : 2)
                && pair.stream().noneMatch(body::holdsCodes);
    }

    /** With a column of marks it is also a sound matrix, whose first column makes groups, so it takes more. */
    private boolean isClearWith(List<Integer> values, List<Integer> pair, boolean plain) {
        boolean hasHolder = any(pair, name -> name.isHolder() && !name.isTeam())
                || (any(pair, ColumnName::isTeam) && any(pair, ColumnName::isPermission));
        return values.size() == 1
                && isVerdict(values.get(0))
                && body.filledRows(pair.get(0)).count() == body.rows().count()
                && (plain
                        || (pair.stream().allMatch(body::repeats)
                                && (hasHolder || (any(values, ColumnName::isGrant) && isComplete(pair)))));
    }

    /** Returns true if there is a line for every combination. */
    private boolean isComplete(List<Integer> pair) {
        return countTexts(pair.get(0), Limits.ROWS) * countTexts(pair.get(1), Limits.ROWS)
                == body.rows().count();
    }

    /** Roles make the columns if they fit, and otherwise the side with fewer names does. */
    private int columnSide(List<Integer> pair) {
        int first = pair.get(0);
        int second = pair.get(1);
        return pair.stream()
                .filter(column ->
                        (names.get(column).isRole() || names.get(column).isTeam())
                                && !hasMoreTextsThan(column, Limits.COLUMNS))
                .findFirst()
                .orElseGet(() -> hasMoreTextsThan(first, countTexts(second, Limits.COLUMNS)) ? second : first);
    }

    private PairLayout chosen() {
        if (choices.uses.containsValue(Use.LABEL) || choices.uses.containsValue(Use.MARKS)) {
            throw new Refusal(
                    "--label-column and --mark-column do not go with pairs. Use --rows-from and --values-from in their place.");
        }
        int rows = find(choices.rowsFrom);
        int columns = find(choices.columnsFrom);
        int values = find(choices.valuesFrom);
        List<Integer> given = Stream.of(rows, columns, values)
                .filter(column -> column != NONE)
                .toList();
        if (Stream.concat(given.stream(), choices.uses.keySet().stream().map(header::find))
                        .distinct()
                        .count()
                < given.size() + choices.uses.size()) {
            throw new Refusal("Two flags name the same column. Give each a column of its own.");
        }
        texts.removeAll(given);
        flags.removeAll(given);
        ids.removeAll(given);
        if (rows == NONE || columns == NONE) {
            List<Integer> usual =
                    texts.stream().filter(column -> names.get(column).isAxis()).toList();
            List<Integer> open = texts.size() == (rows == columns ? 2 : 1) ? List.copyOf(texts) : usual;
            if (open.size() != (rows == columns ? 2 : 1)) {
                throw new Refusal("It is not clear which of " + header.quoted(body.columns())
                        + " hold the pair. Give both --rows-from and --columns-from.");
            }
            columns = columns != NONE ? columns : rows != NONE ? open.get(0) : columnSide(open);
            rows = rows != NONE ? rows : open.get(open.get(0) == columns ? 1 : 0);
            texts.removeAll(open);
        }
        return layout(rows, columns, values == NONE ? unnamedValues() : values, columnsFor(Use.GROUP));
    }

    /** Without a column of values every line would grant, so none that may say otherwise is passed over. */
    private int unnamedValues() {
        List<Integer> values = Stream.concat(
                        flags.stream().filter(column -> !body.census(column).isEmpty() || isVerdict(column)),
                        texts.stream()
                                .filter(column ->
                                        isVerdict(column) && !names.get(column).isAxis()))
                .toList();
        if (values.size() > 1 || (values.size() == 1 && !isVerdict(values.get(0)))) {
            throw new Refusal("Whether a pair holds may stand in " + header.quoted(values)
                    + ". Name the column that says so with --values-from, or keep each as text with --note-column.");
        }
        return values.isEmpty() ? NONE : values.get(0);
    }

    private PairLayout layout(int rows, int columns, int values, List<Integer> groups) {
        return new PairLayout(side(rows), side(columns), values, groups, columnsFor(Use.NOTE), NONE, false);
    }

    private Side side(int label) {
        return new Side(
                label,
                ids.stream()
                        .filter(column -> sameStem(column, label))
                        .findFirst()
                        .orElse(NONE));
    }

    private List<Integer> columnsFor(Use use) {
        return choices.uses.keySet().stream()
                .filter(name -> choices.uses.get(name) == use)
                .map(header::find)
                .sorted()
                .toList();
    }

    private int find(@Nullable String name) {
        return name == null ? NONE : header.find(name);
    }

    private boolean isVerdict(int column) {
        return names.get(column).isVerdict();
    }

    private boolean sameStem(int one, int other) {
        return names.get(one).stem().equals(names.get(other).stem());
    }

    private boolean any(List<Integer> columns, Predicate<ColumnName> test) {
        return columns.stream().map(names::get).anyMatch(test);
    }

    private boolean hasMoreTextsThan(int column, long most) {
        return countTexts(column, most + 1) > most;
    }

    private long countTexts(int column, long most) {
        return body.rows()
                .mapToObj(row -> body.table.raw(row, column))
                .distinct()
                .limit(most)
                .count();
    }
}
