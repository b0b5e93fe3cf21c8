package dev.checkgrid.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableCommandsTest {
    @TempDir
    private Path folder;

    private Path log;

    private Run importing(String table, String... flags) throws IOException {
        Path own = Files.createTempDirectory(folder, "import");
        log = own.resolve("log.jsonl");
        Path file = Files.writeString(own.resolve("table"), table);
        return Run.of(
                "",
                Stream.concat(Stream.of("import", file, log), Stream.of(flags)).toArray());
    }

    private String replay(String format) {
        return Run.of("", "replay", log, "--format", format).succeeded();
    }

    @Test
    void flagsSkipLinesAndDoWithoutAHeader() throws IOException {
        importing("Draft\nBake,1,0\nSell,0,1\nTotal,1,1\n", "--no-header", "--skip-row", "1,4")
                .succeeded();
        assertThat(replay("csv")).endsWith("Row,Column B,Column C\r\nBake,TRUE,FALSE\r\nSell,FALSE,TRUE\r\n");
        importing("Task,A\nBake,x\n", "--no-header", "--header-row", "1").failed(2, "contradict");
    }

    @Test
    void flagsChooseTheColumnsOfAJoinTable() throws IOException {
        String table = "who,what,may\nBaker,oven,t\nClerk,oven,f\n";
        assertThat(importing(table, "--rows-from", "what", "--columns-from", "who", "--values-from", "may")
                        .succeeded())
                .contains("\"what\" became the rows and \"who\" the columns");
        assertThat(replay("pairs")).endsWith("row,column,value\r\noven,Baker,TRUE\r\noven,Clerk,FALSE\r\n");
    }

    @Test
    void aFlagChoosesAMarkdownTable() throws IOException {
        String page = "# Shop\n|Task|A|\n|-|-|\n|Bake|x|\n# Office\n|Task|B|\n|-|-|\n|File|x|\n";
        importing(page).failed(1, "--table", "\"Shop\"", "\"Office\"");
        assertThat(log).doesNotExist();
        importing(page, "--table", "Office").succeeded();
        assertThat(replay("markdown")).isEqualTo("| Row | B |\n| --- | --- |\n| File | ✓ |\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pairs", "markdown"})
    void whatReplayWritesImportsBack(String format) throws IOException {
        importing("Area,Task,A,B\nShop,=Bake,x,partial\nShop,*a|b*\u001b,,x\n").succeeded();
        String grid = replay("json");
        String written = replay(format);
        assertThat(written).doesNotContain("\u001b");
        assertThat(importing(written).err()).isEmpty();
        assertThat(replay("json")).isEqualTo(grid);
        Run.of("", "replay", log, "--format", format, "--trace").failed(2, "one grid");
    }

    @Test
    @Tag("slow")
    void aJoinTableOfAMillionLinesFitsIn512Megabytes() throws Exception {
        try (BufferedWriter out = Files.newBufferedWriter(folder.resolve("pairs.csv"))) {
            out.write("id,role,permission,granted\n");
            for (int line = 0; line < 1_000_000; line++) {
                out.write(new UUID(7, line) + ",r" + line / 20_000 + ",p" + line % 20_000
                        + (line % 4 == 0 ? ",f\n" : ",t\n"));
            }
        }
        assertThat(Run.ofJava(folder, "-Xmx512m", Main.class.getName(), "import", "pairs.csv", "out.jsonl")
                        .succeeded())
                .startsWith("20,000 rows, 50 columns, 750,000 cells on.");
    }

    @Test
    void aFlagMakesATextAbsentAndTheSummarySaysSo() throws IOException {
        assertThat(importing("Task,A,B\nBake,x,N/A\nSell,,x\n", "--absent", "N/A")
                        .succeeded())
                .contains("absent");
        assertThat(replay("csv")).endsWith("Bake,TRUE,absent\r\nSell,FALSE,TRUE\r\n");
    }
}
