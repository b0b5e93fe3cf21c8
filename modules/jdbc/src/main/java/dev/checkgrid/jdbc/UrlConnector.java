package dev.checkgrid.jdbc;

import static dev.checkgrid.text.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.text.Refusal;
import dev.checkgrid.text.Text;
import io.vavr.control.Try;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Connects by URL. Passwords are taken out of the URL and handed over as properties, since drivers repeat a URL that
 * they dislike in their messages and logs.
 */
final class UrlConnector implements Connector {
    private static final Pattern SECRET = Pattern.compile("(?i)(?<=[?&;])(\\w*(?:password|pwd))=([^&]*)&?");
    private static final Pattern USER_AND_PASSWORD =
            Pattern.compile("(?s)(?<=^jdbc:postgresql://)([^/:?\\[]*):(?!\\d+[/,][^@]*\\?)(.*)@");
    private static final String SQLITE = "jdbc:sqlite:";
    private static final Pattern IN_MEMORY = Pattern.compile("^jdbc:sqlite:(file:)?(:memory:|$|\\?)|[?&]mode=memory");
    private static final String SQLITE_OPEN_READWRITE = "2";

    private final String url;
    private final String name;
    private final Map<String, String> secrets;

    private UrlConnector(String url, String name, Map<String, String> secrets) {
        this.url = url;
        this.name = name;
        this.secrets = secrets;
    }

    /** As a URI, a path may hold a question mark. */
    static UrlConnector ofFile(Path file) {
        return new UrlConnector(SQLITE + file.toAbsolutePath().toUri(), file.toString(), Map.of());
    }

    static UrlConnector of(String url) {
        if (!url.startsWith(SQLITE) && !url.startsWith("jdbc:postgresql:")) {
            throw new Refusal("A URL that starts with " + quote(url.replaceFirst("(?s)^((jdbc:)?\\w*).*", "$1"))
                    + " is not supported. Use jdbc:sqlite: or jdbc:postgresql:.");
        }
        Map<String, String> secrets = new HashMap<>();
        String bare = SECRET.matcher(url).replaceAll(secret -> {
            secrets.put(secret.group(1), decode(secret.group(2)));
            return "";
        });
        bare = USER_AND_PASSWORD.matcher(bare).replaceFirst(login -> {
            secrets.put("user", decode(login.group(1)));
            secrets.put("password", decode(login.group(2)));
            return "";
        });
        return new UrlConnector(bare.replaceFirst("[?&;]$", ""), bare.replaceFirst("(?s)[?;&].*", ""), secrets);
    }

    private static String decode(String text) {
        return Try.of(() -> URLDecoder.decode(text, UTF_8)).getOrElse(text);
    }

    @Override
    public Connections open(Timeouts timeouts) {
        return OwnConnections.of(this, timeouts);
    }

    Connection connect(boolean mayCreate, Timeouts timeouts) throws SQLException {
        Properties properties = new Properties();
        properties.putAll(secrets);
        if (!url.startsWith(SQLITE)) {
            properties.setProperty("socketTimeout", String.valueOf(timeouts.silentServerMillis() / 1_000));
        } else if (!mayCreate) {
            // Unlike read-only mode, this may still roll back what a crashed writer left half done.
            properties.setProperty("open_mode", SQLITE_OPEN_READWRITE);
        }
        return DriverManager.getConnection(url, properties);
    }

    /** Whether each connection would be a database of its own, as one in memory is. */
    boolean isPrivate() {
        return IN_MEMORY.matcher(url).find();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof UrlConnector connector
                        && url.equals(connector.url)
                        && secrets.equals(connector.secrets)
                        && !isPrivate());
    }

    @Override
    public int hashCode() {
        return url.hashCode();
    }

    @Override
    public String name() {
        return Text.printable(name);
    }
}
