package dev.checkgrid.internal.action;

import dev.checkgrid.Action;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The actions that put some cells of an heir into a known state. The other cells' values then follow from the parents. */
public final class OverrideActions {
    private OverrideActions() {}

    /** Returns actions that make some rows overrides that are on, and others overrides that are off. */
    public static List<Action> pinning(String heir, List<String> on, List<String> off) {
        List<Action> actions = new ArrayList<>();
        add(actions, off, heir, area -> new Action.Set(area, State.OFF));
        add(actions, on, heir, area -> new Action.Set(area, State.ON));
        add(
                actions,
                Stream.concat(on.stream(), off.stream()).toList(),
                heir,
                area -> new Action.SetOverride(area, true));
        return actions;
    }

    /** Returns actions that let some rows follow. They come last, since the rules may make overrides on the way. */
    public static List<Action> following(String heir, List<String> rows) {
        List<Action> actions = new ArrayList<>();
        add(actions, rows, heir, area -> new Action.SetOverride(area, false));
        return actions;
    }

    private static void add(List<Action> actions, List<String> rows, String heir, Function<Area, Action> action) {
        if (!rows.isEmpty()) {
            actions.add(action.apply(new Area(rows, List.of(heir))));
        }
    }
}
