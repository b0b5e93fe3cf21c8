package dev.checkgrid.presenter.content;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.ShownColumns.Heading;
import dev.checkgrid.view.ViewSettings;
import dev.checkgrid.view.ViewState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Boxes in words, for screen readers and tooltips. */
public final class Wording {
    private static final int LONGEST_NOTE = 300;
    private static final int LONGEST_LINE = 200;

    private Wording() {}

    public static String name(Snapshot snapshot) {
        return snapshot.title().isEmpty() ? Words.of("grid") : snapshot.title();
    }

    /** Returns the row, the column and the state of a target, and whatever else sets it apart. */
    public static String describe(Content content, Target target) {
        if (!content.shows(target)) {
            return Words.of("gone");
        }
        ShownRows rows = content.rows();
        Optional<RowInfo> row = content.rowOf(target);
        List<String> parts = new ArrayList<>(List.of(Words.of(
                "say.cell",
                row.map(it -> it.isGroup()
                                ? Words.of("say.group", Reads.nameOf(content.snapshot(), it.id()))
                                : Reads.nameOf(content.snapshot(), it.id()))
                        .orElseGet(() -> Words.of(rows.isFiltered() ? "say.rows.matching" : "say.rows")),
                column(content, target),
                Words.of(content.boxOf(target).isAbsent() ? "say.absent" : "say." + content.stateOf(target)))));
        origin(content, target).ifPresent(parts::add);
        lock(content, target).filter(any -> !content.boxOf(target).isAbsent()).ifPresent(parts::add);
        row.filter(it -> target.column() == null).ifPresent(it -> {
            if (it.isGroup() || rows.isStarred(it)) {
                parts.add(Words.of(!it.isGroup() ? "say.starred" : rows.isFolded(it) ? "say.folded" : "say.open"));
            }
            if (it.note() != null) {
                parts.add(Words.of("say.note", Text.shorten(it.note().text(), LONGEST_NOTE)));
            }
        });
        help(content, target).ifPresent(parts::add);
        return String.join(", ", parts);
    }

    private static String column(Content content, Target target) {
        if (target.column() == null) {
            return Words.of(content.columns().isFiltered() ? "say.columns.matching" : "say.columns");
        }
        Heading heading = content.columns().get(content.columns().indexOf(target.column()));
        return target.band() ? Words.of("say.band", heading.band()) : heading.fullLabel();
    }

    /** Says whom a column's header extends, or where a cell of an heir has its value from. A cell that is plainly off has none. */
    public static Optional<String> origin(Content content, Target target) {
        String column = target.column();
        if (column == null || target.band()) {
            return Optional.empty();
        } else if (target.row() == null) {
            return Optional.of(content.columns()
                            .get(content.columns().indexOf(column))
                            .parents())
                    .filter(text -> !text.isEmpty());
        } else if (content.boxOf(target).isOverride()) {
            return Optional.of(Words.of(content.stateOf(target) == State.ON ? "origin.granted" : "origin.exception"));
        } else if (!content.boxOf(target).isInherited()) {
            return Optional.empty();
        }
        List<String> offering = content.snapshot().inheritedFrom(target.row(), column);
        return Optional.of(Words.of(
                "origin.inherited",
                Names.list(
                        offering.isEmpty() ? content.snapshot().parentsOf(column) : offering,
                        new Names(content.snapshot(), content.settings())::column)));
    }

    /** Returns the application's help for a row's label or a column's header. */
    public static Optional<String> help(Content content, Target target) {
        if (target.row() != null) {
            return content.settings().rowHelp(target.row()).filter(any -> target.column() == null);
        }
        return Optional.ofNullable(target.column())
                .filter(any -> !target.band())
                .flatMap(content.settings()::columnHelp);
    }

    /** Returns a label in full, since it may be drawn cut short, with its help and its note. */
    public static String label(Content content, Target target) {
        Optional<RowInfo> row = content.rowOf(target);
        if ((target.row() == null) == (target.column() == null)) {
            return "";
        }
        return Stream.of(
                        row.map(RowInfo::label).or(() -> Optional.of(column(content, target))),
                        origin(content, target),
                        help(content, target),
                        row.map(RowInfo::note).map(note -> Text.shorten(note.text(), LONGEST_NOTE)))
                .flatMap(Optional::stream)
                .collect(joining(": "));
    }

    /** Says why no click can change a box, if none can. */
    public static Optional<String> lock(Content content, Target target) {
        return lock(content.snapshot(), content.settings(), content.areaOf(target), content.cellOf(target));
    }

    public static Optional<String> lock(Snapshot snapshot, ViewSettings settings, Area area, Optional<Cell> cell) {
        if (cell.isEmpty()) {
            return snapshot.hasFreeCell(area) ? Optional.empty() : Optional.of(Words.of("lock.all"));
        } else if (snapshot.isAbsent(cell.get().row(), cell.get().column())) {
            return Optional.of(Words.of("absent"));
        }
        return snapshot.lockOf(cell.get().row(), cell.get().column()).map(lock -> {
            String row = Reads.nameOf(snapshot, lock.row());
            String column = snapshot.column(lock.column()).label();
            String held = lock.equals(cell.get())
                    ? Words.of("lock.own")
                    : Reads.grantsRows(snapshot)
                            ? Words.of("lock.held", row, column)
                            : Words.of("lock.held", column, row);
            return reasonFor(snapshot, settings, lock)
                    .map(reason -> held + ": " + reason)
                    .orElse(held);
        });
    }

    static Optional<String> reasonFor(Snapshot snapshot, ViewSettings settings, Cell lock) {
        List<String> around = Stream.iterate(
                        lock.row(), Objects::nonNull, id -> snapshot.row(id).parent())
                .toList();
        return settings.lockReasons().entrySet().stream()
                .filter(reason -> {
                    Area area = reason.getKey();
                    return (area.rows() == null || !Collections.disjoint(area.rows(), around))
                            && (area.columns() == null || area.columns().contains(lock.column()));
                })
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Says why there are no lines, or is empty. */
    public static String emptiness(ShownRows rows) {
        if (rows.size() > 0 || !rows.isFiltered()) {
            return rows.size() > 0 ? "" : Words.of("empty");
        }
        return rows.state().search().isBlank()
                ? Words.of("empty.filter")
                : Words.of("empty.search", Text.quote(rows.state().search()));
    }

    public static String filter(ViewState.Filter filter) {
        return Words.of("filter." + filter.name().toLowerCase(Locale.ROOT));
    }

    public static String author(ViewSettings settings, String author) {
        return oneLine(settings.nameOf(author));
    }

    public static String oneLine(String text) {
        return Text.printable(
                Text.shorten(text, LONGEST_LINE).replace('\n', ' ').replace('\t', ' '));
    }
}
