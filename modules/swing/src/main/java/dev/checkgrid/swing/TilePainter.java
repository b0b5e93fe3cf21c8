package dev.checkgrid.swing;

import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Geometry;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.presenter.Tile.Flag;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.view.ViewSettings;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.CellRendererPane;
import javax.swing.Icon;
import javax.swing.JCheckBox;
import javax.swing.JRadioButton;
import javax.swing.SwingConstants;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import org.jspecify.annotations.Nullable;

/** Paints tiles. Checkboxes are stamped with a real one, so that they are those of the look and feel. */
final class TilePainter {
    private final Viewport viewport;
    private final CellRendererPane stampPad = new CellRendererPane();
    private final JCheckBox checkBox = new JCheckBox();
    private final JRadioButton radio = new JRadioButton();
    private Palette palette = Palette.current();
    private int unit;

    TilePainter(Viewport viewport) {
        this.viewport = viewport;
        viewport.add(stampPad);
    }

    void updateUI() {
        palette = Palette.current();
        for (AbstractButton stamp : List.of(checkBox, radio)) {
            stamp.updateUI();
            stamp.setOpaque(false);
            // FlatLaf reads this. In its dark themes an empty box fades, and a checked one has no colour.
            stamp.putClientProperty(
                    "FlatLaf.style",
                    Map.of(
                            "icon.borderColor",
                            palette.tint(palette.text(), 0.6),
                            "icon.selectedBorderColor",
                            palette.accent(),
                            "icon.selectedBackground",
                            palette.accent(),
                            "icon.checkmarkColor",
                            Color.WHITE));
            stamp.setBorder(BorderFactory.createEmptyBorder());
            stamp.setHorizontalAlignment(SwingConstants.CENTER);
        }
    }

    void paint(Graphics2D g, Picture picture, Geometry geometry) {
        unit = geometry.unit();
        Rect all = geometry.viewport();
        int header = geometry.boundsOf(new Spot(Spot.HEADER, Spot.HEADER)).bottom();
        fill(g, palette.background(), all);
        fill(g, palette.header(), new Rect(0, 0, all.width(), header));
        for (Tile tile : picture.tiles().values()) {
            Rect bounds = viewport.onScreen(tile.bounds());
            if (g.hitClip(bounds.x(), bounds.y(), bounds.width(), bounds.height())) {
                Graphics2D clipped = (Graphics2D) g.create();
                clipped.clipRect(bounds.x(), bounds.y(), bounds.width(), bounds.height());
                paint(clipped, tile);
                clipped.dispose();
            }
        }
        fill(g, palette.accent(), picture.drop());
        smoothen(g);
        for (Picture.NameTag tag : picture.tags()) {
            Rect at = viewport.onScreen(tag.bounds());
            g.setColor(Palette.violet());
            g.fillRoundRect(at.x(), at.y(), at.width(), at.height(), unit / 2, unit / 2);
            write(g, tag.author(), tag.bounds(), false, true, Color.WHITE);
        }
        write(g, picture.emptiness(), new Rect(0, header + unit, all.width(), 2 * unit), false, true, palette.muted());
    }

