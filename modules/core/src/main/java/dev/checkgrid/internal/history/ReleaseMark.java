package dev.checkgrid.internal.history;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import java.util.Optional;
import java.util.regex.Pattern;

/** The fact that makes a redefinition a numbered release. It is in the event's {@code meta}, so that older readers pass over it. */
public final class ReleaseMark {
    private static final String KEY = "checkgrid.release";
    private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]{0,17}");

    private ReleaseMark() {}

    public static Event on(Event redefinition, long number) {
        return redefinition.withMeta(KEY, Long.toString(number));
    }

    public static Optional<Long> of(Event event) {
        return Optional.ofNullable(event.meta().get(KEY))
                .filter(text -> event.action() instanceof Action.Redefine
                        && NUMBER.matcher(text).matches())
                .map(Long::valueOf);
    }
}
