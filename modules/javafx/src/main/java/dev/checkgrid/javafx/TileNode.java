package dev.checkgrid.javafx;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Input;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.presenter.Tile.Flag;
import dev.checkgrid.view.ViewSettings;
import io.vavr.Lazy;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** One tile. Its state is in pseudo-classes, so that the stylesheet decides how it looks. */
final class TileNode extends Region {
    private final Presenter presenter;
    private final CheckBox box = new CheckBox();
    private final Lazy<RadioButton> radio = Lazy.of(RadioButton::new);
    /** The parts that this node has needed so far, by style class, and where each that is in use goes. */
    private final Map<String, Region> parts = new HashMap<>();

    private final Map<Node, Rect> places = new LinkedHashMap<>();
    private @Nullable Tile tile;
    private @Nullable Function<State, Node> style;
    private Node mark = box;

    TileNode(Presenter presenter) {
        this.presenter = presenter;
        getStyleClass().add("tile");
        setManaged(false);
        setMouseTransparent(true);
        setAccessibleRole(AccessibleRole.TABLE_CELL);
        box.setFocusTraversable(false);
    }

    private static Node newSwitch(State state) {
        Region knob = new Region();
        knob.getStyleClass().add("knob");
        Label word = new Label(state == State.MIXED ? "" : Words.of("switch." + state));
        HBox.setHgrow(word, Priority.ALWAYS);
        HBox track =
                state == State.MIXED ? new HBox(knob) : state == State.ON ? new HBox(word, knob) : new HBox(knob, word);
        track.getStyleClass().add("switch");
        return track;
    }

    static void place(Node node, Rect rect, int originX, int originY) {
        node.resizeRelocate(rect.x() - originX, rect.y() - originY, rect.width(), rect.height());
    }

    @SuppressWarnings("ReferenceEquality")
    void show(Tile next, @Nullable Function<State, Node> nextStyle, int unit) {
        setVisible(true);
        Tile old = tile;
        if (next.equals(old) && nextStyle == style) {
            return;
        }
        if (old == null || old.state() != next.state() || old.style() != next.style() || nextStyle != style) {
            showMark(next, nextStyle);
            notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        }
        tile = next;
        style = nextStyle;
        mark.setDisable(mark instanceof ButtonBase && !next.isEnabled());
        showPseudoClasses(next);
        arrange(next, unit);
        setViewOrder((next.spot().isInHeader() ? -4 : next.is(Flag.PINNED) ? -2 : 0)
                + (next.spot().isLabel() ? -1 : 0));
        place(this, next.bounds(), 0, 0);
        requestLayout();
    }

    private void showMark(Tile shown, @Nullable Function<State, Node> icons) {
        State state = shown.state();
        if (icons != null || shown.style() == ViewSettings.Style.SWITCH) {
            mark = icons != null ? icons.apply(state) : newSwitch(state);
            mark.getStyleClass().add("icon");
        } else if (shown.style() == ViewSettings.Style.RADIO) {
            radio.get().setSelected(state == State.ON);
            radio.get().setFocusTraversable(false);
            mark = radio.get();
        } else {
            box.setSelected(state == State.ON);
            box.setIndeterminate(state == State.MIXED);
            mark = box;
        }
    }

    private void showPseudoClasses(Tile shown) {
        for (Flag flag : Flag.values()) {
            // JavaFX keeps "focused" for the node that has the keyboard.
            set(
                    flag == Flag.FOCUSED
                            ? "current"
                            : flag.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    shown.is(flag));
        }
        for (State state : State.values()) {
            set(state.toString(), shown.state() == state);
        }
        set("summary", !shown.isCell());
        set("cell", shown.isCell());
        set("header", shown.spot().isInHeader());
        set("row-label", shown.spot().isLabel());
    }

