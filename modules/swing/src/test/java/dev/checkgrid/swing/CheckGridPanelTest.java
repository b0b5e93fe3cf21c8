package dev.checkgrid.swing;

import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.scenario.GuestScenarios;
import dev.checkgrid.scenario.ToolkitDriver;
import dev.checkgrid.view.ViewSettings;
import dev.checkgrid.view.ViewState;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleState;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.assertj.swing.edt.FailOnThreadViolationRepaintManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("window")
class CheckGridPanelTest extends GuestScenarios {
    private SwingDriver ui;

    @BeforeEach
    void start() {
        assumeFalse(GraphicsEnvironment.isHeadless(), "This test needs a real window, and there is no display.");
        FailOnThreadViolationRepaintManager.install();
        ui = new SwingDriver();
    }

    @AfterEach
    void stop() {
        if (ui != null) {
            ui.close();
        }
    }

    @Override
    protected ToolkitDriver ui() {
        return ui;
    }

    @Test
    void aChangeRepaintsOnlyItsCellAndItsHeaders() {
        show(Grid.builder().columns("A", "B").rows("1", "2", "3").build());
        ui.settle();
        Viewport viewport = ui.viewport();
        List<Rect> dirty = new CopyOnWriteArrayList<>();
        RepaintManager.setCurrentManager(new RepaintManager() {
            @Override
            public void addDirtyRegion(JComponent component, int x, int y, int width, int height) {
                if (component == viewport) {
                    dirty.add(new Rect(x, y, width, height));
                }
                super.addDirtyRegion(component, x, y, width, height);
            }
        });
        store.dispatch(Events.toggle("3", "B"));
        eventually(() -> assertThat(dirty)
                .containsExactlyInAnyOrder(
                        tile(2, 1).bounds(),
                        tile(2, HEADER).bounds(),
                        tile(HEADER, 1).bounds(),
                        tile(HEADER, HEADER).bounds()));
    }

    @Test
    void aLongTooltipWrapsAndStaysText() {
        String help = "Lets <b>R&amp;D</b> see an <img src=x> order. ".repeat(6).strip();
        show(Grid.builder().columns("A").rows("1").build());
        dress(ViewSettings.builder().rowHelp("1", help));
        pointAt(tile(0, HEADER).caption().bounds());
        eventually(() -> assertThat(ui.tooltip()).isEqualTo("1: " + help));
        assertThat(ui.tooltipWidth()).isLessThan(500);
    }

    @Test
    void aBoundBoxIsRepaintedWhenItTurnsMixed() {
        show(Grid.builder().columns("A").rows("1", "2").build());
        AtomicBoolean repainted = new AtomicBoolean();
        SwingDriver.run(() -> {
            JCheckBox all = new JCheckBox() {
                @Override
                public void repaint() {
                    repainted.set(true);
                }
            };
            SwingBindings.bind(all, store, Area.all());
        });
        ui.settle();
        repainted.set(false);
        store.dispatch(Events.toggle("1", "A"));
        await().untilTrue(repainted);
    }

    @Test
    void aScreenReaderHearsOfTheFocusAndCanClick() {
        show(permissions());
        AccessibleContext grid = SwingDriver.get(ui.viewport()::getAccessibleContext);
        AtomicReference<AccessibleContext> active = new AtomicReference<>();
        grid.addPropertyChangeListener(change -> {
            if (change.getPropertyName().equals(AccessibleContext.ACCESSIBLE_ACTIVE_DESCENDANT_PROPERTY)) {
                active.set(((Accessible) change.getNewValue()).getAccessibleContext());
            }
        });
        keys("UP");
        await().until(() -> active.get() != null);
        assertThat(SwingDriver.get(active.get()::getAccessibleStateSet).toArray())
                .contains(AccessibleState.INDETERMINATE, AccessibleState.FOCUSED);
        SwingDriver.run(() -> active.get().getAccessibleAction().doAccessibleAction(0));
        assertThat(store.snapshot().header(Area.column("read"))).isEqualTo(ON);
    }

