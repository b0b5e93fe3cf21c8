package dev.checkgrid.app.demo;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where the platform keeps a user's application data. */
final class DataFolder {
    private DataFolder() {}

    static Path of(String system, Map<String, String> environment, Path home) {
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Checkgrid");
        }
        boolean windows = system.startsWith("Windows");
        return Optional.ofNullable(environment.get(windows ? "LOCALAPPDATA" : "XDG_DATA_HOME"))
                .map(Path::of)
                .filter(Path::isAbsolute)
                .orElse(home.resolve(windows ? "AppData/Local" : ".local/share"))
                .resolve("checkgrid");
    }
}
