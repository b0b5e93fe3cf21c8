package dev.checkgrid.internal.release;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.history.ReleaseMark;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Limits;
import io.vavr.control.Try;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Reads and writes what a log knows of releases. Each is one redefinition, with its number, digest and outline in the event's facts. */
record ReleaseLog(PastDefinitions past) {
    /** In a log's start: before the number of a forgotten release, for its digest; and for the outline of the last. */
    private static final String FORGOTTEN = "release ";

    private static final String FORGOTTEN_OUTLINE = "outline";

    private static final String DIGEST = "checkgrid.release.digest";

    /** The outline, relative to that of the release before. */
    private static final String SINCE_LAST = "checkgrid.release.sinceLast";

    /** The outline, relative to that of the event's own definition. Whichever is shorter is logged. */
    private static final String WITHOUT_USERS = "checkgrid.release.withoutUsers";

    /** Latest first. */
    private io.vavr.collection.List<Version> releases() {
        return past.head()
                .redefinitions()
                .filter(version -> ReleaseMark.of(version.event()).isPresent());
    }

    private static long numberOf(Version release) {
        return ReleaseMark.of(release.event()).orElseThrow();
    }

    /** Returns the number of the last release, or 0. */
    long last() {
        return digests().keySet().stream().reduce(0L, Math::max);
    }

    /** Returns the digest of each release that the log has taken, by its number. */
    private Map<Long, String> digests() {
        Map<Long, String> digests = new TreeMap<>();
        past.start()
                .ifPresent(start -> start.upgrades().forEach((key, digest) -> {
                    if (key.startsWith(FORGOTTEN)) {
                        digests.put(readKept(() -> Long.valueOf(key.substring(FORGOTTEN.length()))), digest);
                    }
                }));
        releases()
                .forEach(release ->
                        digests.put(numberOf(release), release.event().meta().getOrDefault(DIGEST, "")));
        return digests;
    }

    private static <T> T readKept(Supplier<T> reading) {
        return Try.ofSupplier(reading)
                .getOrElseThrow(
                        () -> new Refusal(
                                "The record of the forgotten releases, in the first line of the log, is damaged. Restore the line from a backup."));
    }

    /** Returns what a log that starts with some definition must keep of these releases. */
    Map<String, String> toKeep(NameMapping hiding, Grid first) {
        Map<String, String> kept =
                new TreeMap<>(Map.of(FORGOTTEN_OUTLINE, hiding.of(outline()).relativeTo(Outline.of(first))));
        digests().forEach((number, digest) -> kept.put(FORGOTTEN + number, digest));
        return kept;
    }

    /** Refuses a number under which the log has taken another definition. */
    void requireSameAsTaken(ReleasePlan release) {
        String taken = digests().get(release.number());
        if (taken != null && !Digest.of(release.definition()).equals(taken)) {
            throw new Refusal("Release " + release.number() + " was applied"
                    + releases()
                            .find(version -> numberOf(version) == release.number())
                            .map(version -> " in version " + version.number + ",")
                            .getOrElse("")
                    + " with another definition. Give the changed definition a new number, above " + last() + ".");
        }
    }

    /** Returns the outline of the last release or, before the first, that of the last definition. */
    Outline outline() {
        var releases = releases();
        var relative = releases.takeUntil(release -> release.event().meta().containsKey(WITHOUT_USERS));
        Outline start = relative.size() < releases.size()
                ? read(
                        releases.get(relative.size()),
                        WITHOUT_USERS,
                        Outline.of(releases.get(relative.size()).ledger.definition()))
                : outlineAt(releases.lastOption().map(Version::previous).getOrElse(past.head()));
        return past.names().of(relative.foldRight(start, (release, before) -> read(release, SINCE_LAST, before)));
    }

    /** Takes a version before any release that is kept. */
    private Outline outlineAt(Version version) {
        return past.forgotten(FORGOTTEN_OUTLINE)
                .map(text -> readKept(() -> Outline.of(past.firstDefinition()).with(text)))
                .orElseGet(() -> Outline.of(
                        new PastDefinitions(version, past.names()).all().get(0)));
    }

    private static Outline read(Version release, String key, Outline other) {
        return Try.ofSupplier(
                        () -> other.with(requireNonNull(release.event().meta().get(key))))
                .getOrElseThrow(
                        () -> new Refusal(
                                "The record of release " + numberOf(release) + ", in the meta of version "
                                        + release.number
                                        + ", is damaged, so it is not known what that release shipped. Restore the line from a backup."));
    }

    /** Adds the record of a release to the event that applies it. */
    Event record(Event event, ReleasePlan release, Outline shipped) {
        String sinceLast = shipped.relativeTo(outline());
        String withoutUsers = shipped.relativeTo(Outline.of(((Action.Redefine) event.action()).grid()));
        boolean fromLast = sinceLast.length() <= withoutUsers.length();
        String outline = fromLast ? sinceLast : withoutUsers;
        Checks.atMost(Limits.NOTE - 1_000, outline.length(), "characters in the record of what a release changes");
        return ReleaseMark.on(event, release.number())
                .withMeta(DIGEST, Digest.of(release.definition()))
                .withMeta(fromLast ? SINCE_LAST : WITHOUT_USERS, outline);
    }
}
