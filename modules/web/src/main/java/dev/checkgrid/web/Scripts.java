package dev.checkgrid.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import java.util.regex.Pattern;

/** The element's scripts, which hold nothing of any grid and so are open to all. */
final class Scripts {
    private static final Pattern NAME = Pattern.compile("/[a-z-]+\\.(js|d\\.ts)");

    private Scripts() {}

    static boolean isScript(String path) {
        return NAME.matcher(path).matches();
    }

    static Reply reply(String path, HttpServletRequest request, HttpServletResponse response) throws IOException {
        try (InputStream in = Scripts.class.getResourceAsStream("element" + path)) {
            if (in == null) {
                throw new HttpRefusal(404, "There is no such script. The element is check-grid.js.");
            }
            byte[] script = in.readAllBytes();
            String tag = UUID.nameUUIDFromBytes(script).toString();
            response.setHeader("Cache-Control", "no-cache");
            response.setHeader("ETag", '"' + tag + '"');
            // A proxy that compresses makes the tag weak, or adds to it.
            return requireNonNullElse(request.getHeader("If-None-Match"), "").contains(tag)
                    ? new Reply(304, "text/javascript", "")
                    : new Reply(200, "text/javascript", new String(script, UTF_8));
        }
    }
}
