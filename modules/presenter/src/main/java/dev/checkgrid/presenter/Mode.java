package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.view.Feature;

/** What the application and the toolkit allow, and which way the component faces. */
public record Mode(io.vavr.collection.Set<Feature> features, io.vavr.collection.Set<Flag> flags) {
    static final Mode INITIAL =
            new Mode(io.vavr.collection.HashSet.of(Feature.values()), io.vavr.collection.HashSet.empty());

    public enum Flag {
        DISABLED,
        RIGHT_TO_LEFT,
        /** The application listens for rows being opened. */
        OPENS_ROWS,
        OPENS_COLUMNS,
        /** The store is a draft's. */
        DRAFT,
        CLOSED,
        PAST,
        /** A click asks "Why?", and changes nothing. */
        ASKING
    }

    public Mode with(Feature feature, boolean on) {
        return on
                ? new Mode(features.add(feature), flags)
                : new Mode(features.remove(feature), feature == Feature.MENU ? flags.remove(Flag.ASKING) : flags);
    }

    public Mode with(Flag flag, boolean on) {
        return new Mode(features, on ? flags.add(flag) : flags.remove(flag));
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public boolean is(Flag flag) {
        return flags.contains(flag);
    }

    public boolean isEditable() {
        return has(Feature.EDITING) && !is(Flag.DISABLED) && !is(Flag.CLOSED) && !is(Flag.PAST);
    }

    boolean hasBox(Target target) {
        return target.column() != null || has(target.row() == null ? Feature.CORNER_HEADER : Feature.ROW_HEADERS);
    }
}