    private void paint(Graphics2D g, Tile tile) {
        Rect bounds = tile.bounds();
        fill(g, backgroundOf(tile), bounds);
        fill(g, palette.line(), new Rect(bounds.x(), bounds.bottom() - 1, bounds.width(), 1));
        if (tile.is(Flag.BAND)) {
            fill(g, palette.line(), new Rect(bounds.x(), bounds.y(), 1, bounds.height()));
        }

        if (tile.spot().isLabel() || tile.spot().isInHeader()) {
            fill(g, palette.line(), new Rect(bounds.right() - 1, bounds.y(), 1, bounds.height()));
        }
        Icon icon = tile.box().isEmpty() ? null : viewport.iconOf(tile);
        if (!tile.box().isEmpty() && icon == null && tile.isCell()) {
            stamp(g, tile);
        }
        smoothen(g);
        if (!tile.box().isEmpty() && !tile.isCell()) {
            paintSummary(g, tile);
        }
        if (tile.is(Flag.CLASHING)) {
            g.setColor(Palette.red());
            g.fill(glyph(Glyphs.ALERT, bounds.x() + unit * 0.55, bounds.centerY(), unit * 0.4));
        } else if (tile.is(Flag.UNSAVED)) {
            g.setColor(Palette.amber());
            g.fill(glyph(Glyphs.CORNER, bounds.x() + unit * 0.3, bounds.y() + unit * 0.3, unit * 0.3));
        }
        if (!tile.box().isEmpty()) {
            paintIconAndLock(g, tile, icon);
        }
        if (!tile.sign(unit).isEmpty()) {
            paintSign(g, tile);
        }
        if (tile.caption() != null) {
            paintCaption(g, tile, tile.caption());
        }
        if (tile.is(Flag.REFUSED)) {
            outline(g, bounds, Palette.red(), new BasicStroke(2));
            Rect at = viewport.onScreen(tile.box());
            g.drawLine(
                    at.centerX() - unit * 2 / 3,
                    at.centerY() + unit * 2 / 3,
                    at.centerX() + unit * 2 / 3,
                    at.centerY() - unit * 2 / 3);
        } else if (tile.is(Flag.FOCUSED) && viewport.showsFocus()) {
            outline(g, bounds, palette.accent(), new BasicStroke(2));
        } else if (tile.is(Flag.RECENT)) {
            outline(g, bounds, Palette.violet(), new BasicStroke(2));
        } else if (tile.is(Flag.CHANGED)) {
            outline(g, bounds, Palette.amber(), new BasicStroke(2));
        } else if (tile.is(Flag.PREVIEWED)) {
            outline(
                    g,
                    bounds,
                    palette.accent(),
                    new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3, 3}, 0));
        }
    }

    private Color backgroundOf(Tile tile) {
        if (tile.is(Flag.CLASHING)) {
            return palette.tint(Palette.red(), 0.2);
        } else if (tile.is(Flag.CHANGED)) {
            return palette.tint(Palette.amber(), 0.25);
        } else if (tile.is(Flag.SELECTED) || tile.is(Flag.PREVIEWED)) {
            return palette.tint(palette.accent(), tile.is(Flag.SELECTED) ? 0.24 : 0.13);
        }
        if (tile.is(Flag.UNSAVED)) {
            return palette.tint(Palette.amber(), 0.13);
        }
        return palette.tint(
                palette.text(),
                (tile.spot().isInHeader() ? 0.06 : tile.is(Flag.GROUP) ? 0.03 : 0)
                        + (tile.is(Flag.CROSSED) ? 0.05 : 0));
    }

    /** For curves and slopes. Rectangles and the checkbox are painted before it, as Swing does, and much faster. */
    private static void smoothen(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    private void stamp(Graphics2D g, Tile tile) {
        Rect box = viewport.onScreen(tile.box());
        AbstractButton stamp = tile.style() == ViewSettings.Style.RADIO ? radio : checkBox;
        stamp.setEnabled(tile.isEnabled());
        stamp.setSelected(tile.state() == State.ON);
        MixedIcon.show(checkBox, tile.state() == State.MIXED);
        stampPad.paintComponent(g, stamp, viewport, box.x(), box.y(), box.width(), box.height() - 1);
    }

    /** A box that sums up others is smaller and has no colour, so that the grants stand out. */
    private void paintSummary(Graphics2D g, Tile tile) {
        Rect box = viewport.onScreen(tile.box());
        Function<Shape, Shape> placed = shape -> Glyphs.at(shape, box.centerX(), box.centerY(), unit * 0.32, false);
        g.setStroke(new BasicStroke(1));
        g.setColor(palette.tint(palette.text(), tile.isEnabled() ? 0.5 : 0.2));
        g.draw(placed.apply(Glyphs.BOX));
        if (tile.state() != State.OFF) {
            g.setColor(palette.tint(palette.text(), tile.isEnabled() ? 0.68 : 0.3));
            g.fill(placed.apply(tile.state() == State.ON ? Glyphs.CHECK : Glyphs.DASH));
        }
    }

    private void paintSign(Graphics2D g, Tile tile) {
        boolean exception = tile.state() == State.OFF;
        Shape sign = tile.is(Flag.INHERITED) ? Glyphs.ARROW : exception ? Glyphs.NO_ENTRY : Glyphs.PLUS;
        g.setColor(tile.is(Flag.INHERITED) ? palette.muted() : exception ? Palette.red() : palette.text());
        g.fill(glyph(sign, tile.sign(unit).centerX(), tile.sign(unit).centerY(), unit * 0.28));
    }

    private void paintIconAndLock(Graphics2D g, Tile tile, @Nullable Icon icon) {
        Rect box = viewport.onScreen(tile.box());
        if (icon != null) {
            Graphics2D faded = (Graphics2D) g.create();
            faded.setComposite(AlphaComposite.SrcOver.derive(tile.isEnabled() ? 1 : 0.4f));
            icon.paintIcon(
                    viewport, faded, box.centerX() - icon.getIconWidth() / 2, box.centerY() - icon.getIconHeight() / 2);
            faded.dispose();
        }
        if (tile.is(Flag.FIXED) && tile.isCell()) {
            g.setColor(palette.tint(palette.text(), 0.45));
            g.fill(glyph(
                    Glyphs.LOCK,
                    Math.min(
                            tile.bounds().right() - unit * 0.25,
                            tile.box().centerX()
                                    + Math.max(unit, icon == null ? 0 : icon.getIconWidth()) / 2.0
                                    + unit * 0.45),
                    box.centerY(),
                    unit * 0.27));
        }
    }

    private void paintCaption(Graphics2D g, Tile tile, Tile.Caption caption) {
        Color ink = viewport.isEnabled() ? palette.text() : palette.tint(palette.text(), 0.45);
        if (tile.spot().isLabel() || tile.is(Flag.BAND)) {
            write(
                    g,
                    caption.text(),
                    caption.bounds(),
                    tile.is(Flag.GROUP) || tile.spot().isInHeader(),
                    false,
                    ink);
        } else {
            writeName(g, caption, tile.is(Flag.UPRIGHT), ink);
            writeParents(g, caption);
            return;
        }
        Rect aside = caption.asideBounds();
        int indent = caption.note() == null ? 0 : unit;
        if (caption.note() != null) {
            g.setColor(Palette.of(caption.note()));
            g.fill(glyph(Glyphs.NOTE, aside.x() + unit * 0.35, aside.centerY(), unit * 0.32));
        }
        write(
                g,
                caption.aside(),
                new Rect(aside.x() + indent, aside.y(), aside.width() - indent, aside.height()),
                false,
                false,
                palette.muted());
        g.setColor(palette.muted());
        if (!caption.fold().isEmpty()) {
            g.fill(glyph(
                    tile.is(Flag.FOLDED) ? Glyphs.FOLDED : Glyphs.OPEN,
                    caption.fold().centerX(),
                    caption.fold().centerY(),
                    unit * 0.33));
        }
        Shape star = glyph(Glyphs.STAR, caption.star().centerX(), caption.star().centerY(), unit * 0.45);
        if (tile.is(Flag.STARRED)) {
            g.setColor(Palette.amber());
            g.fill(star);
        } else if (!caption.star().isEmpty()) {
            g.draw(star);
        }
    }

    private void writeParents(Graphics2D g, Tile.Caption caption) {
        Rect place = caption.asideBounds();
        List<String> lines = caption.aside().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            write(
                    g,
                    lines.get(i),
                    new Rect(place.x(), place.y() + i * unit, place.width(), unit),
                    false,
                    true,
                    palette.muted());
        }
    }

    /** A column's name stands just above its box, or runs upwards from there. */
    private void writeName(Graphics2D graphics, Tile.Caption caption, boolean upright, Color ink) {
        Rect at = viewport.onScreen(caption.bounds());
        List<String> lines = caption.text().lines().toList();
        FontMetrics metrics = viewport.metrics(true);
        Graphics2D g = (Graphics2D) graphics.create();
        g.setFont(metrics.getFont());
        g.setColor(ink);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.translate(at.centerX(), at.bottom());
        g.rotate(upright ? -Math.PI / 2 : 0);
        int y = -lines.size() * unit / (upright ? 2 : 1) + (unit - metrics.getHeight()) / 2 + metrics.getAscent();
        for (String line : lines) {
            g.drawString(line, upright ? 0 : -metrics.stringWidth(line) / 2, y);
            y += unit;
        }
        g.dispose();
    }

    /** Draws text as it stands, so that it is never read as HTML. */
    private void write(Graphics2D g, String text, Rect place, boolean bold, boolean centred, Color color) {
        if (text.isEmpty() || place.isEmpty()) {
            return;
        }
        FontMetrics metrics = viewport.metrics(bold);
        String shown = BasicGraphicsUtils.getClippedString(viewport, metrics, text, place.width());
        g.setFont(metrics.getFont());
        g.setColor(color);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        int width = metrics.stringWidth(shown);
        int x = viewport.onScreen(new Rect(centred ? place.centerX() - width / 2 : place.x(), 0, width, 0))
                .x();
        BasicGraphicsUtils.drawString(
                viewport,
                g,
                shown,
                x,
                place.y() + (place.height() - metrics.getHeight()) / 2 + (float) metrics.getAscent());
    }

    private Shape glyph(Shape shape, double x, double y, double radius) {
        return viewport.getComponentOrientation().isLeftToRight()
                ? Glyphs.at(shape, x, y, radius, false)
                : Glyphs.at(shape, viewport.getWidth() - x, y, radius, true);
    }

    private void outline(Graphics2D g, Rect tile, Color color, Stroke stroke) {
        Rect bounds = viewport.onScreen(tile);
        g.setColor(color);
        g.setStroke(stroke);
        g.drawRoundRect(bounds.x() + 2, bounds.y() + 1, bounds.width() - 5, bounds.height() - 4, 6, 6);
    }

    private void fill(Graphics2D g, Color color, Rect place) {
        Rect rect = viewport.onScreen(place);
        g.setColor(color);
        g.fillRect(rect.x(), rect.y(), rect.width(), rect.height());
    }
}
