package dev.checkgrid.internal.history;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridChange;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.StructureChange;
import dev.checkgrid.internal.grid.StructureChange.Subject;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts what a release did into plain words, as in {@code Release 7: add Refund; 3 granted}. */
record ReleaseDescription(GridState before, GridState after) {
    private static final int MOST_NAMES = 3;

    String of(long number) {
        List<StructureChange> changes = GridChange.of(before, after).others().toList();
        List<StructureChange> items = changes.stream()
                .filter(change -> change.subject() == Subject.ROW || change.subject() == Subject.COLUMN)
                .toList();
        List<String> added =
                items.stream().map(StructureChange::to).filter(Objects::nonNull).toList();
        List<String> removed = items.stream()
                .map(StructureChange::from)
                .filter(Objects::nonNull)
                .toList();
        Set<Subject> subjects = changes.stream().map(StructureChange::subject).collect(toSet());
        List<String> parts = new ArrayList<>();
        // What has only a new id is both added and removed, under one label.
        name(
                "release.add",
                added.stream()
                        .filter(Predicate.not(Set.copyOf(removed)::contains))
                        .toList(),
                parts);
        name(
                "release.remove",
                removed.stream()
                        .filter(Predicate.not(Set.copyOf(added)::contains))
                        .toList(),
                parts);
        name("release.id", added.stream().filter(Set.copyOf(removed)::contains).toList(), parts);
        name(
                "release.rename",
                changes.stream()
                        .filter(change ->
                                change.subject() == Subject.ROW_LABEL || change.subject() == Subject.COLUMN_LABEL)
                        .map(StructureChange::from)
                        .filter(Objects::nonNull)
                        .toList(),
                parts);
        Stream.of(Subject.values())
                .filter(subjects::contains)
                .map(ReleaseDescription::wordOf)
                .flatMap(Optional::stream)
                .distinct()
                .map(Words::of)
                .forEach(parts::add);
        count("release.grant", CellSet.on(after).minus(CellSet.on(before)), parts);
        count("release.revoke", CellSet.on(before).minus(CellSet.on(after)), parts);
        return Words.of(
                "release",
                Long.toString(number),
                parts.isEmpty() ? Words.of("release.nothing") : String.join("; ", parts));
    }

    private static Optional<String> wordOf(Subject subject) {
        return switch (subject) {
            case RULE, COUNT, LOCK -> Optional.of("release.rules");
            case PARENTS, OVERRIDE -> Optional.of("release.inheritance");
            case TITLE, HEADERS, COLUMN_SETUP, ROW_PLACE, ABSENCE -> Optional.of("release.layout");
            case ROW, COLUMN, ROW_LABEL, COLUMN_LABEL, NOTE, LATCH -> Optional.empty();
        };
    }

    private static void name(String word, List<String> labels, List<String> parts) {
        String first = labels.stream()
                .limit(MOST_NAMES)
                .map(label -> Text.name("…", label))
                .collect(joining(", "));
        if (!labels.isEmpty()) {
            parts.add(Words.of(
                    word, labels.size() > MOST_NAMES ? Words.of("more", first, labels.size() - MOST_NAMES) : first));
        }
    }

    private static void count(String word, CellSet cells, List<String> parts) {
        if (!cells.isEmpty()) {
            parts.add(Words.of(word, cells.count()));
        }
    }
}
