package dev.checkgrid.presenter.content;

import dev.checkgrid.Event;
import dev.checkgrid.Explanation;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Consequence;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;

/** Answers "Why?" about a cell, in sentences: its value, the rules and parents that led to it, its lock, and the step that it comes from. */
public final class Why {
    private Why() {}

    /** It searches the history backwards, so it may take a moment. */
    public static String of(Content content, Cell cell) {
        Snapshot snapshot = content.snapshot();
        Names names = new Names(snapshot, content.settings());
        Explanation why = snapshot.why(cell.row(), cell.column());
        List<String> lines = new ArrayList<>();
        long first = snapshot.history().saved().orElse(snapshot.history()).firstVersion();
        Cell from = why.source();

        for (Consequence next : why.chain()) {
            // A rule between rows holds within one column, so the way has led down to an heir.
            if (!next.rule().rows().isEmpty()
                    && !from.column().equals(next.cell().column())) {
                lines.add(0, inherited(names, from, next.cell().column()));
                from = new Cell(from.row(), next.cell().column());
            }
            lines.add(0, because(names, from, next));
            from = next.cell();
        }
        if (!from.column().equals(cell.column())) {
            lines.add(0, inherited(names, from, cell.column()));
        }
        if (lines.isEmpty()) {
            lines.add(Words.of(
                    snapshot.isAbsent(cell.row(), cell.column()) ? "refused.absent" : "why.is." + why.value(),
                    names.cell(cell)));
        }
        String parents = Names.list(snapshot.parentsOf(cell.column()), names::column);
        if (snapshot.isOverride(cell.row(), cell.column())) {
            lines.add(1, Words.of("why.override." + why.value(), parents));
        } else if (snapshot.follows(cell.row(), cell.column())
                && why.source().column().equals(cell.column())) {
            lines.add(1, Words.of("why.follows", parents));
        }
        snapshot.lockOf(cell.row(), cell.column())
                .ifPresent(lock -> lines.add(Notices.of(content).fixed(cell, lock)));
        lines.add(why.cause()
                .map(entry -> Words.of("why.set", step(entry, content)))
                .orElseGet(() -> first > 0
                        ? Words.of("why.forgotten", Long.toString(first))
                        : Words.of(why.restoredBy().isEmpty() ? "why.start" : "why.once")));
        why.restoredBy().stream().limit(1).forEach(entry -> lines.add(Words.of("why.restored", step(entry, content))));
        return String.join("\n", lines);
    }

    private static String inherited(Names names, Cell from, String heir) {
        Snapshot now = names.snapshot();
        State value = State.of(now.contains(Area.cell(from.row(), heir)) && now.isOn(from.row(), heir));
        return Words.of(
                "why.inherits." + value,
                Words.of("why.has." + value, names.column(heir), names.row(from.row())),
                names.column(from.column()));
    }

    /** Within a row or a column, a rule is between the permissions of one holder. */
    private static String because(Names names, Cell from, Consequence next) {
        Cell to = next.cell();
        String key = "why." + next.rule().kind() + "." + next.value();
        String has = "why.has." + next.value();
        if (!next.rule().rows().isEmpty() && from.column().equals(to.column())) {
            return Words.of(key, Words.of(has, names.column(to.column()), names.row(to.row())), names.row(from.row()));
        } else if (!next.rule().columns().isEmpty() && from.row().equals(to.row())) {
            return Words.of(
                    key, Words.of(has, names.row(to.row()), names.column(to.column())), names.column(from.column()));
        }
        return Words.of(key, Words.of("why.box." + next.value(), names.cell(to)), names.cell(from));
    }

    private static String step(History.Entry entry, Content content) {
        Event event = entry.event();
        String by = event.author() == null
                ? entry.description()
                : Words.of("step.by", entry.description(), Wording.author(content.settings(), event.author()));
        return event.time() == null ? by : Words.of("step.at", by, Date.from(event.time()));
    }
}
