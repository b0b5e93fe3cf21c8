package dev.checkgrid.plain;

import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;

import dev.checkgrid.Action;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import io.vavr.control.Try;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rolls small definitions and events over few ids, so that they collide often. */
final class Dice {
    private static final List<String> COLUMNS = List.of("A", "B", "C", "D", "E");
    private static final List<String> ROWS = List.of("1", "2", "3", "4", "5", "6");
    private final Random random;
    private boolean inheriting = true;

    /** The parts of a definition, which may break the rules. */
    record Draft(
            Headers headers,
            List<Column> columns,
            List<Row> rows,
            List<Rule> rules,
            List<Count> counts,
            List<Area> absent,
            List<Inheritance> inherits) {
        Grid build(boolean withRows) {
            Grid.Builder grid = Grid.builder()
                    .headers(headers)
                    .columns(columns)
                    .rules(rules)
                    .counts(counts)
                    .absent(absent)
                    .inherits(inherits);
            return (withRows ? grid.rows(rows) : grid).build();
        }
    }

    Dice(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    Dice withoutInheritance() {
        inheriting = false;
        return this;
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private <T> T one(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> List<T> some(List<T> choices, int least, int most) {
        List<T> shuffled = new ArrayList<>(choices);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(choices.size(), least + random.nextInt(most - least + 1)));
    }

    Draft draft() {
        List<Column> columns = some(COLUMNS, 3, 5).stream()
                .map(id -> new Column(id, id, oneIn(6), oneIn(15)))
                .toList();
        List<String> ids = some(ROWS, 3, 5);
        List<Row> rows =
                new ArrayList<>(ids.stream().map(id -> row(id, columns)).toList());
        for (String group : some(List.of("g", "h"), 0, 2)) {
            int from = random.nextInt(rows.size());
            List<Row> held = rows.subList(from, Math.min(rows.size(), from + random.nextInt(4)));
            Row made = Row.group(group, group, held);
            held.clear();
            rows.add(from, made);
        }
        List<String> ruled = columns.stream()
                .filter(column -> !column.triState())
                .map(Column::id)
                .toList();
        List<Cell> cells = ids.stream()
                .flatMap(row -> ruled.stream().map(column -> new Cell(row, column)))
                .toList();
        boolean family = inheriting && ruled.size() > 1 && oneIn(2);
        List<Rule> rules = Stream.generate(() -> {
                    int scope = ruled.size() < 2 || (family && !oneIn(6)) ? 1 : random.nextInt(4);
                    return new Rule(
                            one(List.of(Rule.Kind.values())),
                            scope % 3 == 0 ? some(ruled, 2, 3) : List.of(),
                            scope == 1 ? some(ids, 2, 3) : List.of(),
                            scope == 2 ? some(cells, 2, 3) : List.of());
                })
                .limit(random.nextInt(5))
                .toList();
        return new Draft(
                one(List.of(Headers.values())),
                columns,
                rows,
                rules,
                Stream.generate(() -> count(area(ids, columns)))
                        .limit(oneIn(2) ? 0 : random.nextInt(3))
                        .toList(),
                Stream.generate(() ->
                                new Area(some(ids, 1, 2), area(ids, columns).columns()))
                        .limit(oneIn(2) ? 0 : random.nextInt(3))
                        .toList(),
                family ? inherits(some(ruled, ruled.size(), ruled.size()), ids) : List.of());
    }

    /** Most columns inherit from some that come before them in a list. */
    private List<Inheritance> inherits(List<String> columns, List<String> rows) {
        return IntStream.range(1, columns.size())
                .filter(heir -> !oneIn(4))
                .mapToObj(heir -> new Inheritance(
                        columns.get(heir),
                        some(oneIn(20) ? columns : columns.subList(0, heir), 1, 2),
                        oneIn(3) ? some(rows, 1, 2) : List.of()))
                .toList();
    }

    private Area area(List<String> rows, List<Column> columns) {
        return new Area(
                oneIn(2) ? null : some(rows, 1, 3),
                oneIn(5) ? null : some(columns, 1, 3).stream().map(Column::id).toList());
    }

    private Count count(Area area) {
        Count count = one(List.of(
                Count.atLeast(1, area),
                Count.atMost(1 + random.nextInt(3), area),
                Count.between(random.nextInt(2), 2, area)));
        return one(List.of(count, count.perRow(), count.perColumn()));
    }

    Grid grid(boolean withRows) {
        return Stream.generate(this::draft)
                .flatMap(draft -> Try.of(() -> draft.build(withRows))
                        .filter(grid ->
                                !withRows || Try.of(() -> Reducer.start(grid)).isSuccess())
                        .toJavaStream())
                .findFirst()
                .orElseThrow();
    }

    private Row row(String id, List<Column> columns) {
        Function<Predicate<Column>, List<String>> where =
                test -> columns.stream().filter(test).map(Column::id).toList();
        List<String> on = where.apply(column -> oneIn(8));
        return new Row(
                id,
                id,
                on,
                where.apply(column -> column.triState() && !on.contains(column.id()) && oneIn(3)),
                where.apply(column -> oneIn(14)),
                oneIn(6) ? Note.of("First") : null,
                null);
    }

    Area area(PlainGrid grid) {
        return new Area(
                oneIn(3) ? null : some(ids(grid), oneIn(12) ? 0 : 1, oneIn(2) ? 1 : 3),
                oneIn(4) ? null : some(columns(grid), oneIn(12) ? 0 : 1, oneIn(2) ? 1 : 3));
    }

    private List<String> ids(PlainGrid grid) {
        return grid.rows.list().isEmpty() || oneIn(25)
                ? ROWS
                : grid.rows.list().stream().map(RowInfo::id).toList();
    }

    private List<String> columns(PlainGrid grid) {
        return oneIn(25) ? COLUMNS : grid.columns.stream().map(Column::id).toList();
    }

    Action action(PlainLog log) {
        PlainGrid grid = log.now();
        List<String> ids = ids(grid);
        Place place = one(List.of(Place.end(), Place.before(one(ids)), Place.into(one(ids))));
        String before = oneIn(3) ? null : one(columns(grid));
        return switch (random.nextInt(inheriting ? 36 : 32)) {
            case 32, 33 -> new Action.SetParents(one(columns(grid)), some(columns(grid), 0, 2));
            case 34, 35 -> new Action.SetOverride(area(grid), oneIn(2));
            case 0, 1, 2 -> new Action.Set(area(grid), one(List.of(ON, ON, OFF, MIXED)));
            case 3, 4 -> paste(some(ids, 1, 2), some(columns(grid), 1, 3));
            case 5 ->
                new Action.AddRows(
                        some(ROWS, 1, 1).stream()
                                .map(id -> row(id, grid.columns))
                                .map(row -> oneIn(4) ? Row.group(one(List.of("g", "h")), "", row) : row)
                                .toList(),
                        place);
            case 6 -> new Action.RemoveRows(some(ids, 1, 2));
            case 7, 8 -> new Action.MoveRows(some(ids, 1, 3), place);
            case 9 ->
                oneIn(2)
                        ? new Action.RenameRow(one(ids), one(ROWS))
                        : new Action.RenameColumn(one(columns(grid)), one(COLUMNS));
            case 10 ->
                new Action.SetNote(one(ids), new Note(one(List.of("", "Text")), one(List.of(Note.Color.values()))));
            case 11 -> new Action.Redefine(grid(oneIn(2)), !oneIn(4));
            case 12, 13, 14 -> new Action.Undo();
            case 15, 16 -> new Action.Redo();
            case 17 -> new Action.Revert(random.nextInt(log.versions.size() + 1));
            case 18 ->
                new Action.AddColumns(
                        some(COLUMNS, 0, 2).stream()
                                .map(id -> new Column(id, id, oneIn(6), oneIn(8)))
                                .toList(),
                        before);
            case 19 -> new Action.RemoveColumns(some(columns(grid), 1, 2));
            case 20 -> new Action.MoveColumns(some(columns(grid), 1, 2), before);
            case 21, 22 ->
                new Action.SetAbsent(new Area(some(ids, 1, 2), area(grid).columns()), oneIn(2));
            case 23, 24 ->
                new Action.Batch(
                        Stream.generate(() -> action(log))
                                .filter(Dice::fitsABatch)
                                .limit(random.nextInt(4))
                                .toList(),
                        null,
                        null,
                        null);
            default -> new Action.Toggle(area(grid));
        };
    }

    static boolean fitsABatch(Action action) {
        return Try.of(() -> new Action.Batch(List.of(action), null, null, null)).isSuccess();
    }

    private Action paste(List<String> rows, List<String> columns) {
        return new Action.Paste(
                rows,
                columns,
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> Optional.of(oneIn(10) ? MIXED : State.of(oneIn(2)))
                                        .filter(value -> !oneIn(4)))
                                .toList())
                        .toList());
    }
}
