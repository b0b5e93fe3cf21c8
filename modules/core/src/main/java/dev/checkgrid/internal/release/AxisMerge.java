package dev.checkgrid.internal.release;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.checkgrid.internal.grid.StructureChange;
import dev.checkgrid.internal.grid.StructureChange.Subject;
import dev.checkgrid.internal.grid.rows.Reordering;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Rejection;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Merges the rows, or the columns, of a release into those that users have. What the release has changed since the last one
 * is taken, and all else stays. For one thread.
 */
final class AxisMerge {
    private final Axis axis;

    /** Whatever has an id by now, also if users have removed it or it is still to come. */
    private final Map<String, Line> byId = new HashMap<>();

    /** By their ids in the last release. */
    private final Map<String, Line> lastShipped = new LinkedHashMap<>();

    /** The lines of the merged grid. Those that stay where they are stand in their order. */
    private final Set<Line> kept = new LinkedHashSet<>();

    private final Set<Line> toPlace = new HashSet<>();
    private final Map<Line, Axis.Item> shipped = new LinkedHashMap<>();

    private final Set<Line> movedByUsers;

    /** What users had changed, and the release changes too. */
    final List<StructureChange> overridden = new ArrayList<>();

    AxisMerge(Axis axis, List<Axis.Item> present, List<Axis.Item> last) {
        this.axis = axis;

        for (Axis.Item item : present) {
            Line line = new Line(item.id(), item.id());
            line.label = item.label();
            line.isGroup = item.isGroup();
            line.parent = byId.get(item.parent());
            byId.put(item.id(), line);
            kept.add(line);
        }
        for (Axis.Item item : last) {
            Line line = line(item.id());
            line.last = new Line.Shipped(item.label(), lastShipped.get(item.parent()), lastShipped.size());
            lastShipped.put(item.id(), line);
        }
        movedByUsers = movedSinceLast(kept, line -> line.parent);
    }

    private Line line(String id) {
        return byId.computeIfAbsent(id, key -> new Line(key, null));
    }

    void take(ReleaseStep step) {
        Line line = line(step.id());
        switch (step.kind()) {
            case RETIRE -> {
                if (line.last == null && kept.contains(line)) {
                    override(axis == Axis.ROWS ? Subject.ROW : Subject.COLUMN, line, line.label, null);
                }
                byId.remove(step.id());
                kept.remove(line);
                kept.stream()
                        .filter(member -> line.equals(member.parent))
                        .forEach(member -> member.parent = line.parent);
            }
            case RENAME -> {
                boolean taken = kept.contains(byId.get(step.other()));
                if (taken && kept.contains(line)) {
                    throw refusal(
                            step.other(),
                            "Release " + step.release() + " renames the " + axis.noun + " " + quote(step.id()) + " to "
                                    + quote(step.other()) + ", an id that is taken. Remove the " + axis.noun
                                    + " that has it, or choose another id.");
                }
                byId.remove(step.id());
                if (!taken) {
                    line.id = step.other();
                    byId.put(line.id, line);
                }
            }
            case START_FROM -> {
                if (line(step.other()).startsFrom(line)) {
                    throw refusal(
                            step.id(),
                            "The " + axis.noun + " " + quote(step.id()) + " would start from itself, by way of "
                                    + quote(step.other()) + ". Leave out one of those steps.");
                }
                line.sources.add(line(step.other()));
            }
        }
    }

    /** Takes the release's own lines, after its steps. */
    void merge(List<Axis.Item> items, Set<String> needed, boolean keepsUnlisted) {
        items.forEach(item -> shipped.put(line(item.id()), item));
        List<String> unlisted = kept.stream()
                .filter(line -> line.last != null && !shipped.containsKey(line))
                .map(line -> line.id)
                .toList();
        if (!unlisted.isEmpty() && !keepsUnlisted) {
            throw refusal(
                    unlisted.get(0),
                    "The release leaves out the " + axis.noun + (unlisted.size() > 1 ? "s " : " ")
                            + Text.quoteAll(unlisted)
                            + ", which the last one had. List each, rename it or retire it. If they are the users' own by now, keep what is unlisted.");
        }
        Set<Line> moved = movedSinceLast(shipped.keySet(), this::shippedParent);
        shipped.forEach((line, item) -> {
            if (kept.contains(line)) {
                update(line, item, moved.contains(line));
            } else if (!line.wasRemoved() || needed.contains(line.id)) {
                add(line);
            }
        });
    }

    /** Once merged: refuses to start a line that was shipped before from one that is new, which would do nothing in silence. */
    void requireRightWayRound(ReleaseStep start) {
        Line line = byId.get(start.id());
        Line source = byId.get(start.other());
        if (line != null && line.last != null && source != null && isShipped(source) && !source.isKnown()) {
            throw refusal(
                    start.id(),
                    "Release " + start.release() + " starts the " + axis.noun + " " + quote(start.id())
                            + ", which is not new, from " + quote(start.other())
                            + ", which is. Name the new one first, and then its source.");
        }
    }

