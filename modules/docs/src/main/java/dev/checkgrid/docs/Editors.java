package dev.checkgrid.docs;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Cell;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.web.Access;
import dev.checkgrid.web.CheckGridServlet;
import dev.checkgrid.web.FormValue;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;

/** The examples of the role editor in the browser, and of a form field. */
final class Editors {
    static final Grid CHANNELS = Grid.builder()
            .columns("Mail", "SMS")
            .rows("News", "Alerts")
            .requiresColumns("SMS", "Mail")
            .build();

    private Editors() {}

    static Access accessOf(HttpServletRequest request, GridStore roles) {
        if (request.isUserInRole("ADMIN")) {
            return Access.edit(roles).withDrafts().withRoles().withRestore();
        }
        return request.isUserInRole("AUDITOR")
                ? Access.read(roles).withHistory().withComparing()
                : Access.none();
    }

    static CheckGridServlet channels() {
        return new CheckGridServlet(request -> Access.form(CHANNELS));
    }

    static List<Cell> submitted(HttpServletRequest request) {
        List<Cell> checked = FormValue.read(CHANNELS, request.getParameter("channels"));
        return checked;
    }
}