    /** The pictures stay in the build folder, for a person to look at. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "com.formdev.flatlaf.FlatLightLaf",
                "com.formdev.flatlaf.FlatDarkLaf",
                "javax.swing.plaf.nimbus.NimbusLookAndFeel",
                "javax.swing.plaf.metal.MetalLookAndFeel"
            })
    void everyLookAndFeelDrawsThreeStatesApartAtTwiceTheScale(String lookAndFeel) throws IOException {
        show(permissions());
        store.dispatch(Events.set("dev", "beta", ON));
        store.dispatch(Events.set("qa", "beta", MIXED));
        store.dispatch(Events.set("guest", "write", ON));
        try {
            SwingDriver.run(() -> {
                UIManager.setLookAndFeel(lookAndFeel);
                SwingUtilities.updateComponentTreeUI(SwingUtilities.getRoot(ui.panel()));
                ui.panel().showAsSwitches("write");
                ui.panel().setViewState(ViewState.initial().withStarred("bot", true));
            });
            click(1, 0);
            pointAt(tile(2, 1).box());
            BufferedImage cells = paint(ui.viewport());
            assertThat(Stream.of(3, 4, 5)
                            .map(line -> pixels(cells, tile(line, 2).box())))
                    .doesNotHaveDuplicates();
            assertThat(pixels(cells, tile(0, 2).box()))
                    .isEqualTo(pixels(cells, tile(5, 2).box()));
            ImageIO.write(paint(ui.panel()), "png", new File("target", lookAndFeel + ".png"));
        } finally {
            SwingDriver.run(() -> UIManager.setLookAndFeel(UIManager.getCrossPlatformLookAndFeelClassName()));
        }
    }

    private static BufferedImage paint(JComponent component) {
        return SwingDriver.get(() -> {
            BufferedImage image =
                    new BufferedImage(2 * component.getWidth(), 2 * component.getHeight(), BufferedImage.TYPE_INT_RGB);
            Graphics2D g = image.createGraphics();
            g.scale(2, 2);
            component.paint(g);
            return image;
        });
    }

    private static int pixels(BufferedImage image, Rect rect) {
        return Arrays.hashCode(image.getRGB(
                2 * rect.x(), 2 * rect.y(), 2 * rect.width(), 2 * rect.height(), null, 0, 2 * rect.width()));
    }

    @Test
    void aMessageAndTheLabelsFollowTheThemeAndTheEnabledState() {
        show(permissions());
        click(0, 0);
        eventually(() -> assertThat(ui.message()).isNotEmpty());
        try {
            SwingDriver.run(() -> {
                UIManager.setLookAndFeel("com.formdev.flatlaf.FlatDarkLaf");
                SwingUtilities.updateComponentTreeUI(SwingUtilities.getRoot(ui.panel()));
            });
            ui.settle();
            BufferedImage panel = paint(ui.panel());
            assertThat(new Color(panel.getRGB(panel.getWidth() - 4, panel.getHeight() - 4)).getBlue())
                    .isLessThan(100);
            Rect label = tile("guest", null).caption().bounds();
            int enabled = pixels(paint(ui.viewport()), label);
            ui.setEnabled(false);
            assertThat(pixels(paint(ui.viewport()), label)).isNotEqualTo(enabled);
        } finally {
            SwingDriver.run(() -> UIManager.setLookAndFeel(UIManager.getCrossPlatformLookAndFeelClassName()));
        }
    }

    @Test
    void rightToLeftPaintsEachBoxWhereItIsClicked() {
        show(numbered(2));
        ui.setRightToLeft();
        Rect box = tile("r01", "B").box();
        Rect mirrored =
                new Rect(SwingDriver.get(ui.viewport()::getWidth) - box.right(), box.y(), box.width(), box.height());
        int off = pixels(paint(ui.viewport()), mirrored);
        store.dispatch(Events.toggle("r01", "B"));
        sees("~ .~ All\n. .. r00\n~ .x r01\n");
        assertThat(pixels(paint(ui.viewport()), mirrored)).isNotEqualTo(off);
    }

    @Test
    void aColumnIsDrawnWithIconsAndThenWithCheckBoxesAgain() {
        show(numbered(2));
        Rect box = tile("r01", "B").box();
        int plain = pixels(paint(ui.viewport()), box);
        SwingDriver.run(() -> ui.panel().showAsIcons("B", state -> UIManager.getIcon("FileView.directoryIcon")));
        assertThat(pixels(paint(ui.viewport()), box)).isNotEqualTo(plain);
        SwingDriver.run(() -> ui.panel().showAsCheckBoxes("B"));
        assertThat(pixels(paint(ui.viewport()), box)).isEqualTo(plain);
        assertThat(SwingDriver.get(ui.panel()::getStore)).isSameAs(store);
    }

    @Test
    void aButtonAndAnActionRedo() {
        show(numbered(2));
        Stream.of(Events.toggleColumn("A"), Events.toggleColumn("B"), Events.undo(), Events.undo())
                .forEach(store::dispatch);
        SwingDriver.run(() -> {
            JButton bound = new JButton("Redo");
            SwingBindings.bindRedo(bound, store);
            bound.doClick(0);
            new JButton(SwingBindings.redoAction(store)).doClick(0);
        });
        assertThat(checked()).hasSize(4);
    }

    @Test
    void anUndoFromAButtonIsBroughtIntoView() {
        show(numbered(60));
        store.dispatch(Events.toggle("r59", "A"));
        javax.swing.Action undo = SwingDriver.get(() -> SwingBindings.undoAction(store));
        SwingDriver.run(() -> new JButton(undo).doClick(0));
        assertThat(tile("r59", "A").state()).isEqualTo(State.OFF);
    }
}
