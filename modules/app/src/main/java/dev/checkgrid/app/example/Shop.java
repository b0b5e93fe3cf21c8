package dev.checkgrid.app.example;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import dev.checkgrid.view.ViewSettings;
import java.util.List;
import java.util.stream.Stream;

/** The first thing that the demo shows: the five roles of a shop, and what four people have done to them in the last weeks. */
public final class Shop {
    /** The author of the user's own clicks, and of the last step, so that there is something to undo. */
    public static final String USER = "you";

    private Shop() {}

    static Grid grid() {
        Grid.Builder grid = Grid.builder()
                .title("Shop roles")
                .columns("Viewer", "Clerk", "Manager", "Auditor", "Owner")
                .rows(
                        Row.group(
                                "Orders",
                                "Orders",
                                Row.of("View orders").withOn("Viewer", "Auditor", "Owner"),
                                Row.of("Edit orders").withOn("Clerk", "Owner"),
                                Row.of("Refund orders").withOn("Owner"),
                                Row.of("Delete orders").withOn("Owner")),
                        Row.group(
                                "Customers",
                                "Customers",
                                Row.of("View customers").withOn("Owner"),
                                Row.of("Edit customers").withOn("Owner"),
                                Row.of("Export customers").withOn("Owner")),
                        Row.group(
                                "Money",
                                "Money",
                                Row.of("View reports").withOn("Auditor", "Owner"),
                                Row.of("Change prices").withOn("Manager", "Owner"),
                                Row.of("Pay suppliers").withOn("Owner")),
                        Row.group(
                                "Staff",
                                "Staff",
                                Row.of("Invite staff").withOn("Owner"),
                                Row.of("Manage roles").withOn("Owner").withLocked("Owner")))
                .inherit("Clerk", "Viewer")
                .inherit("Manager", "Clerk")
                .atMost(2, Area.row("Pay suppliers"));
        Stream.of(
                        List.of("Refund orders", "Edit orders", "View orders"),
                        List.of("Delete orders", "Edit orders"),
                        List.of("Edit customers", "View customers"),
                        List.of("Export customers", "View customers"),
                        List.of("Pay suppliers", "View reports"))
                .forEach(chain -> grid.rule(Rule.ofRows(Rule.Kind.REQUIRES, chain.toArray(String[]::new))));
        return grid.build();
    }

    static ViewSettings settings() {
        return ViewSettings.builder()
                .movableColumns(true)
                .rowHelp("Pay suppliers", "Two at most")
                .lockReason(Area.column("Owner"), "Someone must always be able to manage roles.")
                .build();
    }

    static List<Event> history() {
        return Steps.overTheLastWeeks(
                Steps.by(
                        "it-admin",
                        "The help desk looks up customers",
                        Events.set("View customers", "Viewer", State.ON)),
                Steps.by(
                        "sales-lead",
                        "Clerks fix addresses themselves",
                        Events.set("Edit customers", "Clerk", State.ON)),
                Steps.by(
                        "sales-lead",
                        "Faster refunds for the holidays",
                        Events.set("Refund orders", "Clerk", State.ON)),
                Steps.by(
                        "finance",
                        "Managers pay for their own stock",
                        Events.set("Pay suppliers", "Manager", State.ON)),
                Steps.by("it-admin", "The yearly audit begins", Events.set("Export customers", "Auditor", State.ON)),
                Steps.by("finance", "Whoever pays may not refund", Events.set("Refund orders", "Manager", State.OFF)),
                Steps.by("it-admin", "The audit is over", Events.set("View customers", "Auditor", State.OFF)),
                Steps.by(USER, "Managers hire their own staff", Events.set("Invite staff", "Manager", State.ON)));
    }
}
