package dev.checkgrid.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static String unindented(String code) {
        return code.lines().map(String::strip).collect(joining("\n", "\n", "\n"));
    }

    @Test
    void everyJavaSnippetIsQuotedFromAnExample() throws IOException {
        StringBuilder examples = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                examples.append(unindented(Files.readString(file)));
            }
        }
        List<String> snippets = new ArrayList<>();
        for (String page : Manual.pages()) {
            // TutorialsFromOutside builds and runs those of the tutorials.
            snippets.addAll(page.startsWith("tutorial") ? List.of() : Manual.blocks(page, "java"));
        }
        assertThat(snippets)
                .isNotEmpty()
                .filteredOn(snippet -> examples.indexOf(unindented(snippet)) < 0)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.checkgrid.docs.Manual#pages")
    void everyLinkLeadsToAFileAndToAHeadingInIt(String page) throws IOException {
        for (String link : Manual.matches(page, "]\\(([^)]+)")) {
            String[] parts = link.split("#", 2);
            Path file = parts[0].isEmpty() ? Path.of(page) : Path.of(page).resolveSibling(parts[0]);
            assertThat(file).exists();
            if (parts.length == 2) {
                assertThat(anchors(file)).as(link).contains(parts[1]);
            }
        }
    }

    /** As GitHub makes them: in lower case, without punctuation, and with hyphens for spaces. */
    private static List<String> anchors(Path page) throws IOException {
        return Manual.matches(page.toString(), "(?m)^#+ (.*)").stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        List<String> pages = Manual.pages();
        assertThat(Manual.matches(pages.get(0), "(?m)^\\| \\[[^]]*]\\(modules/docs/(.*?)\\)"))
                .containsExactlyInAnyOrderElementsOf(pages.subList(1, pages.size()));
    }
}
