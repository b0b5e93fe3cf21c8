package dev.checkgrid.app.demo;

import static java.util.Objects.requireNonNull;

import io.vavr.control.Try;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * What the demo remembers beside its logs: the window, the theme, stars and open notes. It is a convenience, so a file
 * that cannot be read or written is passed over, and is never replaced unread.
 */
final class Memory {
    private final Path file;
    private final Properties known;
    private final Map<String, String> changes = new HashMap<>();

    Memory(Path file) {
        this.file = file;
        known = Try.of(this::read).getOrElse(Properties::new);
    }

    Optional<String> get(String key) {
        return Optional.ofNullable(changes.getOrDefault(key, known.getProperty(key)))
                .filter(value -> !value.isEmpty());
    }

    /** Empty text forgets the key. */
    void put(String key, String value) {
        changes.put(key, value);
    }

    /** Returns remembered bounds, unless they now lie on no screen. */
    Optional<Rectangle> bounds(String key) {
        return get(key).flatMap(text -> Try.of(() -> Stream.of(text.split(" ", -1))
                                .mapToInt(Integer::parseInt)
                                .toArray())
                        .map(parts -> new Rectangle(parts[0], parts[1], parts[2], parts[3]))
                        .toJavaOptional())
                .filter(bounds -> Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                .getScreenDevices())
                        .anyMatch(screen -> screen.getDefaultConfiguration()
                                .getBounds()
                                .contains(bounds.getCenterX(), bounds.y + 16)));
    }

    void put(String key, Rectangle bounds) {
        put(key, bounds.x + " " + bounds.y + " " + bounds.width + " " + bounds.height);
    }

    /** Writes only what changed here, so that a second window's memory survives. */
    void save() {
        Try.run(() -> {
                    Properties merged = read();
                    merged.putAll(changes);
                    merged.values().removeIf(""::equals);
                    Files.createDirectories(requireNonNull(file.getParent()));
                    WholeFile.write(file, out -> merged.store(out, null));
                })
                .onFailure(failure -> System.getLogger("dev.checkgrid")
                        .log(System.Logger.Level.DEBUG, "Nothing is remembered", failure));
    }

    private Properties read() throws IOException {
        Properties properties = new Properties();
        if (Files.exists(file)) {
            properties.load(new ByteArrayInputStream(Files.readAllBytes(file)));
        }
        return properties;
    }
}
