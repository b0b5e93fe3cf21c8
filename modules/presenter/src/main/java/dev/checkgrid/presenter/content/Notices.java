package dev.checkgrid.presenter.content;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.store.Clash;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.view.ViewSettings;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;

/** Refusals and failures, in words for end users: labels and not ids, and no advice about definitions. */
public record Notices(Snapshot snapshot, ViewSettings settings) {
    public static Notices of(Content content) {
        return new Notices(content.snapshot(), content.settings());
    }

    public String of(Rejection rejection) {
        Names names = new Names(snapshot, settings);
        List<Cell> cells = rejection.cells();
        String places = Names.list(rejection.places(), names::place);
        String who =
                rejection.authors().isEmpty() ? Words.of("someone") : Names.list(rejection.authors(), this::author);
        return switch (rejection.kind()) {
            case FIXED -> fixed(cells.get(0), cells.get(1));
            case ABSENT -> Words.of("refused.absent", names.cell(cells.get(0)));
            case RULE -> Words.of("refused.rule", names.cell(cells.get(0)), names.cell(cells.get(1)));
            case TOO_FEW ->
                Words.of("refused.few", rejection.count().orElseThrow().min().orElseThrow(), places);
            case TOO_MANY ->
                Words.of("refused.many", rejection.count().orElseThrow().max().orElseThrow(), places);
            case IN_USE ->
                Words.of("refused.used", names.place(rejection.places().get(0)));
            case UNKNOWN_ID -> Words.of("gone");
            case CONFLICT ->
                Words.of(
                        "refused.conflict",
                        who,
                        cells.isEmpty()
                                ? (places.isEmpty() ? Words.of("area.grid") : places)
                                : names.firstCells(cells.stream(), cells.size()));
            case OTHERS_STEP -> Words.of("refused.step", who);
            case VETO -> rejection.message();
            case CIRCLE -> Words.of(rejection.places().size() == 1 ? "refused.self" : "refused.circle", places);
            case HAS_HEIRS ->
                Words.of(
                        "refused.parent",
                        names.place(rejection.places().get(0)),
                        Names.list(
                                rejection.places().subList(1, rejection.places().size()), names::place));
            case CANNOT_INHERIT ->
                Words.of(rejection.rule().isPresent() ? "refused.ruled" : "refused.triState", places);
            case OTHER -> Words.of("refused");
        };
    }

    private String author(String id) {
        return Wording.author(settings, id);
    }

    /** Is empty if there are none. */
    public String clashes(List<Clash> clashes) {
        return clashes(
                clashes.stream().map(Clash::place).toList(),
                clashes.stream()
                        .flatMap(clash -> clash.authors().stream())
                        .distinct()
                        .toList());
    }

    /** The same, given the place of each clash, and everyone who had a part in any. */
    public String clashes(List<Area> places, List<String> authors) {
        Names names = new Names(snapshot, settings);
        return places.isEmpty()
                ? ""
                : Words.of(
                        "draft.clashes",
                        authors.isEmpty() ? Words.of("someone") : Names.list(authors, this::author),
                        Names.list(places, names::place));
    }

    /** Words the answer to a click that the user's next one has overtaken. */
    public String late(Click click, String answer) {
        return click.area().equals(Area.all())
                ? Words.of("earlier", answer)
                : Words.of("earlier.at", answer, new Names(snapshot, settings).place(click.area()));
    }

    /** Says that a lock holds a cell, with the application's reason for it. */
    String fixed(Cell cell, Cell lock) {
        Names names = new Names(snapshot, settings);
        String held = cell.equals(lock)
                ? Words.of("refused.locked", names.cell(cell))
                : Words.of("refused.held", names.cell(cell), names.cell(lock));
        return Optional.of(lock)
                .filter(it -> snapshot.contains(Area.row(it.row())))
                .flatMap(it -> Wording.reasonFor(snapshot, settings, it))
                .map(reason -> held + " " + reason)
                .orElse(held);
    }

    /** The cause is for the operator, so it goes to the log. */
    public static String of(Throwable failure) {
        System.getLogger("dev.checkgrid").log(System.Logger.Level.WARNING, "An edit could not be saved.", failure);
        return Words.of(storedNothing(failure) ? "notSaved" : "failed");
    }

    /** Whether a dispatch that failed has certainly left the log as it was. */
    public static boolean storedNothing(Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        return cause instanceof JournalException journal && journal.isNothingStored();
    }

    /** Is empty while the store is current. */
    public static String of(Health health) {
        return health.since()
                .map(since -> Words.of("health." + health.kind(), Date.from(since)))
                .orElse("");
    }
}
