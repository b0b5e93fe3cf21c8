package dev.checkgrid.web;

import static dev.checkgrid.web.Browser.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Cell;
import io.vavr.control.Try;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** The element as a field of a host's form, and of a React page. */
class FormInBrowserTest extends InChromium {
    private static final Grid CHANNELS = Grid.builder()
            .columns("Mail", "SMS")
            .rows("News", "Alerts")
            .requiresColumns("SMS", "Mail")
            .build();

    private void open(String path) {
        node = new Node(request -> Access.form(CHANNELS));
        user.open(node.url(path));
    }

    private static void pressInPage(String selector) {
        user.click(user.driver.findElement(By.cssSelector(selector)));
    }

    private static void hasValue(String value) {
        eventually(() -> assertThat(user.<String>run("return new FormData(root.host.form).get('channels')"))
                .isEqualTo(value));
    }

    @Test
    void itIsSubmittedAndResetWithItsFormAndDisabledWithItsFieldset() {
        open("/form");
        user.click("Alerts, SMS");
        hasValue("on:News/Mail,Alerts/Mail,Alerts/SMS");
        pressInPage("[type=reset]");
        hasValue("on:News/Mail");

        user.run("document.querySelector('fieldset').disabled = true");
        user.click("News, Mail");
        hasValue(null);
        user.run("document.querySelector('fieldset').disabled = false");
        user.click("News, SMS");
        hasValue("on:News/Mail,News/SMS");
        pressInPage("[type=submit]");

        eventually(() -> assertThat(user.driver.getCurrentUrl()).contains("/sent?channels="));
        String sent = URLDecoder.decode(user.driver.getCurrentUrl().replaceFirst(".*=", ""), UTF_8);
        assertThat(FormValue.read(CHANNELS, sent)).containsExactly(new Cell("News", "Mail"), new Cell("News", "SMS"));
    }

    @Test
    void aFormIsNotSubmittedWhileAClickHasNoAnswer() throws Exception {
        open("/form");
        CountDownLatch answer = new CountDownLatch(1);
        node.filter = (request, response, chain) -> {
            Try.run(answer::await).get();
            chain.doFilter(request, response);
        };
        user.click("News, Mail");
        user.find("[aria-busy]");
        assertThat(user.<Boolean>run("return root.host.form.checkValidity()")).isFalse();
        answer.countDown();
        hasValue("on:");
        assertThat(user.<Boolean>run("return root.host.form.checkValidity()")).isTrue();
    }

    @Test
    void aSubmittedValueIsHeldToTheRules() {
        assertThatThrownBy(() -> FormValue.read(CHANNELS, "on:News/SMS")).hasMessageContaining("does not fit");
        assertThatThrownBy(() -> FormValue.read(CHANNELS, "on:Secrets/Mail")).hasMessageContaining("Secrets");
        assertThatThrownBy(() -> FormValue.read(CHANNELS, "on:News")).hasMessageContaining("is no cell");
        assertThatThrownBy(() -> FormValue.read(CHANNELS, null)).hasMessageContaining("Keep the cells that you had");
        Grid odd = Grid.builder().columns("a/b,\"c\"").rows("<ü> +").build();
        List<Cell> cells = List.of(new Cell("<ü> +", "a/b,\"c\""));
        assertThat(FormValue.read(odd, FormValue.write(cells))).isEqualTo(cells);
    }

    @Test
    void aReactPageKeepsItsValue() throws Exception {
        Path esbuild = Path.of("node_modules/.bin/esbuild");
        assumeFalse(Files.notExists(esbuild), "This test needs React: run npm install in modules/web.");
        assertThat(new ProcessBuilder(
                                esbuild.toString(),
                                "src/example/settings-page.tsx",
                                "--bundle",
                                "--minify",
                                "--format=esm",
                                "--outfile=target/react.js",
                                "--log-level=error")
                        .redirectErrorStream(true)
                        .start()
                        .waitFor())
                .isZero();
        open("/react");
        user.click("News, SMS");
        eventually(
                () -> assertThat(user.driver.findElement(By.tagName("output")).getText())
                        .isEqualTo("on:News/Mail,News/SMS"));
        pressInPage("main > button");
        user.sees("""
            . .. All
            . .. News
            . .. Alerts
            """);
    }
}
