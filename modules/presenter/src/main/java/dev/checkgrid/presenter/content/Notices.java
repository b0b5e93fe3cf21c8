package dev.checkgrid.presenter.content;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.Event;
import dev.checkgrid.Explanation;
import dev.checkgrid.History;
import dev.checkgrid.OwnStep;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Internals;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Consequence;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.presenter.content.ShownColumns.Heading;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.text.Words;
import dev.checkgrid.view.ViewSettings;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What became of a gesture, in words for end users: labels and not ids, and no advice about definitions. */
public record Notices(Snapshot snapshot, ViewSettings settings) {
    private static final int NAMES = 5;

    public static Notices of(Content content) {
        return new Notices(content.snapshot(), content.settings());
    }

    /** Returns what the user should know of an outcome, or empty text. */
    public String of(Outcome outcome, List<String> stayed) {
        return switch (outcome.kind()) {
            case REJECTED -> of(outcome.rejection().orElseThrow());
            case UNCHANGED -> Words.of("unchanged");
            case APPLIED ->
                stayed.isEmpty() ? outcome.ownStep().map(Notices::of).orElse("") : stayed(stayed);
        };
    }

    /** As {@link #of(Outcome, List)}, and names the cells that a click changed through rules where the user cannot see them. */
    public static String of(Content content, Click click, Outcome outcome) {
        Notices notices = of(content);
        String text = notices.of(outcome, click.stayed());
        List<Cell> unseen = outcome.isApplied() ? click.unseenEffects(content, outcome.snapshot()) : List.of();
        return unseen.isEmpty() ? text : (text + " " + Words.of("unseen", list(unseen, notices::cell))).strip();
    }

    private static String of(OwnStep step) {
        String taken = step.cellsKept() > 0
                ? Words.of("step.kept", step.description(), step.cellsKept())
                : step.passesOver() ? step.description() + "." : "";
        return step.passesOver() ? Words.of("step.passed", taken) : taken;
    }

    public String stayed(List<String> rows) {
        return Words.of("stayed", list(rows, this::row));
    }

    public String of(Rejection rejection) {
        List<Cell> cells = rejection.cells();
        String who = rejection.authors().isEmpty() ? Words.of("someone") : list(rejection.authors(), Wording::oneLine);
        return switch (rejection.kind()) {
            case FIXED -> fixed(cells.get(0), cells.get(1));
            case ABSENT -> Words.of("refused.absent", cell(cells.get(0)));
            case RULE -> Words.of("refused.rule", cell(cells.get(0)), cell(cells.get(1)));
            case TOO_FEW ->
                Words.of(
                        "refused.few",
                        rejection.count().orElseThrow().min().orElseThrow(),
                        list(rejection.places(), this::place));
            case TOO_MANY ->
                Words.of(
                        "refused.many",
                        rejection.count().orElseThrow().max().orElseThrow(),
                        list(rejection.places(), this::place));
            case IN_USE -> Words.of("refused.used", place(rejection.places().get(0)));
            case UNKNOWN_ID -> Words.of("gone");
            case CONFLICT ->
                Words.of(
                        "refused.conflict",
                        who,
                        cells.isEmpty() ? list(rejection.places(), this::place) : list(cells, this::cell));
            case OTHERS_STEP -> Words.of("refused.step", who);
            case VETO -> rejection.message();
            case OTHER -> Words.of("refused");
        };
    }

    private String fixed(Cell cell, Cell lock) {
        String held = cell.equals(lock)
                ? Words.of("refused.locked", cell(cell))
                : Words.of("refused.held", cell(cell), cell(lock));
        return Optional.of(lock)
                .filter(it -> snapshot.contains(Area.row(it.row())))
                .flatMap(it -> Wording.reasonFor(snapshot, settings, it))
                .map(reason -> held + " " + reason)
                .orElse(held);
    }

    /** The cause is for the operator, so it goes to the log. */
    public static String of(Throwable failure) {
        System.getLogger("dev.checkgrid").log(System.Logger.Level.WARNING, "An edit could not be saved.", failure);
        return Words.of("failed");
    }

    /** Is empty while the store is current. */
    public static String of(Health health) {
        return health.since()
                .map(since -> Words.of("health." + health.kind(), Date.from(since)))
                .orElse("");
    }

    /** Says which step gave a cell its value, and through which other cells. */
    public String why(Cell cell) {
        Explanation why = snapshot.why(cell.row(), cell.column());
        List<String> lines = new ArrayList<>(List.of(Words.of(
                "why.value",
                cell(cell),
                Words.of(snapshot.isAbsent(cell.row(), cell.column()) ? "say.absent" : "say." + why.value()))));
        why.restoredBy().forEach(entry -> lines.add(Words.of("why.restored", step(entry))));
        lines.add(why.cause().map(entry -> Words.of("why.set", step(entry))).orElseGet(() -> Words.of("why.start")));
        Cell from = why.source();
        for (Consequence next : why.chain()) {
            lines.add(Words.of("why." + next.value(), cell(from), cell(next.cell())));
            from = next.cell();
        }
        return String.join("\n", lines);
    }

    private static String step(History.Entry entry) {
        Event event = entry.event();
        String by = event.author() == null
                ? entry.description()
                : Words.of("step.by", entry.description(), Wording.oneLine(event.author()));
        return event.time() == null ? by : Words.of("step.at", by, Date.from(event.time()));
    }

    private String cell(Cell cell) {
        return Words.of("area.cells", column(cell.column()), row(cell.row()));
    }

    private String place(Area area) {
        if (area.columns() == null) {
            return area.rows() == null ? Words.of("area.grid") : list(area.rows(), this::row);
        }
        String columns = list(area.columns(), this::column);
        return area.rows() == null
                ? columns
                : area.columns().size() == 1
                        ? Words.of("area.cells", columns, list(area.rows(), this::row))
                        : list(area.rows(), this::row);
    }

    private String row(String id) {
        return snapshot.contains(Area.row(id))
                ? Wording.oneLine(Internals.get().nameOf(snapshot, id))
                : Words.of("row.gone");
    }

    private String column(String id) {
        return snapshot.contains(Area.column(id))
                ? Wording.oneLine(Heading.of(snapshot.column(id), settings).fullLabel())
                : Words.of("column.gone");
    }

    private static <T> String list(List<T> things, Function<T, String> name) {
        String first = things.stream().limit(NAMES).map(name).collect(joining(", "));
        return things.size() > NAMES ? Words.of("more", first, things.size() - NAMES) : first;
    }
}
