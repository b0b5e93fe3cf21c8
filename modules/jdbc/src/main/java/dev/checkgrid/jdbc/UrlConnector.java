package dev.checkgrid.jdbc;

import static dev.checkgrid.internal.text.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import io.vavr.control.Try;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Connects by URL. Passwords are taken out of the URL and handed over as properties, since drivers repeat a URL that
 * they dislike in their messages and logs.
 */
final class UrlConnector implements Connector {
    private static final String SECRET = "(?i)(?<=[?&;])(\\w*(?:password|pwd)\\d?)=";
    /** H2 parts its settings by semicolons, and does not encode them. */
    private static final Pattern SECRET_OF_H2 = Pattern.compile(SECRET + "([^;]*);?");

    private static final Pattern SECRET_IN_QUERY = Pattern.compile(SECRET + "([^&]*)&?");
    private static final Pattern USER_AND_PASSWORD =
            Pattern.compile("(?s)(?<=^jdbc:(?:postgresql|mysql|mariadb)://)([^/:?\\[]*):(?!\\d+[/,][^@]*\\?)(.*)@");
    private static final Pattern KIND = Pattern.compile("^jdbc:(\\w+):");
    private static final String SQLITE = "jdbc:sqlite:";
    private static final Pattern IN_MEMORY =
            Pattern.compile("^jdbc:sqlite:(file:)?(:memory:|$|\\?)|[?&]mode=memory|^jdbc:h2:mem:(;|$)");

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
        String kind = url.replaceFirst("(?s)^((jdbc:)?[\\w-]*).*", "$1");
        boolean known = dialectOf(url).isPresent();
        if (!known && Try.of(() -> DriverManager.getDriver(url)).isFailure()) {
            throw new Refusal(
                    "A URL that starts with " + quote(kind)
                            + " is not supported. Use jdbc:postgresql:, jdbc:mysql:, jdbc:mariadb:, jdbc:sqlite: or jdbc:h2:, or add the driver that takes it to the class path.");
        } else if (!known) {
            // Where its password stands is that driver's affair, so none of the rest is shown.
            return new UrlConnector(url, kind + ":…", Map.of());
        }
        boolean h2 = kind.equals("jdbc:h2");
        Map<String, String> secrets = new HashMap<>();
        String bare = (h2 ? SECRET_OF_H2 : SECRET_IN_QUERY).matcher(url).replaceAll(secret -> {
            secrets.put(secret.group(1), h2 || kind.equals("jdbc:mariadb") ? secret.group(2) : decode(secret.group(2)));
            return "";
        });
        bare = USER_AND_PASSWORD.matcher(bare).replaceFirst(login -> {
            secrets.put("user", decode(login.group(1)));
            secrets.put("password", decode(login.group(2)));
            return "";
        });
        return new UrlConnector(
                bare.replaceFirst("[?&;]$", ""),
                bare.replaceFirst(url.startsWith(SQLITE) ? "(?s)[?;&].*" : "(?s)[?;&(].*", ""),
                secrets);
    }

    private static Optional<Dialect> dialectOf(String url) {
        return KIND.matcher(url).results().findFirst().flatMap(kind -> Dialect.named(kind.group(1)));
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
        dialectOf(url).ifPresent(dialect -> properties.putAll(dialect.settings(url, mayCreate, timeouts)));
        // Unlike getConnection, this does not repeat the URL if no driver takes it.
        DriverManager.getDriver(url);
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
