package dev.checkgrid.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Properties;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class WordsTest {
    private static Properties read(String name) throws IOException {
        Properties words = new Properties();
        try (Reader in = new InputStreamReader(Words.class.getResourceAsStream("/dev/checkgrid/text/" + name), UTF_8)) {
            words.load(in);
        }
        return words;
    }

    @Test
    void germanHasEveryWordWithTheSameArguments() throws IOException {
        Properties english = read("words.properties");
        Properties german = read("words_de.properties");
        assertThat(german.stringPropertyNames()).isEqualTo(english.stringPropertyNames());
        Function<String, Integer> arguments = pattern -> new MessageFormat(pattern).getFormatsByArgumentIndex().length;
        english.stringPropertyNames()
                .forEach(key -> assertThat(arguments.apply(german.getProperty(key)))
                        .as(key)
                        .isEqualTo(arguments.apply(english.getProperty(key))));
    }

    @Test
    void aThreadCanSpeakAnotherLanguageForAWhile() {
        assertThat(Words.in(
                        Locale.GERMANY,
                        () -> Words.of("undo") + Words.in(Locale.ENGLISH, () -> Words.of("undo")) + Words.of("all")))
                .isEqualTo("RückgängigUndoAlle");
        assertThat(Words.of("undo")).isEqualTo("Undo");
    }
}
