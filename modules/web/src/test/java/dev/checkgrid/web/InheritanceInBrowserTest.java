package dev.checkgrid.web;

import static dev.checkgrid.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Row;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Roles that inherit, under a real mouse and keyboard. */
class InheritanceInBrowserTest extends InChromium {
    @BeforeEach
    void showAFamily() {
        show(Grid.builder()
                .columns("Viewer", "Editor")
                .rows(
                        Row.of("View").withOn("Viewer"),
                        Row.of("Edit").withOn("Editor"),
                        Row.of("Export").withOn("Viewer"),
                        Row.of("Pay"))
                .inherit(Inheritance.of("Editor", "Viewer").withExcept("Export")));
    }

    @Test
    void theFourStatesHaveShapesAndWordsOfTheirOwn() {
        List<String> boxes = List.of("View, Editor", "Edit, Editor", "Export, Editor", "Pay, Editor");

        assertThat(boxes.stream().map(name -> user.box(name).getAttribute("aria-description")))
                .containsExactly("inherited from Viewer", "granted here", "an exception", null);
        assertThat(boxes.stream()
                        .map(name -> user.<String>run(
                                "const sign = getComputedStyle(arguments[0].parentElement, '::before'); return sign.clipPath + sign.borderRadius",
                                user.box(name))))
                .doesNotHaveDuplicates();
        assertThat(user.beside("all rows, Editor", "parents").getText()).isEqualTo("extends Viewer");
        user.pointAt(user.box("Pay, Viewer"));
        eventually(() -> assertThat(user.names("[data-previewed]")).contains("Pay, Editor"));
    }

    @Test
    void theMenuKeepsOrInheritsACellARangeAndARoleAndTheFilterShowsTheOverrides() {
        choose("View, Editor", "override");
        user.reads("One box now keeps its value");
        user.chord(Keys.SHIFT, Keys.DOWN);
        user.chord(Keys.SHIFT, Keys.F10);
        user.click(user.find(":popover-open [data-choice=follow]"));
        user.reads("2 boxes now use the inherited value");

        user.find("select").sendKeys("Overrides");
        eventually(() -> assertThat(user.text(".matches")).isEqualTo("1 of 4"));
        choose("all matching rows, Editor", "follow");
        hasOn("Editor", "View", "Export");
    }

    private void choose(String box, String choice) {
        user.hands().contextClick(user.box(box)).perform();
        user.click(user.find(":popover-open [data-choice=" + choice + "]"));
    }
}
