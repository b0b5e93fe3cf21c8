package dev.checkgrid.internal.release;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What the API's {@code Release} holds.
 *
 * @param steps by release, and within one as given
 * @param keepsUnlisted whether what was shipped, and is neither listed nor retired, passes to the users
 */
public record ReleasePlan(long number, Grid definition, List<ReleaseStep> steps, boolean keepsUnlisted) {
    /** Refuses a step whose ids lead nowhere: each must be listed in the end, or be retired by a later step. */
    public ReleasePlan {
        for (int i = 0; i < steps.size(); i++) {
            ReleaseStep step = steps.get(i);
            List<ReleaseStep> later = steps.subList(i + 1, steps.size());
            if (step.kind() != ReleaseStep.Kind.RETIRE && step.id().equals(step.other())) {
                throw new Refusal("A step of release " + step.release() + " names the " + step.axis().noun + " "
                        + quote(step.id()) + " twice. Name two.");
            } else if (step.kind() != ReleaseStep.Kind.RETIRE
                    && (step.axis() == Axis.COLUMNS || definition.listsRows())) {
                requireKnown(step, step.other(), later, definition);
                if (step.kind() == ReleaseStep.Kind.START_FROM) {
                    requireKnown(step, step.id(), later, definition);
                }
            }
        }
        for (Axis axis : Axis.values()) {
            requireNoIdUsedAgain(
                    steps.stream().filter(step -> step.axis() == axis).toList(), definition);
        }
    }

    /** A redefinition carries values over by id, so a log that skips a release would give the old grants to the id's new owner. */
    private static void requireNoIdUsedAgain(List<ReleaseStep> steps, Grid definition) {
        Map<String, ReleaseStep> freedBy = new LinkedHashMap<>();
        Map<String, String> firstIds = new HashMap<>();
        for (ReleaseStep step : steps) {
            if (step.kind() != ReleaseStep.Kind.START_FROM) {
                freedBy.put(step.id(), step);
            }
            if (step.kind() == ReleaseStep.Kind.RENAME) {
                String first = Objects.requireNonNullElse(firstIds.remove(step.id()), step.id());
                firstIds.put(step.other(), first);
                freedBy.keySet().removeIf(id -> id.equals(first) && id.equals(step.other()));
            }
        }
        freedBy.forEach((id, step) -> {
            if (isListed(step.axis(), id, definition)) {
                throw new Refusal(
                        "The definition lists the " + step.axis().noun + " " + quote(id) + ", which release "
                                + step.release()
                                + " retires or renames. A log that skips a release would keep the old grants under that id. Take it out of the definition, or give it an id of its own.");
            }
        });
    }

    private static void requireKnown(ReleaseStep step, String id, List<ReleaseStep> later, Grid definition) {
        if (!isListed(step.axis(), id, definition)
                && later.stream()
                        .noneMatch(next -> next.axis() == step.axis()
                                && next.kind() != ReleaseStep.Kind.START_FROM
                                && next.id().equals(id))) {
            throw new Refusal("A step of release " + step.release() + " names the " + step.axis().noun + " " + quote(id)
                    + ", which the definition lacks and no later step retires or renames. Correct the id, or list it."
                    + Text.suggestion(
                            id, step.axis().itemsOf(definition).stream().map(Axis.Item::id)));
        }
    }

    private static boolean isListed(Axis axis, String id, Grid definition) {
        return axis.itemsOf(definition).stream().anyMatch(item -> item.id().equals(id));
    }
}
