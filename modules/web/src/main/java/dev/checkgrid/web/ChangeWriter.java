package dev.checkgrid.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Difference;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.text.Labels;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;

/** Writes a difference for people: what each role is granted and loses, and what else changes. Long lists end in a count. */
record ChangeWriter(Difference difference, JsonGenerator json) {
    private static final int MOST_ROLES = 100;
    private static final int MOST_NAMES = 50;

    /** How many rows a role gains or loses in one way, and the first of them. */
    private static final class Rows {
        final List<String> first = new ArrayList<>();
        long count;
    }

    void writeByRole() {
        writeByRole(MOST_ROLES, MOST_NAMES);
    }

    void writeByRole(int mostRoles, int mostNames) {
        Labels labels = Reads.labelsOf(difference);
        Map<String, Map<String, Rows>> roles = new LinkedHashMap<>();
        BiConsumer<String, Cell> add = (way, cell) -> {
            Rows rows = roles.computeIfAbsent(cell.column(), any -> new LinkedHashMap<>())
                    .computeIfAbsent(way, any -> new Rows());
            if (rows.count++ <= mostNames) {
                rows.first.add(Wording.oneLine(labels.row(cell.row())));
            }
        };
        difference.granted().forEachOrdered(cell -> add.accept("granted", cell));
        difference.revoked().forEachOrdered(cell -> add.accept("revoked", cell));
        difference
                .cells()
                .filter(change -> change.from() != State.ON && change.to() != State.ON)
                .forEachOrdered(change -> add.accept("changed", change.cell()));
        json.writeArrayPropertyStart("roles");
        roles.entrySet().stream()
                .sorted(Comparator.comparing(role -> labels.column(role.getKey()), String.CASE_INSENSITIVE_ORDER))
                .limit(mostRoles)
                .forEach(role -> {
                    json.writeStartObject().writeStringProperty("role", Wording.oneLine(labels.column(role.getKey())));
                    role.getValue()
                            .forEach((way, rows) -> json.writeStringProperty(
                                    way,
                                    listOf(
                                            rows.count > rows.first.size()
                                                    ? rows.first.subList(0, mostNames)
                                                    : rows.first,
                                            rows.count)));
                    json.writeEndObject();
                });
        json.writeEndArray().writeArrayPropertyStart("others");
        if (roles.size() > mostRoles) {
            json.writeString(Words.of("review.moreRoles", roles.size() - mostRoles));
        }
        writeOthers(labels, mostNames);
        json.writeEndArray();
    }

    private static String listOf(List<String> first, long count) {
        String names = String.join(first.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ", first);
        return count > first.size() ? Words.of("more", names, count - first.size()) : names;
    }

    private void writeOthers(Labels labels, int most) {
        // A column that stops inheriting has no overrides left, which is no change of its own.
        Set<String> orphans = difference
                .others()
                .filter(change -> change.subject() == Difference.Subject.PARENTS && change.to() == null)
                .map(Difference.Change::column)
                .collect(toSet());
        List<Difference.Change> changes = difference
                .others()
                .filter(change -> change.subject() != Difference.Subject.LATCH)
                .filter(change -> change.subject() != Difference.Subject.OVERRIDE || !orphans.contains(change.column()))
                .toList();
        changes.stream()
                .limit(most)
                .map(change -> sentenceOf(change, labels))
                .distinct()
                .map(Wording::oneLine)
                .forEach(json::writeString);
        if (changes.size() > most) {
            json.writeString(Words.of("review.moreChanges", changes.size() - most));
        }
    }

    private static String sentenceOf(Difference.Change change, Labels labels) {
        String row = change.row();
        String column = change.column();
        String name = row == null
                ? (column == null ? "" : labels.column(column))
                : column == null ? labels.row(row) : labels.cell(row, column);
        boolean gone = change.to() == null;
        String to = requireNonNullElse(change.to(), "");
        UnaryOperator<String> parents =
                ids -> Stream.of(ids.split(", ", -1)).map(labels::column).collect(joining(", "));
        return switch (change.subject()) {
            case ROW, COLUMN -> Words.of(gone ? "event.remove" : "event.add", name);
            case ROW_LABEL, COLUMN_LABEL -> Words.of("event.rename", String.valueOf(change.from()), to);
            case ROW_PLACE -> Words.of("review.rowOrder");
            case COLUMN_SETUP -> Words.of("review.roleOrder");
            case NOTE -> Words.of(gone ? "event.note.remove" : "event.note", name);
            case ABSENCE -> Words.of(gone ? "event.present" : "event.absent", name);
            case OVERRIDE -> Words.of(gone ? "event.follow" : "review.override", name);
            case PARENTS ->
                gone
                        ? Words.of("review.noParents", name)
                        : change.from() == null
                                ? Words.of("event.inherit", name, parents.apply(to))
                                : Words.of(
                                        "review.otherParents", name, parents.apply(to), parents.apply(change.from()));
            default -> Words.of("event.redefine");
        };
    }
}
