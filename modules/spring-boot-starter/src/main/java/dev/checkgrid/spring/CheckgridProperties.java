package dev.checkgrid.spring;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The settings under {@code checkgrid}. A misspelt one stops the start.
 *
 * @param enabled Whether to set up Checkgrid at all.
 * @param path Where the role editor is served.
 * @param release The number of the release that a Grid bean is. Raise it whenever the definition changes. A Release bean has its own.
 * @param schema The schema of Checkgrid's tables, if not the connection's own.
 * @param staleAfter How long a store may be behind its log before every check denies.
 * @param closeAfter How long a tenant's store stays open without being used.
 * @param maxOpen How many stores stay open at most. Beyond that, the least used are closed.
 * @param openAtStart Tenants to open at start-up, which fails if one cannot be opened or refuses the release.
 * @param allowedOrigins Other origins whose pages may use the editor, such as https://admin.example.com.
 */
@ConfigurationProperties(prefix = "checkgrid", ignoreUnknownFields = false)
record CheckgridProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("/checkgrid") String path,
        @DefaultValue("1") long release,
        @Nullable String schema,

        @DefaultValue("30s") @DurationUnit(ChronoUnit.SECONDS)
        Duration staleAfter,

        @DefaultValue("30m") @DurationUnit(ChronoUnit.SECONDS)
        Duration closeAfter,

        @DefaultValue("10000") long maxOpen,
        @DefaultValue List<String> openAtStart,
        @DefaultValue List<String> allowedOrigins) {

    CheckgridProperties {
        require(path.matches("(/[\\w.~-]+)+"), "path must begin with a slash and not end with one, as in /admin/roles");
        require(!staleAfter.isNegative(), "stale-after cannot be negative");
        require(closeAfter.toSeconds() >= 1, "close-after must be a second or more");
        require(maxOpen >= 1, "max-open must be 1 or more");
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException("checkgrid." + rule + ".");
        }
    }
}
