package dev.checkgrid.app.example;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Headers;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.swing.CheckGridPanel;
import dev.checkgrid.view.Feature;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** An example: its name in the data file, its tab, a line on what to try, and its grid. */
public enum Example {
    SHOP(
            "Roles",
            "Check Export customers for Viewer, and watch Clerk and Manager inherit it. Right-click any box to ask why it is so."),
    PAIRS("Pairs", "Click All1. The link checks both columns, and All2 stays off. Clear one cell, then undo."),
    PAIRS_TWO_STATE(
            "Pairs", "Click All1. Both columns are full, so All2 comes on too. Clear one cell, and both go off."),
    PAIRS_TRI_STATE(
            "Pairs", "Check one cell. A header over some cells that are on and some that are off shows a dash."),
    PERMISSIONS(
            "Permissions",
            "Rest the pointer on an Admin box to see what follows. Right-click a cell to ask why it is so."),
    ROLES(
            "Many roles",
            "Your edits are a draft until you save. Click a role's name to copy or delete it, or drag it. Search for “support refunds”."),
    TWO_PEOPLE(
            "Two people",
            "Two stores on one log. Click in both, then undo in one: it takes back only that person's own step."),
    HOME("Home", "Search for “lamp”, and switch all the matches at once. Click a traffic light to cycle it."),
    EDITOR(
            "Editor settings",
            "These are plain checkboxes, bound with one line each. The grid beside them shows the same store."),
    MILLION("A million cells", "Click All, then undo. Scroll, search, and drag the timeline.");

    private final String tab;
    private final String hint;

    Example(String tab, String hint) {
        this.tab = tab;
        this.hint = hint;
    }

    public String tab() {
        return tab;
    }

    public String hint() {
        return hint;
    }

    public String gridName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Grid grid() {
        return switch (this) {
            case SHOP -> Shop.grid();
            case PAIRS -> Grids.pairs(Headers.EXPLICIT);
            case PAIRS_TWO_STATE -> Grids.pairs(Headers.TWO_STATE);
            case PAIRS_TRI_STATE -> Grids.pairs(Headers.TRI_STATE);
            case PERMISSIONS -> Grids.permissions();
            case ROLES -> Roles.grid();
            case TWO_PEOPLE -> Grids.notifications();
            case HOME -> Grids.home();
            case EDITOR -> Grids.editor();
            case MILLION -> Grids.million();
        };
    }

    /** Returns the events that a new log of it starts with. */
    public List<Event> history() {
        return this == SHOP ? Shop.history() : List.of();
    }

    public boolean hasRoles() {
        return this == SHOP || this == ROLES;
    }

    /** Styles the grid, and returns whatever stands beside it. */
    public Optional<JComponent> dress(CheckGridPanel panel, GridStore store) {
        if (tab.equals(PAIRS.tab)) {
            Stream.of(Feature.SEARCH, Feature.ROW_HEADERS, Feature.CORNER_HEADER)
                    .forEach(feature -> panel.setFeature(feature, false));
        } else if (this == SHOP) {
            panel.setSettings(Shop.settings());
        } else if (this == ROLES) {
            panel.setSettings(Roles.settings());
        } else if (this == HOME) {
            Stream.of("power", "schedule", "voice").forEach(panel::showAsSwitches);
            panel.showAsIcons("health", TrafficLight::new);
        }
        return this == EDITOR ? Optional.of(new SettingsForm(store)) : Optional.empty();
    }
}
