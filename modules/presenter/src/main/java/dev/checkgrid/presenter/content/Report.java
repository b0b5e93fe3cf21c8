package dev.checkgrid.presenter.content;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.Action;
import dev.checkgrid.OwnStep;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Cells;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import dev.checkgrid.store.Outcome;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the user is told about a gesture's outcome: why it was refused, what it changed out of sight, and what it left out.
 *
 * @param text empty if all that happened is in sight
 * @param large whether the change is counted rather than named, so that a view should offer to undo it
 */
public record Report(String text, boolean large) {
    /** A change of more cells is counted, and only what the rules added to it is named. */
    public static final int MOST_NAMED = 12;

    /** More cells are not searched for those out of sight, since that would hold up the window. */
    private static final int MOST_SEARCHED = 10_000;

    /** These refusals name one obstacle, and leave open what became of the other cells. */
    private static final Set<Rejection.Kind> ABOUT_A_PART = EnumSet.of(
            Rejection.Kind.FIXED,
            Rejection.Kind.ABSENT,
            Rejection.Kind.RULE,
            Rejection.Kind.TOO_FEW,
            Rejection.Kind.TOO_MANY);

    public static Report of(Content content, Click click, Outcome outcome, Sight sight) {
        Optional<Snapshot> after = outcome.isApplied()
                ? Optional.of(outcome.snapshot())
                : outcome.repeatOf().map(step -> outcome.snapshot().at(step.version()));
        Names names = new Names(after.orElse(outcome.snapshot()), content.settings());
        if (outcome.rejection().isPresent()) {
            boolean whole =
                    ABOUT_A_PART.contains(outcome.rejection().get().kind()) && hasManyCells(content, click.area());
            return new Report(join(warning(content, click, outcome), whole ? Words.of("refused.whole") : ""), false);
        } else if (after.isEmpty()) {
            return new Report(
                    join(Words.of("unchanged"), leftOut(names, click.event().action())), false);
        }
        String notes = join(
                outcome.ownStep().map(Report::of).orElse(""),
                overridden(names, click),
                leftOut(names, click.event().action()),
                warning(content, click, outcome));
        return applied(content, names, click.area(), sight, notes);
    }

    /** Reports the last step of a snapshot, which no gesture of this view has sent. */
    public static Report ofStep(Content content, Snapshot after, Sight sight) {
        return applied(content, new Names(after, content.settings()), Area.all(), sight, "");
    }

    /** If there is anything to say, the message itself hides some rows. */
    private static Report applied(Content content, Names names, Area meant, Sight sight, String notes) {
        Report changes = changes(names, meant, cell -> sight.has(content, cell));
        if (notes.isEmpty() && changes.text.isEmpty()) {
            return changes;
        }
        Sight left = sight.underMessage();
        return new Report(join(changes(names, meant, cell -> left.has(content, cell)).text, notes), changes.large);
    }

    /** Says why a click is refused, in whole or in part, or is empty. */
    public static String warning(Content content, Click click, Outcome outcome) {
        Notices notices = Notices.of(content);
        Names names = new Names(content.snapshot(), content.settings());
        return outcome.rejection()
                .map(notices::of)
                .or(() -> click.spared()
                        .map(spared -> join(
                                Words.of("stayed", Names.list(spared.rows(), names::row)), notices.of(spared.limit()))))
                .orElse("");
    }

    private static boolean hasManyCells(Content content, Area area) {
        return content.snapshot().contains(area)
                && Stream.of(State.values())
                                .mapToLong(state -> content.snapshot().count(area, state))
                                .sum()
                        > 1;
    }

    private static String of(OwnStep step) {
        String taken = step.cellsKept() > 0
                ? Words.of("step.kept", step.description(), step.cellsKept())
                : step.passesOver() ? step.description() + "." : "";
        return step.passesOver() ? Words.of("step.passed", taken) : taken;
    }

    private static Report changes(Names names, Area meant, Predicate<Cell> inSight) {
        Cells changed = Cells.changedBy(names.snapshot());
        boolean large = changed.count() > MOST_NAMED;
        Cells toName = large ? changed.outside(meant) : changed;
        List<String> counts = new ArrayList<>();
        List<String> unseen = new ArrayList<>();
        for (State value : List.of(State.ON, State.OFF, State.MIXED)) {
            long count = changed.with(value).count();
            if (large && count > 0) {
                counts.add(Words.of("changed.count." + value, count));
            }
            Cells some = toName.with(value);
            List<Cell> cells =
                    some.stream().limit(MOST_SEARCHED).filter(inSight.negate()).toList();
            if (!cells.isEmpty()) {
                long total = cells.size() + Math.max(0, some.count() - MOST_SEARCHED);
                String named = large ? names.firstCells(cells.stream(), total) : names.cells(cells, total);
                unseen.add(Words.of("changed." + value, named, large || total < count ? 1 : 0));
            }
        }
        return new Report(join(String.join(" ", counts), String.join(" ", unseen)), large);
    }

    /** Keeping a value changes no box, and following may not, so both are counted. An heir that a rule holds back is named. */
    private static String overridden(Names names, Click click) {
        Snapshot after = names.snapshot();
        Action action = click.event().action();
        if (!Reads.inherits(after)) {
            return "";
        } else if (action instanceof Action.SetOverride set) {
            long count = Cells.overriddenBy(after, set.override()).count();
            return count == 0 ? "" : Words.of(set.override() ? "changed.override" : "changed.follow", count);
        }
        Cells held = Cells.overriddenBy(after, true).outside(click.area()).minus(Cells.changedBy(after));
        return held.count() == 0
                ? ""
                : Words.of("heir.held", names.firstCells(held.stream(), held.count()), held.count());
    }

    /** Names the cells that a lock or a rule kept as they were, or that a paste had no box for. */
    private static String leftOut(Names names, Action action) {
        if (action instanceof Action.Set set) {
            Cells locked = Cells.lockedAgainst(names.snapshot(), set.area(), set.value());
            return locked.count() == 0
                    ? ""
                    : Words.of("passed.locked", names.firstCells(locked.stream(), locked.count()), locked.count());
        } else if (action instanceof Action.SetOverride set && !set.override()) {
            Cells held = Cells.overrides(names.snapshot(), set.area());
            return held.count() == 0 ? "" : Words.of("follow.held", names.firstCells(held.stream(), held.count()));
        }
        List<Cell> absent = action instanceof Action.Paste paste ? withoutValue(paste) : List.of();
        return absent.isEmpty()
                ? ""
                : Words.of(
                        "passed.absent",
                        names.cells(absent.stream().limit(MOST_NAMED).toList(), absent.size()),
                        absent.size());
    }

    private static List<Cell> withoutValue(Action.Paste paste) {
        return IntStream.range(0, paste.rows().size())
                .boxed()
                .flatMap(row -> IntStream.range(0, paste.columns().size())
                        .filter(column -> paste.values().get(row).get(column).isEmpty())
                        .mapToObj(column ->
                                new Cell(paste.rows().get(row), paste.columns().get(column))))
                .toList();
    }

    private static String join(String... sentences) {
        return Stream.of(sentences).filter(text -> !text.isEmpty()).collect(joining(" "));
    }
}
