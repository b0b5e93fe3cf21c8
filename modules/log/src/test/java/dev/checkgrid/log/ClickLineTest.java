package dev.checkgrid.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.checkgrid.log.json.LineParser;
import dev.checkgrid.log.json.Source;
import io.vavr.control.Either;
import io.vavr.control.Try;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonParser;

/** The short cut for a click's line must never read anything but what the general parser would. */
class ClickLineTest {
    private static final List<String> CLICKS = List.of(
            "{\"seq\":7,\"type\":\"toggle\",\"rows\":[\"r\"],\"columns\":[\"A\"]}",
            "{\"seq\":7,\"at\":\"2026-03-01T09:30:00.250Z\",\"by\":\"é\",\"type\":\"toggle\",\"rows\":[\"r 1\"],\"columns\":[\"A\"]}",
            "{\"seq\":7,\"at\":\"2026-03-01T09:30:00Z\",\"type\":\"set\",\"rows\":[\"漢\"],\"columns\":[\"A\"],\"value\":\"on\"}\r",
            "{\"seq\":7,\"by\":\"a\",\"type\":\"set\",\"rows\":[\"r\"],\"columns\":[\"\uD83D\uDE00\"],\"value\":\"off\"}");
    private static final String LETTERS = "\"\\{}[],: \t\r\n\0\u007f\u0085\u2028\uFEFF\uFFFD\uD83D\uDE00079-.Zun";

    private final LineParser parser = new LineParser();

    @Test
    void aClickNeedsNoJsonParser() {
        for (String line : CLICKS) {
            Source onlyText = new Source() {
                @Override
                public JsonParser open() {
                    throw new AssertionError(line);
                }

                @Override
                public String shortText(int most) {
                    return line;
                }
            };
            assertThat(read(onlyText).get())
                    .isEqualTo(read(withoutShortCut(line)).get());
        }
    }

    @Test
    void everySingleSlipIsReadOrRefusedAlike() {
        for (String line : CLICKS) {
            for (int at = 0; at <= line.length(); at++) {
                String before = line.substring(0, at);
                String after = line.substring(Math.min(at + 1, line.length()));
                compare(before);
                compare(before + after);
                for (int i = 0; i < LETTERS.length(); i++) {
                    char letter = LETTERS.charAt(i);
                    compare(before + letter + after);
                    compare(before + letter + line.substring(at));
                }
            }
        }
    }

    @Test
    void splicesOfTwoClicksAreReadOrRefusedAlike() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String first = CLICKS.get(random.nextInt(CLICKS.size()));
            String second = CLICKS.get(random.nextInt(CLICKS.size()));
            compare(first.substring(0, random.nextInt(first.length()))
                    + second.substring(random.nextInt(second.length())));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 199, 200, 201, 255, 256, 257, 900, 1_000, 1_001})
    void textsAroundTheLimitsAreReadOrRefusedAlike(int length) {
        for (String text : List.of("\"a\"", "\"r\"", "\"\uD83D\uDE00\"")) {
            compare(CLICKS.get(3).replace(text, '"' + "x".repeat(length) + '"'));
        }
    }

    @Test
    void aClickThatIsNotUtf8IsRefused() {
        String log = "{\"checkgrid\":1,\"grid\":{\"columns\":[\"A\"],\"rows\":[\"r 1\"]}}\n"
                + CLICKS.get(1).replace(":7", ":1") + "\n";

        assertThatThrownBy(() -> LogFormat.readLog(
                                new ByteArrayInputStream(log.getBytes(ISO_8859_1)), "log", warning -> {})
                        .replay())
                .hasMessageContainingAll("line 2", "not valid UTF-8");
    }

    private void compare(String line) {
        assertThat(read(Source.of(line))).as(line).isEqualTo(read(withoutShortCut(line)));
    }

    private Either<String, ?> read(Source line) {
        return Try.of(() -> parser.event(line, OptionalLong.of(7))).toEither().mapLeft(Throwable::toString);
    }

    private static Source withoutShortCut(String line) {
        return new Source() {
            @Override
            public JsonParser open() {
                return Source.of(line).open();
            }

            @Override
            public String shortText(int most) {
                return null;
            }
        };
    }
}
