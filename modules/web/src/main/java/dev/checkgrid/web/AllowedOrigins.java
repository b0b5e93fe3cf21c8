package dev.checkgrid.web;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collection;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Lets pages of other origins use a {@link CheckGridServlet}. Without this filter, there are none. Map it to the servlet's path, with
 * asynchronous support, and before the application's login: a browser asks leave without credentials, and must be able to read a refusal.
 */
public final class AllowedOrigins implements Filter {
    private static final String ALLOWED = AllowedOrigins.class.getName();
    private static final Pattern ORIGIN = Pattern.compile(
            "(?!http://.*:80$|https://.*:443$)[a-z][a-z0-9+.-]*://([a-z0-9._-]+|\\[[0-9a-f:]+])(:\\d+)?");

    private final Set<String> origins;

    /**
     * Takes origins as a browser writes them, such as {@code https://admin.example.com}. Their pages may do all that the user may.
     *
     * @throws IllegalArgumentException if one has a wildcard, a path, capitals or its scheme's usual port, and so would never match
     */
    public AllowedOrigins(Collection<String> origins) {
        this.origins = Set.copyOf(origins);
        for (String origin : this.origins) {
            if (!ORIGIN.matcher(origin).matches()) {
                throw new IllegalArgumentException(
                        quote(origin)
                                + " is no origin. Write a scheme and a host in lower case, a port unless it is the usual one, and no wildcard or slash at the end, as in https://admin.example.com.");
            }
        }
    }

    static boolean haveAllowed(HttpServletRequest request) {
        return request.getAttribute(ALLOWED) != null;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest asking
                && response instanceof HttpServletResponse answer
                && answersAlone(asking, answer))) {
            chain.doFilter(request, response);
        }
    }

    /** Returns true for a preflight, which needs no more than these headers. */
    private boolean answersAlone(HttpServletRequest request, HttpServletResponse response) {
        String origin = request.getHeader("Origin");
        response.addHeader("Vary", "Origin");
        if (origin == null || !origins.contains(origin)) {
            return false;
        }
        request.setAttribute(ALLOWED, true);
        response.setHeader("Access-Control-Allow-Origin", origin);
        response.setHeader("Access-Control-Allow-Credentials", "true");
        response.setHeader("Access-Control-Expose-Headers", CheckGridServlet.HEADER);
        if (!request.getMethod().equals("OPTIONS")) {
            return false;
        }
        response.setHeader(
                "Access-Control-Allow-Headers",
                requireNonNullElse(request.getHeader("Access-Control-Request-Headers"), ""));
        response.setHeader("Access-Control-Max-Age", "600");
        response.setStatus(HttpServletResponse.SC_NO_CONTENT);
        return true;
    }
}
