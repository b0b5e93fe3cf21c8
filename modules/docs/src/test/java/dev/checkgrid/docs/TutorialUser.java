package dev.checkgrid.docs;

import static org.awaitility.Awaitility.await;

import java.awt.Frame;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.accessibility.AccessibleComponent;
import javax.accessibility.AccessibleContext;
import javax.swing.SwingUtilities;
import org.awaitility.core.ConditionFactory;

/** Runs in the tutorial's own process: starts its editor, clicks what the arguments name with a real mouse, and closes the window. */
final class TutorialUser {
    private TutorialUser() {}

    public static void main(String[] names) throws Exception {
        try {
            Class.forName("example.Editor").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
            Robot mouse = new Robot();
            for (String name : names) {
                click(mouse, name);
            }
            System.out.println(onUi(() -> parts().map(AccessibleContext::getAccessibleName)
                    .filter(name -> name != null && name.matches("(?!all rows)[^,]*, (Clerk|Manager), checked.*"))
                    .count()));
            Frame frame = Frame.getFrames()[0];
            SwingUtilities.invokeLater(() -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
        } catch (RuntimeException failure) {
            System.out.println(failure);
            System.exit(1);
        }
    }

    private static void click(Robot mouse, String name) {
        ConditionFactory patiently = await().atMost(Duration.ofMinutes(1)).ignoreExceptions();
        // A window counts as showing before the screen has it, and before it is laid out.
        patiently.until(() -> {
            Point middle = onUi(() -> middleOf(name));
            mouse.mouseMove(middle.x, middle.y);
            mouse.waitForIdle();
            return onUi(() -> Frame.getFrames()[0].getMousePosition(true) != null && middle.equals(middleOf(name)));
        });
        List<String> before = onUi(TutorialUser::boxes);
        mouse.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        mouse.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        patiently.until(() -> !onUi(TutorialUser::boxes).equals(before));
    }

    private static List<String> boxes() {
        return parts().map(part -> String.valueOf(part.getAccessibleName()))
                .filter(name -> name.contains(", Clerk, "))
                .toList();
    }

    private static Point middleOf(String name) {
        AccessibleComponent part = parts().filter(
                        each -> String.valueOf(each.getAccessibleName()).startsWith(name))
                .filter(each -> each.getAccessibleComponent().isShowing())
                .findFirst()
                .orElseThrow()
                .getAccessibleComponent();
        Point corner = part.getLocationOnScreen();
        return new Point(corner.x + part.getSize().width / 2, corner.y + part.getSize().height / 2);
    }

    private static Stream<AccessibleContext> parts() {
        return within(Frame.getFrames()[0].getAccessibleContext());
    }

    private static Stream<AccessibleContext> within(AccessibleContext part) {
        return Stream.concat(
                Stream.of(part),
                IntStream.range(0, part.getAccessibleChildrenCount())
                        .boxed()
                        .flatMap(i -> within(part.getAccessibleChild(i).getAccessibleContext())));
    }

    private static <T> T onUi(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).join();
    }
}
