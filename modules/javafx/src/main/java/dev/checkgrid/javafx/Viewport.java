package dev.checkgrid.javafx;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Display;
import dev.checkgrid.presenter.Geometry;
import dev.checkgrid.presenter.Input;
import dev.checkgrid.presenter.Mode;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.RecentInput;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Wording;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The one focusable part of the grid. It keeps a node for each visible tile, and reuses them as it scrolls. */
final class Viewport extends Region {
    private final Presenter presenter;
    private final Map<String, Function<State, Node>> styles = new HashMap<>();
    private final Map<Spot, TileNode> nodes = new HashMap<>();
    private final Deque<TileNode> spare = new ArrayDeque<>();
    private final Region headerBand = part(new Region(), "header-band", 1);
    private final Region dropMark = part(new Region(), "drop-mark", -8);
    private final Label placeholder = part(new Label(), "placeholder", 0);

    private final Tooltip tooltip = new Tooltip();
    private final MenuDismissal menus = new MenuDismissal(this);
    private final RecentInput recent = InputWatch.of(this);
    private final CellMenu ownMenu;
    private final Runnable afterLayout;
    private Display display;
    private List<Label> tags = List.of();
    private boolean menuHasTarget = true;

    Viewport(Presenter presenter) {
        this.presenter = presenter;
        display = presenter.display();
        afterLayout = presenter::markPainted;
        ownMenu = new CellMenu(presenter, this);
        getStyleClass().add("viewport");
        getChildren().addAll(headerBand, dropMark, placeholder);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TABLE_VIEW);

