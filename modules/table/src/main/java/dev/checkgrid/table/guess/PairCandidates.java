package dev.checkgrid.table.guess;

import static dev.checkgrid.table.guess.PairLayout.NONE;

import dev.checkgrid.model.Limits;
import dev.checkgrid.table.guess.Choices.Use;
import dev.checkgrid.table.guess.PairLayout.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sorts the columns of a table by the part that each could play in a join table. Ids of lines and timestamps play none. */
final class PairCandidates {
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4})([T ].*)?");

    /** The columns that hold marks, or nothing yet. */
    final List<Integer> flags = new ArrayList<>();
    /** The columns that could be a side of the pair. */
    final List<Integer> texts = new ArrayList<>();
    /** The columns that hold the ids of names in another. */
    final List<Integer> ids = new ArrayList<>();

    private final Body body;
    private final Header header;
    private final Choices choices;
    private final List<ColumnName> names;

    PairCandidates(Body body, Choices choices) {
        this.body = body;
        this.choices = choices;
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

    ColumnName name(int column) {
        return names.get(column);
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

    /** Roles make the columns if they fit, and otherwise the side with fewer names does. */
    int columnSide(List<Integer> pair) {
        int first = pair.get(0);
        int second = pair.get(1);
        return pair.stream()
                .filter(column ->
                        (names.get(column).isRole() || names.get(column).isTeam())
                                && !hasMoreTextsThan(column, Limits.COLUMNS))
                .findFirst()
                .orElseGet(() -> hasMoreTextsThan(first, countTexts(second, Limits.COLUMNS)) ? second : first);
    }

    PairLayout layout(int rows, int columns, int values, List<Integer> groups) {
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

    List<Integer> columnsFor(Use use) {
        return choices.uses.keySet().stream()
                .filter(name -> choices.uses.get(name) == use)
                .map(header::find)
                .sorted()
                .toList();
    }

    /** A module does, and so does a resource beside a role and an action. */
    boolean groupsRows(int column) {
        return names.get(column).isCategory()
                || (names.get(column).isObject() && any(texts, ColumnName::isAction) && any(texts, ColumnName::isRole));
    }

    boolean isVerdict(int column) {
        return names.get(column).isVerdict();
    }

    boolean sameStem(int one, int other) {
        return names.get(one).stem().equals(names.get(other).stem());
    }

    boolean any(List<Integer> columns, Predicate<ColumnName> test) {
        return columns.stream().map(names::get).anyMatch(test);
    }

    boolean hasMoreTextsThan(int column, long most) {
        return countTexts(column, most + 1) > most;
    }

    long countTexts(int column, long most) {
        return body.rows()
                .mapToObj(row -> body.table.raw(row, column))
                .distinct()
                .limit(most)
                .count();
    }
}
