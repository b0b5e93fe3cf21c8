package dev.checkgrid.app.example;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.util.List;
import java.util.Locale;

/** A role editor as applications have it: twelve roles, three of which inherit, by eighty permissions. */
public final class Roles {
    private static final String OWNER = "Organisation Owner";
    private static final String AUDITOR = "External Auditor";

    private record Role(String band, String name, int reach, List<String> areas) {}

    private static final List<String> AREAS = List.of(
            "Customers",
            "Orders",
            "Invoices",
            "Refunds",
            "Products",
            "Stock",
            "Tickets",
            "Campaigns",
            "Reports",
            "Users");

    /** Each action needs View, and a role starts with as many of them as its reach. */
    private static final List<String> ACTIONS =
            List.of("View", "Comment", "Create", "Edit", "Export", "Approve", "Archive", "Delete");

    private static final List<Role> ROLES = List.of(
            new Role("Management", OWNER, 8, AREAS),
            new Role("Management", "Regional Operations Manager", 6, AREAS.subList(0, 9)),
            new Role("Support", "Customer Support Agent, Tier 1", 2, List.of("Customers", "Orders", "Tickets")),
            new Role(
                    "Support",
                    "Customer Support Agent, Tier 2",
                    4,
                    List.of("Customers", "Orders", "Refunds", "Tickets")),
            new Role(
                    "Support",
                    "Customer Support Team Lead",
                    6,
                    List.of("Customers", "Orders", "Refunds", "Tickets", "Reports")),
            new Role("Finance", "Accounts Payable Clerk", 4, List.of("Invoices", "Stock")),
            new Role("Finance", "Accounts Receivable Clerk", 4, List.of("Customers", "Invoices", "Refunds")),
            new Role("Finance", "Financial Controller", 7, List.of("Orders", "Invoices", "Refunds", "Reports")),
            new Role("Sales", "Key Account Manager", 5, List.of("Customers", "Orders", "Products")),
            new Role("Sales", "Marketing Campaign Editor", 4, List.of("Products", "Campaigns")),
            new Role("", "Warehouse Shift Supervisor", 4, List.of("Orders", "Stock")),
            new Role("", AUDITOR, 1, List.of("Orders", "Invoices", "Refunds", "Reports")));

    private static final List<String> NOT_FOR_AUDITORS = List.of("Create", "Edit", "Approve", "Archive", "Delete");

    private Roles() {}

    private static String id(String area, String action) {
        return (area + "." + action).toLowerCase(Locale.ROOT);
    }

    public static Grid grid() {
        Grid.Builder grid = Grid.builder()
                .title("Roles")
                .columns(ROLES.stream().map(role -> Column.of(role.name())).toList());
        for (String area : AREAS) {
            grid.rows(Row.group(
                    area,
                    area,
                    ACTIONS.stream().map(action -> row(area, action)).toList()));
            ACTIONS.stream()
                    .skip(1)
                    .forEach(action -> grid.rule(Rule.ofRows(Rule.Kind.REQUIRES, id(area, action), id(area, "View"))));
            grid.absent(new Area(
                    NOT_FOR_AUDITORS.stream().map(action -> id(area, action)).toList(), List.of(AUDITOR)));
        }
        grid.inherit("Customer Support Agent, Tier 2", "Customer Support Agent, Tier 1")
                .inherit("Customer Support Team Lead", "Customer Support Agent, Tier 2")
                .inherit(Inheritance.of("Financial Controller", "Accounts Receivable Clerk")
                        .withExcept(id("Customers", "Create"), id("Customers", "Edit")));
        return grid.atLeast(1, Area.row(id("Refunds", "Approve")))
                .atMost(3, Area.row(id("Customers", "Export")))
                .build();
    }

    private static Row row(String area, String action) {
        Row row = Row.of(id(area, action), action)
                .withOn(ROLES.stream()
                        .filter(role -> role.areas().contains(area) && ACTIONS.indexOf(action) < role.reach())
                        .filter(role -> !(area.equals("Customers")
                                && action.equals("Export")
                                && role.band().equals("Support")))
                        .map(Role::name)
                        .toArray(String[]::new));
        return area.equals("Users") && action.equals("Edit") ? row.withLocked(OWNER) : row;
    }

    public static ViewSettings settings() {
        ViewSettings.Builder settings = ViewSettings.builder()
                .movableColumns(true)
                .unbrokenBands(true)
                .lockReason(Area.column(OWNER), "Someone must always be able to edit users.")
                .columnHelp(AUDITOR, "Reads, and never changes a record.")
                .rowHelp(id("Customers", "Export"), "Personal data: three roles at most")
                .rowHelp(id("Refunds", "Approve"), "At least one role must be able to");
        ROLES.forEach(role -> settings.band(role.band(), role.name()));
        return settings.build();
    }

    /** Returns a store in memory, in which three accounts have been at work over the last weeks. */
    public static GridStore withSomeHistory() {
        GridStore store = GridStore.inMemory(grid());
        List<Event> steps = Steps.overTheLastWeeks(
                Steps.by(
                        "it-admin",
                        "Agents answer stock questions now",
                        Events.set(id("Stock", "View"), "Customer Support Agent, Tier 1", State.ON)),
                Steps.by(
                        "finance-lead",
                        "Year-end closing",
                        Events.set(id("Invoices", "Approve"), "Accounts Payable Clerk", State.ON)),
                Steps.by(
                        "security",
                        "Quarterly access review",
                        Events.set(id("Customers", "Export"), "Key Account Manager", State.OFF)),
                Steps.by(
                        "it-admin",
                        "The audit covers campaigns too",
                        Events.set(id("Campaigns", "Export"), AUDITOR, State.ON)),
                Steps.by(
                        "finance-lead",
                        "Year-end closing is over",
                        Events.set(id("Invoices", "Approve"), "Accounts Payable Clerk", State.OFF)));
        steps.forEach(store::dispatch);
        return store;
    }
}