    private void set(String pseudoClass, boolean active) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass(pseudoClass), active);
    }

    private void arrange(Tile shown, int unit) {
        places.clear();
        places.put(mark, shown.box());
        if (shown.is(Flag.FIXED) && shown.isCell()) {
            places.put(
                    part("lock", Region::new),
                    new Rect(
                            Math.min(
                                    shown.bounds().right() - 3 * unit / 4,
                                    shown.box().centerX() + (mark instanceof ButtonBase ? unit / 2 : 5 * unit / 4)),
                            shown.box().y(),
                            unit,
                            shown.box().height()));
        }
        if (shown.is(Flag.CLASHING)) {
            places.put(
                    part("clash", Region::new),
                    new Rect(
                            shown.bounds().x(),
                            shown.bounds().y(),
                            unit,
                            shown.bounds().height()));
        } else if (shown.is(Flag.UNSAVED)) {
            places.put(
                    part("unsaved", Region::new),
                    new Rect(shown.bounds().x(), shown.bounds().y(), unit * 2 / 3, unit * 2 / 3));
        }
        if (!shown.sign(unit).isEmpty()) {
            places.put(part("sign", Region::new), shown.sign(unit));
        }
        if (shown.is(Flag.REFUSED)) {
            places.put(part("refusal", Region::new), shown.box());
        }
        Tile.Caption caption = shown.caption();
        if (caption != null) {
            Rect aside = caption.asideBounds();
            int indent = caption.note() == null ? 0 : unit;
            Rect name = caption.bounds();
            // A node turns about its centre.
            write(
                    "caption",
                    caption.text(),
                    shown.is(Flag.UPRIGHT)
                            ? new Rect(
                                    name.centerX() - name.height() / 2,
                                    name.centerY() - name.width() / 2,
                                    name.height(),
                                    name.width())
                            : name);
            write(
                    "aside",
                    caption.aside(),
                    new Rect(aside.x() + indent, aside.y(), aside.width() - indent, aside.height()));
            places.put(part("fold", Region::new), caption.fold());
            places.put(part("star", Region::new), caption.star());
            if (caption.note() != null) {
                places.put(
                        part("note " + caption.note(), Region::new),
                        new Rect(aside.x(), aside.y(), unit * 3 / 4, aside.height()));
            }
        }
        places.values().removeIf(Rect::isEmpty);
        if (!getChildren().equals(List.copyOf(places.keySet()))) {
            getChildren().setAll(places.keySet());
        }
    }

    private void write(String styleClass, String text, Rect place) {
        Label label = (Label) part(styleClass, Label::new);
        label.setText(text);
        places.put(label, place);
    }

    private Region part(String styleClasses, Supplier<Region> maker) {
        return parts.computeIfAbsent(styleClasses, unused -> {
            Region part = maker.get();
            part.getStyleClass().addAll(styleClasses.split(" ", -1));
            return part;
        });
    }

    @Override
    protected void layoutChildren() {
        Rect bounds = requireNonNull(tile).bounds();
        places.forEach((node, rect) -> {
            if (node instanceof Label) {
                place(node, rect, bounds.x(), bounds.y());
            } else {
                node.autosize();
                positionInArea(
                        node,
                        rect.x() - bounds.x(),
                        rect.y() - bounds.y(),
                        rect.width(),
                        rect.height() - 1,
                        0,
                        HPos.CENTER,
                        VPos.CENTER);
            }
        });
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        Tile shown = tile;
        if (shown == null) {
            return super.queryAccessibleAttribute(attribute, parameters);
        }
        return switch (attribute) {
            case TEXT -> presenter.display().describe(shown.target());
            case ROW_INDEX -> Math.max(0, shown.spot().line() + 1);
            case COLUMN_INDEX -> shown.spot().column() + 1;
            case SELECTED -> shown.is(Flag.SELECTED) || shown.is(Flag.FOCUSED);
            case CHILDREN -> FXCollections.emptyObservableList();
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (action == AccessibleAction.FIRE && tile != null && isVisible() && !isDisabled()) {
            presenter.accept(new Input.Clicked(tile.target()));
        } else {
            super.executeAccessibleAction(action, parameters);
        }
    }
}
