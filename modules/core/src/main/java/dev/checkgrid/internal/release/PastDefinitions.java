package dev.checkgrid.internal.release;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.start.LogStart;
import dev.checkgrid.model.Inheritance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The definitions that a log has had up to a version, forgotten ones included, latest first. The grid that a forgotten log
 * starts with is none of them.
 *
 * @param names turns the digests of forgotten names back, as far as they are known
 */
record PastDefinitions(Version head, NameMapping names) {
    /** The key of a fact, in an event, with the digest of the definition that the application sent without a number. */
    static final String DIGEST = "checkgrid.definition";

    /** The same for who inherits in that definition. The logged one may have the users' choices. */
    static final String INHERITS = "checkgrid.definition.inherits";

    private static final String DIGESTS = "definitions";
    private static final String LAST_INHERITS = "inherits";

    /** A grid as a definition left it, with the definitions up to then and who inherited in the last that was sent. */
    record Moment(GridState grid, List<Grid> definitions, List<Inheritance> inherits) {}

    Optional<LogStart<Grid>> start() {
        return Bridge.get().startOf(firstDefinition());
    }

    Grid firstDefinition() {
        return head.first().ledger.definition();
    }

    /** Returns what the log's start keeps under a key. */
    Optional<String> forgotten(String key) {
        return start().map(start -> start.upgrades().get(key));
    }

    /** Returns the versions that are kept and have a definition. */
    io.vavr.collection.List<Version> versions() {
        return start().isPresent() ? head.redefinitions() : head.redefinitions().append(head.first());
    }

    /** Returns the forgotten ones with their rows, and with the names that are known. */
    List<LogStart.Earlier<Grid>> earlier() {
        return start().stream()
                .flatMap(start -> start.earlier().stream())
                .map(each -> new LogStart.Earlier<>(
                        names.of(
                                each.sameRows()
                                        ? each.grid().toBuilder()
                                                .rows(Skeleton.rowsOf(firstDefinition()))
                                                .build()
                                        : each.grid()),
                        false,
                        each.result()))
                .toList();
    }

    List<Grid> all() {
        return Stream.concat(
                        versions().toJavaStream().map(version -> version.ledger.definition()),
                        definitionsIn(earlier()).stream())
                .toList();
    }

    private static List<Grid> definitionsIn(List<LogStart.Earlier<Grid>> some) {
        return some.stream()
                .filter(each -> !each.result())
                .map(LogStart.Earlier::grid)
                .toList();
    }

    Moment now(GridState grid) {
        return new Moment(grid, all(), lastInherits());
    }

    /** Returns the moment after each definition. */
    Stream<Moment> moments() {
        List<LogStart.Earlier<Grid>> earlier = earlier();
        return Stream.concat(
                versions()
                        .toJavaStream()
                        .map(version -> new PastDefinitions(version, names)
                                .now(version.top().result())),
                IntStream.range(0, earlier.size())
                        .filter(i -> earlier.get(i).grid().listsRows())
                        .mapToObj(i -> new Moment(
                                Bridge.get().unwrap(earlier.get(i).grid()),
                                definitionsIn(earlier.subList(i, earlier.size())),
                                earlier.get(i).grid().inherits())));
    }

    /** Returns the digests of the definitions as they were logged, and as they were sent. */
    Stream<String> digests() {
        return Stream.concat(
                versions()
                        .toJavaStream()
                        .flatMap(version -> Stream.concat(
                                Stream.of(Digest.of(version.ledger.definition())),
                                Stream.ofNullable(metaOf(version).get(DIGEST)))),
                forgotten(DIGESTS).stream().flatMap(all -> Stream.of(all.split(" ", -1))));
    }

    private static Map<String, String> metaOf(Version version) {
        return version.isFirst() ? Map.of() : version.event().meta();
    }

    /** Returns who inherits in the last definition that the application sent without a number. */
    List<Inheritance> lastInherits() {
        if (versions().isEmpty()) {
            return forgotten(LAST_INHERITS).map(this::inheritsIn).orElse(List.of());
        }
        Map<String, String> meta = metaOf(versions().head());
        if (meta.containsKey(INHERITS)) {
            return inheritsIn(requireNonNull(meta.get(INHERITS)));
        }
        return meta.containsKey(DIGEST) ? List.of() : head.ledger.definition().inherits();
    }

    private List<Inheritance> inheritsIn(String text) {
        return names.of(Outline.NONE.with(text)).inherits();
    }

    /** Returns what a log's start must keep of them, beside the definitions themselves. */
    Map<String, String> toKeep(NameMapping hiding) {
        Map<String, String> kept =
                new TreeMap<>(Map.of(DIGESTS, digests().distinct().collect(Collectors.joining(" "))));
        if (!lastInherits().isEmpty()) {
            kept.put(
                    LAST_INHERITS,
                    hiding.of(Outline.ofInheritance(lastInherits())).relativeTo(Outline.NONE));
        }
        return kept;
    }
}
