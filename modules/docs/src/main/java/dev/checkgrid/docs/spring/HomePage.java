package dev.checkgrid.docs.spring;

import dev.checkgrid.spring.PermissionChecks;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.HtmlUtils;

/** The page after signing in. Its buttons are always there, so that a refusal can be tried too. */
@RestController
class HomePage {
    private static final String PAGE = """
            <!doctype html>
            <html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <title>Shop</title><link rel="stylesheet" href="/shop.css">
            <header>
              <h1>Shop</h1> <span>%1$s</span> <a href="/orders">View orders</a>
              <form method="post" action="/orders/1001/refund">%2$s<button id="refund">Refund order 1001</button></form>
              <form method="post" action="/logout">%2$s<button id="sign-out">Sign out</button></form>
            </header>
            <main>%3$s</main></html>
            """;
    private static final String EDITOR = """
            <script type="module" src="/checkgrid/check-grid.js"></script>
            <check-grid src="/checkgrid"></check-grid>
            """;

    private final PermissionChecks checks;

    HomePage(PermissionChecks checks) {
        this.checks = checks;
    }

    @GetMapping(path = "/", produces = "text/html")
    String show(Authentication user, CsrfToken csrf) {
        boolean seesRoles = checks.may("roles.manage") || checks.may("roles.audit");
        return PAGE.formatted(
                HtmlUtils.htmlEscape(user.getName()),
                "<input type=\"hidden\" name=\"%s\" value=\"%s\">".formatted(csrf.getParameterName(), csrf.getToken()),
                seesRoles ? EDITOR : "<p>Your role may not see the roles. An admin can grant that.</p>");
    }
}
