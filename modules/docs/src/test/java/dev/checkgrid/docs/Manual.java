package dev.checkgrid.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages of the manual and the README, by their paths from this module. */
final class Manual {
    private Manual() {}

    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(""))) {
            return Stream.concat(
                            Stream.of("../../README.md"),
                            files.map(Path::toString)
                                    .filter(name -> name.endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    static List<String> blocks(String page, String language) throws IOException {
        return matches(page, "(?ms)^```" + language + "\n(.*?)^```");
    }

    static List<String> matches(String page, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
