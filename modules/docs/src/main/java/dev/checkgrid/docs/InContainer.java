package dev.checkgrid.docs;

import dev.checkgrid.store.GridStore;
import dev.checkgrid.web.Access;
import dev.checkgrid.web.CheckGridServlet;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;

/** The servlet in any container. */
final class InContainer {
    private InContainer() {}

    static void map(ServletContext context, GridStore roles) {
        CheckGridServlet servlet = new CheckGridServlet(request -> {
            if (request.isUserInRole("ADMIN")) {
                return Access.edit(roles);
            }
            return request.getUserPrincipal() == null ? Access.none() : Access.read(roles);
        });
        ServletRegistration.Dynamic registration = context.addServlet("grid", servlet);
        registration.setAsyncSupported(true);
        registration.addMapping("/admin/roles/*");
    }
}
