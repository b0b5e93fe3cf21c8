package dev.checkgrid.internal.merge;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.text.Labels;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers what a take-back cannot take back, each with a sentence that says what it is and why it stays. For one thread. */
public final class Leftovers {
    public record Item(Area place, String description) {}

    private final VersionedGrid log;
    private final Set<Item> items = new LinkedHashSet<>();
    private final Map<Version, String> events = new HashMap<>();

    Leftovers(VersionedGrid log) {
        this.log = log;
    }

    public List<Item> items() {
        return List.copyOf(items);
    }

    void add(Area place, String what, String reason) {
        items.add(new Item(place, Text.printable(what + ". " + reason)));
    }

    void add(Version version, String reason) {
        add(
                Area.all(),
                "Version " + version.number + ", " + quote(log.describe(version)) + ", is taken back only in its cells",
                reason);
    }

    /** Takes the action that would have taken a change back. */
    void add(Labels labels, Action action, String reason) {
        add(placeOf(action), labels, action, reason);
    }

    void add(Area place, Labels labels, Action action, String reason) {
        String name = place.rows() != null
                ? "row " + quote(labels.row(place.rows().get(0)))
                : "column "
                        + quote(labels.column(requireNonNull(place.columns()).get(0)));
        add(place, "The " + name + " " + outcomeWithout(action), reason);
    }

    private static String outcomeWithout(Action action) {
        if (action instanceof Action.AddRows || action instanceof Action.AddColumns) {
            return "does not come back";
        } else if (action instanceof Action.RemoveRows || action instanceof Action.RemoveColumns) {
            return "is not removed";
        } else if (action instanceof Action.MoveRows || action instanceof Action.MoveColumns) {
            return "does not move back";
        }
        return action instanceof Action.SetParents
                ? "does not get its old parents"
                : action instanceof Action.SetNote ? "does not get its old note" : "does not get its old name";
    }

    /** Returns the first row or column that an action on the structure names. */
    static Area placeOf(Action action) {
        return OthersEdits.partsOf(action).findFirst().orElseThrow().of();
    }

    String changedBy(Version version) {
        return "It was changed later " + eventOf(version) + ".";
    }

    /** Returns words such as {@code by "bob", in version 7: "Check Edit"}. */
    String eventOf(Version version) {
        return events.computeIfAbsent(
                version,
                it -> Optional.ofNullable(it.author())
                                .map(author -> "by " + quote(author) + ", ")
                                .orElse("")
                        + "in version " + it.number + ": " + quote(log.describe(it)));
    }
}
