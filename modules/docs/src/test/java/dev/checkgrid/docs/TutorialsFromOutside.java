package dev.checkgrid.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.net.PortProber;

/**
 * Follows both tutorials in an empty folder, with the files and commands that their pages give. They need the installed libraries, so
 * {@code .ci/outside} runs this, and {@code mvn verify} does not.
 */
@Tag("window")
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class TutorialsFromOutside {
    private static final Pattern FILE =
            Pattern.compile("(?s)(?:[Cc]reate|Replace)\\s+`([^`]+)`:\\n\\n```\\w+\\n(.*?)```");

    @TempDir
    private Path project;

    /** Writes the files that a page has given before one of its headings. */
    private void followUpTo(String page, String heading) throws IOException {
        String text = Files.readString(Path.of(page));
        for (MatchResult file : FILE.matcher(text.substring(0, text.indexOf("\n## " + heading)))
                .results()
                .toList()) {
            Files.createDirectories(project.resolve(file.group(1)).getParent());
            Files.writeString(project.resolve(file.group(1)), file.group(2));
        }
    }

    private ProcessBuilder shell(String command) {
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", command)
                .directory(project.toFile())
                .redirectErrorStream(true);
        shell.environment().put("MAVEN_OPTS", "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"));
        return shell;
    }

    /** Returns what a command prints, without Maven's colours. */
    private String outputOf(ProcessBuilder command) throws IOException {
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).replaceAll("\\e\\[\\d*m", "");
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    /** Runs the page's command with a user at the window, and returns how many cells they leave checked. */
    private int edit(String... clicks) throws IOException {
        String user = Stream.of(TutorialUser.class, Awaitility.class, org.hamcrest.Matcher.class)
                .map(type ->
                        type.getProtectionDomain().getCodeSource().getLocation().getPath())
                .collect(joining(File.pathSeparator));
        Path pom = project.resolve("pom.xml");
        String own = Files.readString(pom);
        Files.writeString(
                pom,
                own.replace(
                        "%classpath example.${main}",
                        "%classpath" + File.pathSeparator + user + " " + TutorialUser.class.getName() + " \""
                                + String.join("\" \"", clicks) + "\""));
        String output = outputOf(shell(Manual.blocks("tutorial.md", "sh").get(0)));
        Files.writeString(pom, own);
        return Integer.parseInt(output.strip());
    }

    @Test
    void aGridInAWindowIsStoredUndoneAfterARestartAndReplayed() throws IOException {
        followUpTo("tutorial.md", "4.");
        assertThat(edit("Refund orders, Clerk")).isEqualTo(5);
        followUpTo("tutorial.md", "5.");
        assertThat(edit("Refund orders, Clerk", "Change prices, Clerk")).isEqualTo(6);
        assertThat(edit("Undo")).isEqualTo(5);
        followUpTo("tutorial.md", "Where");
        assertThat(outputOf(shell(Manual.blocks("tutorial.md", "sh").get(2))))
                .isEqualTo(Manual.blocks("tutorial.md", "text").get(0));
    }

    @Test
    void aClickInTheEditorOpensASpringEndpointForGood() throws IOException {
        followUpTo("tutorial-spring.md", "Where");
        List<String> commands = Manual.blocks("tutorial-spring.md", "sh");
        int port = PortProber.findFreePort();
        ProcessBuilder server = shell(commands.get(0))
                .redirectOutput(project.resolve("server.log").toFile());
        server.environment().put("SERVER_PORT", "" + port);
        ProcessBuilder curl = shell(commands.get(1).replace("8080", "" + port).replace("curl", "curl -s"));
        String granted = Manual.blocks("tutorial-spring.md", "text").get(0);

        Process running = server.start();
        ChromeDriver browser = Chromium.start();
        try {
            Chromium.patiently().until(() -> outputOf(curl).contains("403"));
            browser.get("http://localhost:" + port + "/checkgrid/");
            browser.findElement(By.name("username")).sendKeys("admin");
            browser.findElement(By.name("password")).sendKeys("secret", Keys.ENTER);
            Chromium.inGrid(browser, "[aria-label='View reports, Clerk']").click();
            Chromium.patiently().until(() -> outputOf(curl).equals(granted));
            Chromium.inGrid(browser, "[data-do=history]").click();
            Chromium.patiently()
                    .until(() ->
                            Chromium.inGrid(browser, "[part~=panel]").getText().matches("(?s).*admin.*"));
            stop(running);
            running = server.start();
            Chromium.patiently().until(() -> outputOf(curl).equals(granted));
        } finally {
            browser.quit();
            stop(running);
        }
    }

    private static void stop(Process maven) {
        List<ProcessHandle> all =
                Stream.concat(maven.descendants(), Stream.of(maven.toHandle())).toList();
        all.forEach(ProcessHandle::destroy);
        Chromium.patiently()
                .until(() -> all.stream()
                        .noneMatch(process -> process.info().command().isPresent()));
    }
}
