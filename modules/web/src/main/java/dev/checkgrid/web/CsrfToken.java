package dev.checkgrid.web;

import dev.checkgrid.internal.text.Words;
import io.vavr.control.Try;
import jakarta.servlet.http.HttpServletRequest;

/** Hands the element the token that Spring Security has put on a request, so that a page need not carry one. */
final class CsrfToken {
    private static final String SPRINGS = "org.springframework.security.web.csrf.CsrfToken";

    private CsrfToken() {}

    /** The advice is for a request that is still turned away. */
    static Reply reply(HttpServletRequest request) {
        Object token = request.getAttribute(SPRINGS);
        return Reply.json(json -> {
            if (token != null) {
                json.writeStringProperty("header", ask(token, "getHeaderName"))
                        .writeStringProperty("token", ask(token, "getToken"));
            }
            json.writeStringProperty("advice", Words.of("turnedAway"));
        });
    }

    private static String ask(Object token, String getter) {
        return Try.of(() -> String.valueOf(
                        Class.forName(SPRINGS, false, token.getClass().getClassLoader())
                                .getMethod(getter)
                                .invoke(token)))
                .get();
    }
}
