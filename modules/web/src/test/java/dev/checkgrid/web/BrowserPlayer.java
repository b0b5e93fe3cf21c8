package dev.checkgrid.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.scenario.Player;
import dev.checkgrid.store.GridStore;
import io.vavr.control.Try;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Plays on the element, with real input. The page loads {@code watch.js} before it. */
final class BrowserPlayer implements Player, AutoCloseable {
    private static final String SETTLED = """
            const {page, stale, loading, pending, waiting, copying} = window.loop.state;
            return window.errors.join() || (page.version === arguments[0] && !stale && !loading && !pending.length && !waiting.length && !copying);""";

    private static final String BOX = """
            const [row, column] = [...arguments].map((id) => id ?? undefined);
            return window.loop.screen.table.cellOf({row, column}).querySelector('.box');""";

    private final Browser user;
    private final Node node = new Node(request -> Access.edit(this.store).withAuthor("first"));
    private volatile GridStore store;

    /** A page may arrive while the button is down. In one browser it always does, so that this is not left to luck. */
    private final boolean slowHand;

    BrowserPlayer(Engine engine) {
        slowHand = engine == Engine.CHROMIUM;
        user = Try.of(() -> new Browser(engine))
                .onFailure(failure -> node.close())
                .get();
    }

    @Override
    public void show(GridStore shown) {
        user.driver.get("about:blank");
        store = shown;
        user.open(node.url("/?watch"));
        user.run("root.host.style.height = '40em'; root.querySelector('[role=grid]').focus()");
        settle();
    }

    /** A hand comes from elsewhere, and so has seen what others did to the box. */
    private Actions onto(Target box) {
        return user.hands().moveToLocation(1, 1).moveToElement(user.run(BOX, box.row(), box.column()));
    }

    @Override
    public void click(Target box, boolean shift) {
        Actions hands = (shift ? onto(box).keyDown(Keys.SHIFT) : onto(box)).clickAndHold();
        if (slowHand) {
            hands.perform();
            settle();
        }
        hands.release();
        (shift ? hands.keyUp(Keys.SHIFT) : hands).perform();
    }

    @Override
    public void clickName(String row) {
        user.click(user.<WebElement>run(
                "return window.loop.screen.table.cellOf({row: arguments[0]}).querySelector('.text')", row));
    }

    @Override
    public void drag(Target from, Target to) {
        onto(from)
                .clickAndHold()
                .moveToElement(user.run(BOX, to.row(), to.column()))
                .release()
                .perform();
    }

    @Override
    public void press(String chord) {
        List<CharSequence> keys = Stream.of(chord.split(" "))
                .<CharSequence>map(name -> name.length() == 1 ? name.toLowerCase(Locale.ROOT) : Keys.valueOf(name))
                .toList();
        Actions hands = user.hands();
        keys.forEach(hands::keyDown);
        IntStream.range(0, keys.size()).forEach(i -> hands.keyUp(keys.get(keys.size() - 1 - i)));
        hands.perform();
        settle();
    }

    @Override
    public void rightClick(Target box) {
        onto(box).contextClick().perform();
    }

    @Override
    public void pressButton(String name) {
        user.click(user.find(name.equals("undo") ? ".undo-step:not([hidden])" : "." + name));
    }

    @Override
    public void chooseItem(String label) {
        user.click(user.find(".menu:popover-open [data-choice="
                + label.toLowerCase(Locale.ROOT).replace("?", "") + "]"));
    }

    @Override
    public void search(String letters) {
        press("CONTROL F");
        user.keys(letters);
    }

    @Override
    public void settle() {
        Object settled = await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofSeconds(30))
                .until(() -> user.<Object>run(SETTLED, store.snapshot().version()), result -> !result.equals(false));
        assertThat(settled).isEqualTo(true);
    }

    @Override
    public String message() {
        return user.text(".message");
    }

    @Override
    public Area focus() {
        return new Target(user.run("return root.host.focused.row"), user.run("return root.host.focused.column")).area();
    }

    @Override
    public void close() {
        user.close();
        node.close();
    }
}
