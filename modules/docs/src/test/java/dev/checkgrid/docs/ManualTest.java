package dev.checkgrid.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
            snippets.addAll(Manual.blocks(page, "java"));
        }
        assertThat(snippets)
                .isNotEmpty()
                .filteredOn(snippet -> examples.indexOf(unindented(snippet)) < 0)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.checkgrid.docs.Manual#pages")
    void everyLinkLeadsToAFile(String page) throws IOException {
        assertThat(Manual.matches(page, "]\\(([^)#]+)"))
                .allSatisfy(
                        link -> assertThat(Path.of(page).resolveSibling(link)).exists());
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        List<String> pages = Manual.pages();
        assertThat(Manual.matches(pages.get(0), "\\| \\[[^]]*]\\(modules/docs/(.*?)\\)"))
                .containsExactlyInAnyOrderElementsOf(pages.subList(1, pages.size()));
    }
}
