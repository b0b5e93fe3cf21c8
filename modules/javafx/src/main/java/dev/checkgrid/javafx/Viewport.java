package dev.checkgrid.javafx;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Keys;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.Pointer;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Reading;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Spot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** The one focusable part of the grid. It keeps a node for each visible tile, and reuses them as it scrolls. */
final class Viewport extends Region {
    private final Presenter presenter;
    private final Map<String, Function<State, Node>> styles = new HashMap<>();
    private final Map<Spot, TileNode> nodes = new HashMap<>();
    private final Deque<TileNode> spare = new ArrayDeque<>();
    private final Region headerBand = part(new Region(), "header-band", 1);
    private final Region dropMark = part(new Region(), "drop-mark", -4);
    private final Label placeholder = part(new Label(), "placeholder", 0);
    private final Text ruler = new Text();
    private final Tooltip tooltip = new Tooltip();
    private Picture picture = Picture.BLANK;
    private Spot announced = new Spot(0, 0);

    Viewport(Presenter presenter) {
        this.presenter = presenter;
        getStyleClass().add("viewport");
        getChildren().addAll(headerBand, dropMark, placeholder);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TABLE_VIEW);
        setMinSize(0, 0);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(480);
        // The placeholder gets its font from CSS, as every caption does.
        placeholder.fontProperty().addListener((font, was, is) -> {
            presenter.measure();
            requestLayout();
        });
        listen(presenter.pointer());
    }

    private static <T extends Region> T part(T node, String styleClass, int depth) {
        node.getStyleClass().add(styleClass);
        node.setManaged(false);
        node.setMouseTransparent(true);
        node.setViewOrder(depth);
        return node;
    }

    private void listen(Pointer pointer) {
        setOnMouseMoved(mouse -> pointer.move((int) mouse.getX(), (int) mouse.getY(), mouse.isShiftDown()));
        setOnMouseExited(mouse -> pointer.leave());
        setOnMouseDragged(mouse -> pointer.drag((int) mouse.getX(), (int) mouse.getY()));
        setOnMousePressed(mouse -> {
            requestFocus();
            if (mouse.getButton() == MouseButton.PRIMARY && !mouse.isPopupTrigger()) {
                pointer.press((int) mouse.getX(), (int) mouse.getY(), mouse.isShiftDown());
            } else {
                pointer.point((int) mouse.getX(), (int) mouse.getY());
            }
        });
        setOnMouseReleased(mouse -> {
            if (mouse.getButton() == MouseButton.PRIMARY) {
                pointer.release(mouse.getClickCount());
            }
        });
        setOnKeyPressed(key -> {
            String name = key.getCode().name().replaceFirst("^KP_", "");
            if (Keys.press(presenter, new Keys.Chord(name, key.isShortcutDown(), key.isShiftDown(), key.isAltDown()))) {
                key.consume();
            }
        });
    }

    Bounds measure(String text, boolean bold) {
        Font font = placeholder.getFont();
        ruler.setFont(bold ? Font.font(font.getFamily(), FontWeight.BOLD, font.getSize()) : font);
        ruler.setText(text);
        return ruler.getLayoutBounds();
    }

    void setStyle(String column, @Nullable Function<State, Node> icons) {
        styles.compute(column, (id, old) -> icons);
        render();
    }

    Picture picture() {
        return picture;
    }

    void render() {
        picture = presenter.picture();
        Reading reading = presenter.reading();
        for (Spot spot : List.copyOf(nodes.keySet())) {
            if (!picture.tiles().containsKey(spot)) {
                spare.push(requireNonNull(nodes.remove(spot)));
            }
        }
        picture.tiles()
                .forEach((spot, tile) -> nodes.computeIfAbsent(spot, unused -> spareNode())
                        .show(
                                tile,
                                tile.isCell() ? styles.get(reading.columnId(spot)) : null,
                                presenter.geometry().unit()));
        spare.forEach(node -> node.setVisible(false));

        Rect all = presenter.geometry().viewport();
        int header = presenter
                .geometry()
                .boundsOf(new Spot(Spot.HEADER, Spot.HEADER))
                .bottom();
        TileNode.place(headerBand, new Rect(0, 0, all.width(), header), 0, 0);
        TileNode.place(
                placeholder,
                new Rect(0, header, all.width(), 4 * presenter.geometry().unit()),
                0,
                0);
        TileNode.place(dropMark, picture.drop(), 0, 0);
        placeholder.setText(picture.emptiness());
        showTooltip(presenter.pointer().tooltip().orElse(""));
        setAccessibleText(reading.name());
        if (!announced.equals(reading.focus())) {
            announced = reading.focus();
            notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
        }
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
        presenter.resize((int) getWidth(), (int) getHeight());
    }

    @Override
    protected double computePrefWidth(double height) {
        return presenter.geometry().preferredWidth();
    }

    @Override
    protected double computePrefHeight(double width) {
        return presenter.geometry().preferredHeight();
    }

    /** The first row and column are the headers, since those are checkboxes too. */
    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case ROW_COUNT -> presenter.reading().lines() + 1;
            case COLUMN_COUNT -> presenter.reading().columns() + 1;
            case FOCUS_ITEM -> nodes.get(presenter.reading().focus());
            case CELL_AT_ROW_COLUMN -> nodes.get(new Spot((Integer) parameters[0] - 1, (Integer) parameters[1] - 1));
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }
}
