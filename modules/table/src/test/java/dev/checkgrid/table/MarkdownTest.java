package dev.checkgrid.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.checkgrid.Grid;
import io.vavr.Lazy;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest extends Importing {
    private static final String PLAIN = "[Baker, Clerk] Bake:x. Sell:.x";
    private static final String TABLE = "| Task | Baker | Clerk |\n|---|:-:|--:|\n| Bake | ✓ | |\n| Sell | | ✓ |\n";

    private String markdown(String text) throws IOException {
        return read("roles.md", text.getBytes(UTF_8));
    }

    private String refused(String text) {
        return refusal("roles.md", text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Roles\n\nBakers, clerks, and porters.\n\n" + TABLE + "\nThat is all.",
                "Right above, a 5\" disk:\n" + TABLE,
                "```\n| A | B |\n|---|---|\n| a | x |\n```\n\n" + TABLE + "\n<!--\n| A |\n|---|\n-->",
                "Task | Baker | Clerk\n--- | --- | ---\nBake | :heavy_check_mark: | :x:\nSell | :x: | :heavy_check_mark:",
                "> | | **Baker** | [Clerk][c] |\n> |-|-|-|\n> | `Bake` | _yes_ | |\n> | [Sell](s.md) | | ![yes](y.png) |\n\n[c]: c.md",
                "| | | |\n|-|-|-|\n| Task | Baker | Clerk |\n| <b>Bake</b> | &check; | <br> |\n| Sell | &nbsp; | [x] |",
                "| Task | Role |\n|-|-|\n| Bake | Baker |\n| Sell | Clerk |"
            })
    void aTableIsFoundAmidProseAndReadAsItIsShown(String text) throws IOException {
        assertThat(markdown(text)).isEqualTo(PLAIN);
        assertThat(result.warnings()).isEmpty();
        assertThat(read("no-ending", text.replace("\n", "\r\n").getBytes(UTF_16)))
                .isEqualTo(PLAIN);
    }

    @Test
    void labelsKeepPlaceholdersAndPipesAndASuperscriptIsAFootnote() throws IOException {
        assertThat(markdown("## Who\n| Path | A |\n|-|-|\n| /users/<id> \\| `a\\|b` | ✓<sup>1</sup> |"))
                .isEqualTo("[A] /users/<id> | a|b:x(A: ✓(1))");
        assertThat(result.grid().title()).isEqualTo("Who");
    }

    @Test
    void severalGridsAreListedAndAFlagChooses() throws IOException {
        String text = "# Shop\n" + TABLE + "\n## Office\n" + TABLE.replace("Bake ", "File ") + "\n" + TABLE;
        assertThat(refused(text)).contains("--table", "1: line 2, under \"Shop\"", "2: line 8, under \"Office\"");
        with().table("2");
        assertThat(markdown(text)).contains("File:x.");
        with().table("shop");
        assertThat(markdown(text)).isEqualTo(PLAIN);
        with().table("Office");
        assertThat(refused(text)).contains("Several tables are called", "3: line 13");
        assertThat(refusal("Task,A;Bake,x")).contains("Leave out --table");
    }

    @Test
    void theOnlyGridAmongTablesIsTakenAndTheOthersAreListed() throws IOException {
        assertThat(markdown("| Sign | Meaning |\n|-|-|\n| ✓ | may do it |\n\n" + TABLE))
                .isEqualTo(PLAIN);
        assertThat(warnings()).contains("Only table 2 is read", "\"Sign\", \"Meaning\"");
    }

    @Test
    void nothingThatAPageWouldHideIsLostInSilence() throws IOException {
        assertThat(refused("Text\n\n" + TABLE + "| Mop | | | ✓ |")).contains("line 7", "more cells");
        assertThat(refused(TABLE + "| Mop | ![](tick.png) | <span class=\"no\"></span> |\n| Dry | ~~✓~~ | |"))
                .contains("\"tick.png\" in line 5", "<span class", "\"~~✓~~\" in line 6");
        assertThat(markdown(TABLE + "\n| Mop | ✓ | |")).isEqualTo(PLAIN);
        assertThat(warnings()).contains("belong to no table", "line 6");
        assertThat(markdown(TABLE + "Right below.")).isEqualTo(PLAIN);
        assertThat(warnings()).contains("left out as prose", "line 5");
        assertThat(markdown(TABLE + "Mop |")).endsWith("Mop:..");
        with().skipRow(4);
        assertThat(markdown(TABLE)).isEqualTo("[Baker, Clerk] Bake:x.");
    }

    @Test
    void proseIsNoTableAndAQuotedTableIsACell() throws IOException {
        assertThat(refused("Bakers, clerks, and porters\nbake, x, x")).contains("no Markdown table", "--delimiter");
        assertThat(read("Task,A,Note;Bake,x,\";;" + TABLE + ";\"")).startsWith("[A] Bake:x(| Task");
        with().delimiter(',');
        assertThat(markdown("Task,A\nBake,x")).isEqualTo("[A] Bake:x");
    }

    @Test
    void withoutTheParserOnlyMarkdownIsRefused(@TempDir Path folder) throws Exception {
        URL[] path = Stream.of(TableImport.class, Grid.class, Lazy.class, CsvReader.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Object reader =
                    bare.loadClass(TableImport.class.getName()).getConstructor().newInstance();
            Method read = reader.getClass().getMethod("read", Path.class);
            assertThat(read.invoke(reader, Files.writeString(folder.resolve("t.csv"), "Task,A\nBake,x")))
                    .isNotNull();
            assertThatThrownBy(() -> read.invoke(reader, Files.writeString(folder.resolve("t.md"), TABLE)))
                    .cause()
                    .hasMessageContaining("needs org.commonmark:commonmark-ext-gfm-tables");
        }
    }
}
