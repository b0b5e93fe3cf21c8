package dev.checkgrid.jdbc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The SQL that the manual tells its reader to run. */
final class Manual {
    private Manual() {}

    static String sql(String beginning) throws IOException {
        return Pattern.compile("(?ms)^```sql\r?\n(" + beginning + ".*?)^```")
                .matcher(Files.readString(Path.of("../docs/databases.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    static String schemaFile(String database) throws IOException {
        return Files.readString(Path.of("src/main/resources/dev/checkgrid/jdbc/schema", database + ".sql"));
    }
}