    /** Returns those that have another group than in the last release, or have left their order in it. */
    private static Set<Line> movedSinceLast(Collection<Line> lines, Function<Line, @Nullable Line> parentOf) {
        Set<Line> moved = new HashSet<>();
        byParent(lines, parentOf).forEach((parent, members) -> {
            BitSet unmoved = Reordering.unmoved(members.stream()
                    .mapToInt(line -> line.last != null && parent.equals(Optional.ofNullable(line.last.parent()))
                            ? line.last.position()
                            : -1)
                    .toArray());
            IntStream.range(0, members.size())
                    .filter(i -> !unmoved.get(i))
                    .mapToObj(members::get)
                    .filter(line -> line.last != null)
                    .forEach(moved::add);
        });
        return moved;
    }

    private @Nullable Line shippedParent(Line line) {
        return byId.get(requireNonNull(shipped.get(line)).parent());
    }

    private static Map<Optional<Line>, List<Line>> byParent(
            Collection<Line> lines, Function<Line, @Nullable Line> parent) {
        return lines.stream().collect(groupingBy(line -> Optional.ofNullable(parent.apply(line))));
    }

    /** One that users have made with the same id becomes the shipped one, and keeps its cells and its place. */
    private void update(Line line, Axis.Item item, boolean moved) {
        if (line.isGroup != item.isGroup()) {
            throw refusal(
                    line.id,
                    quote(line.id)
                            + " is a group on one side and a row on the other. Retire it, or choose another id.");
        }
        Line.Shipped last = line.last;
        if (last == null || !last.label().equals(item.label())) {
            if (!line.label.equals(item.label()) && (last == null || !line.label.equals(last.label()))) {
                override(axis == Axis.ROWS ? Subject.ROW_LABEL : Subject.COLUMN_LABEL, line, line.label, item.label());
            }
            line.label = item.label();
        }
        if (moved) {
            move(line);
        }
    }

    private void add(Line line) {
        Axis.Item item = requireNonNull(shipped.get(line));
        line.label = item.label();
        line.isGroup = item.isGroup();
        if (line.wasRemoved()) {
            override(axis == Axis.ROWS ? Subject.ROW : Subject.COLUMN, line, null, line.label);
        }
        kept.add(line);
        place(line);
    }

    private void move(Line line) {
        if (!toPlace.contains(line) && movedByUsers.contains(line)) {
            override(
                    axis == Axis.ROWS ? Subject.ROW_PLACE : Subject.COLUMN_SETUP,
                    line,
                    "where users had moved it",
                    "where the release has it");
        }
        place(line);
    }

    /** Its group comes back if users have removed that, and comes out of it if they have moved that into it. */
    private void place(Line line) {
        Line parent = shippedParent(line);
        if (parent != null && !kept.contains(parent)) {
            add(parent);
        }
        while (parent != null && line.holds(parent)) {
            move(Stream.iterate(parent, this::shippedParent)
                    .filter(group -> !Objects.equals(group.parent, shippedParent(group)))
                    .findFirst()
                    .orElseThrow());
        }
        line.parent = parent;
        toPlace.add(line);
    }

    private void override(Subject subject, Line line, @Nullable String from, @Nullable String to) {
        overridden.add(new StructureChange(
                subject, axis == Axis.ROWS ? line.id : null, axis == Axis.ROWS ? null : line.id, from, to));
    }

    private Refusal refusal(String id, String message) {
        return Reason.of(Rejection.Kind.OTHER, message).at(axis.areaOf(id)).toException();
    }

    /** Returns the members of each group, and of the top level, in order. One that is placed goes after its neighbour in the release. */
    Map<Optional<Line>, List<Line>> arrangement() {
        Map<Optional<Line>, List<Line>> released = byParent(shipped.keySet(), this::shippedParent);
        Map<Optional<Line>, List<Line>> arranged = new HashMap<>();
        byParent(kept, line -> line.parent)
                .forEach((parent, members) ->
                        arranged.put(parent, arrange(members, released.getOrDefault(parent, List.of()))));
        return arranged;
    }

    private List<Line> arrange(List<Line> members, List<Line> released) {
        Map<Line, List<Line>> runs = new LinkedHashMap<>();
        members.stream()
                .filter(line -> !toPlace.contains(line))
                .forEach(line -> runs.put(line, new ArrayList<>(List.of(line))));
        List<Line> leading = new ArrayList<>();
        List<Line> run = leading;
        for (Line line : released) {
            if (runs.containsKey(line)) {
                run = runs.get(line);
                run.addAll(0, leading);
                leading.clear();
            } else if (toPlace.contains(line)) {
                run.add(line);
            }
        }
        return Stream.concat(runs.values().stream().flatMap(List::stream), leading.stream())
                .toList();
    }

    boolean isShipped(Line line) {
        return shipped.containsKey(line);
    }

    /** Returns the present id of something that the last release had, unless it has been retired. */
    Optional<String> idAfterSteps(String lastId) {
        Line line = lastShipped.get(lastId);
        return line == null ? Optional.of(lastId) : Optional.of(line.id).filter(id -> line.equals(byId.get(id)));
    }
}