        tooltip.setWrapText(true);
        tooltip.setMaxWidth(480);
        // The placeholder gets its font from CSS, as every caption does.
        placeholder
                .fontProperty()
                .addListener((font, was, is) -> presenter.accept(new Input.Measured(new FontRuler(is))));
        sceneProperty().addListener((scene, was, is) -> {
            if (was != null) {
                was.removePostLayoutPulseListener(afterLayout);
            }
            if (is != null) {
                is.addPostLayoutPulseListener(afterLayout);
            }
        });
        listen();
    }

    private static <T extends Region> T part(T node, String styleClass, int depth) {
        node.getStyleClass().add(styleClass);
        node.setManaged(false);
        node.setMouseTransparent(true);
        node.setViewOrder(depth);
        return node;
    }

    private void listen() {
        // A filter, so that a tooltip that this move installs hears of the move too.
        addEventFilter(
                MouseEvent.MOUSE_MOVED,
                mouse ->
                        presenter.accept(new Input.Moved((int) mouse.getX(), (int) mouse.getY(), mouse.isShiftDown())));
        setOnMouseExited(mouse -> presenter.accept(new Input.Left()));
        setOnMouseDragged(mouse -> presenter.accept(new Input.Dragged((int) mouse.getX(), (int) mouse.getY())));
        setOnMousePressed(mouse -> {
            requestFocus();
            if (mouse.getButton() != MouseButton.PRIMARY || mouse.isPopupTrigger()) {
                menuHasTarget = presenter.point((int) mouse.getX(), (int) mouse.getY());
            } else if (!menus.dismiss() && !recent.isClickMeantElsewhere()) {
                presenter.press((int) mouse.getX(), (int) mouse.getY(), mouse.isShiftDown(), mouse.isSynthesized());
            }
        });
        addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, menu -> {
            // A long touch comes without such a press.
            if (!menu.isKeyboardTrigger()
                    && !(menuHasTarget && presenter.point((int) menu.getX(), (int) menu.getY()))) {
                menu.consume();
            } else {
                ownMenu.offer(menu.getX(), menu.getY());
            }
            menuHasTarget = true;
        });
        setOnMouseReleased(mouse -> {
            if (mouse.getButton() == MouseButton.PRIMARY) {
                presenter.accept(new Input.Released(mouse.getClickCount()));
            }
        });
        setOnKeyPressed(key -> {
            String name = key.getCode().name().replaceFirst("^KP_", "");
            if (recent.isKeyHeld()
                    || presenter.accept(
                            new Input.Key(name, key.isShortcutDown(), key.isShiftDown(), key.isAltDown()))) {
                key.consume();
            }
        });
    }

    /** Asks for the menu at the focus, as the menu key does. */
    void openMenu() {
        Rect focus = display.geometry().boundsOf(display.focusSpot());
        Point2D at = new Point2D(
                Math.max(0, Math.min(focus.centerX(), getWidth())), Math.max(0, Math.min(focus.bottom(), getHeight())));
        Point2D inScene = localToScene(at);
        Point2D onScreen = localToScreen(at);
        requestFocus();
        fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                inScene.getX(),
                inScene.getY(),
                onScreen.getX(),
                onScreen.getY(),
                true,
                null));
    }

    void setIcons(String column, @Nullable Function<State, Node> icons) {
        styles.compute(column, (id, old) -> icons);
        render(display);
    }

    Picture picture() {
        return display.picture();
    }

    boolean isPainted() {
        return presenter.isPainted();
    }

    void render(Display next) {
        Display old = display;
        display = next;
        Picture picture = next.picture();
        Geometry geometry = next.geometry();
        for (Spot spot : List.copyOf(nodes.keySet())) {
            if (!picture.tiles().containsKey(spot)) {
                spare.push(requireNonNull(nodes.remove(spot)));
            }
        }
        picture.tiles()
                .forEach((spot, tile) -> nodes.computeIfAbsent(spot, unused -> spareNode())
                        .show(tile, tile.isCell() ? styles.get(tile.target().column()) : null, geometry.unit()));
        spare.forEach(node -> node.setVisible(false));

        Rect all = geometry.viewport();
        int header = geometry.headerHeight();
        TileNode.place(headerBand, new Rect(0, 0, all.width(), header), 0, 0);
        TileNode.place(placeholder, new Rect(0, header, all.width(), 4 * geometry.unit()), 0, 0);
        TileNode.place(dropMark, picture.drop(), 0, 0);
        placeholder.setText(picture.emptiness());
        pseudoClassStateChanged(
                PseudoClass.getPseudoClass("asking"), next.mode().is(Mode.Flag.ASKING));
        if (!picture.tags().equals(old.picture().tags())) {
            showTags(picture.tags());
        }
        showTooltip(next.tooltip().orElse(""));
        setAccessibleText(Wording.name(next.content().snapshot()));
        if (!geometry.preferredSize().equals(old.geometry().preferredSize())) {
            requestLayout();
        }
        if (!presenter.isPainted()) {
            Platform.requestNextPulse();
        }
        if (!old.focusSpot().equals(next.focusSpot())) {
            notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
        }
    }

    private void showTags(List<Picture.NameTag> wanted) {
        getChildren().removeAll(tags);
        tags = wanted.stream()
                .map(tag -> {
                    Label label = part(new Label(tag.author()), "name-tag", -8);
                    TileNode.place(label, tag.bounds(), 0, 0);
                    return label;
                })
                .toList();
        getChildren().addAll(tags);
    }

    private TileNode spareNode() {
        if (spare.isEmpty()) {
            spare.push(new TileNode(presenter));
            getChildren().add(spare.element());
        }
        return spare.pop();
    }

    private void showTooltip(String text) {
        if (!text.equals(tooltip.getText())) {
            tooltip.hide();
            tooltip.setText(text);
            Tooltip.uninstall(this, tooltip);
            if (!text.isEmpty()) {
                Tooltip.install(this, tooltip);
            }
        }
    }

    @Override
    protected void layoutChildren() {
        setClip(new Rectangle(getWidth(), getHeight()));
        presenter.accept(new Input.Resized((int) getWidth(), (int) getHeight()));
    }

    @Override
    protected double computePrefWidth(double height) {
        return display.geometry().preferredSize().width();
    }

    @Override
    protected double computePrefHeight(double width) {
        return display.geometry().preferredSize().height();
    }

    @Override
    protected double computeMinWidth(double height) {
        return display.geometry().minimumSize().width();
    }

    @Override
    protected double computeMinHeight(double width) {
        return display.geometry().minimumSize().height();
    }

    /** The first row and column are the headers, since those are checkboxes too. */
    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case ROW_COUNT -> display.content().rows().size() + 1;
            case COLUMN_COUNT -> display.content().columns().size() + 1;
            case FOCUS_ITEM -> nodes.get(display.focusSpot());
            case CELL_AT_ROW_COLUMN -> nodes.get(new Spot((Integer) parameters[0] - 1, (Integer) parameters[1] - 1));
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }
}
