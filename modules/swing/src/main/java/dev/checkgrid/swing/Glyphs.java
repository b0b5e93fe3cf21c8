package dev.checkgrid.swing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.stream.IntStream;

/** The small shapes of the grid. Each fills a square from -1 to 1, and is scaled to the text when drawn. */
final class Glyphs {
    static final Shape OPEN = polygon(-0.8, -0.45, 0.8, -0.45, 0, 0.55);
    static final Shape FOLDED = polygon(-0.45, -0.8, -0.45, 0.8, 0.55, 0);
    static final Shape NOTE = polygon(-1, -1, 1, -1, 1, 0.3, 0.3, 1, -1, 1);
    static final Shape BOX = new RoundRectangle2D.Double(-1, -1, 2, 2, 0.7, 0.7);
    static final Shape CHECK = polygon(-0.7, 0.04, -0.48, -0.18, -0.16, 0.14, 0.48, -0.52, 0.7, -0.3, -0.16, 0.58);
    static final Shape DASH = polygon(-0.55, -0.14, 0.55, -0.14, 0.55, 0.14, -0.55, 0.14);
    static final Shape ALERT = polygon(0.35, -1, -0.6, 0.15, -0.05, 0.15, -0.35, 1, 0.6, -0.2, 0.05, -0.2);
    static final Shape ARROW =
            polygon(-0.9, -1, -0.55, -1, -0.55, 0.15, 0.2, 0.15, 0.2, -0.35, 1, 0.33, 0.2, 1, 0.2, 0.5, -0.9, 0.5);
    static final Shape PLUS = polygon(
            -0.22, -0.9, 0.22, -0.9, 0.22, -0.22, 0.9, -0.22, 0.9, 0.22, 0.22, 0.22, 0.22, 0.9, -0.22, 0.9, -0.22, 0.22,
            -0.9, 0.22, -0.9, -0.22, -0.22, -0.22);
    static final Shape NO_ENTRY = noEntry();
    static final Shape CORNER = polygon(-1, -1, 1, -1, -1, 1);
    static final Shape STAR = polygon(IntStream.range(0, 20)
            .mapToDouble(i -> (i % 4 < 2 ? 1 : 0.45)
                    * (i % 2 == 0 ? Math.sin(i * Math.PI / 10) : -Math.cos((i - 1) * Math.PI / 10)))
            .toArray());
    static final Shape LOCK = lock();

    private Glyphs() {}

    static Shape at(Shape glyph, double x, double y, double radius, boolean mirrored) {
        return new AffineTransform(mirrored ? -radius : radius, 0, 0, radius, x, y).createTransformedShape(glyph);
    }

    private static Shape polygon(double... coordinates) {
        Path2D path = new Path2D.Double();
        path.moveTo(coordinates[0], coordinates[1]);
        for (int i = 2; i < coordinates.length; i += 2) {
            path.lineTo(coordinates[i], coordinates[i + 1]);
        }
        path.closePath();
        return path;
    }

    private static Shape noEntry() {
        Path2D sign = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        sign.append(new Ellipse2D.Double(-1.1, -1.1, 2.2, 2.2), false);
        sign.append(new Rectangle2D.Double(-0.7, -0.22, 1.4, 0.44), false);
        return sign;
    }

    private static Shape lock() {
        Path2D lock = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        lock.append(new Rectangle2D.Double(-0.8, -0.15, 1.6, 1.15), false);
        lock.append(new Arc2D.Double(-0.6, -1.1, 1.2, 1.9, 0, 180, Arc2D.CHORD), false);
        lock.append(new Arc2D.Double(-0.32, -0.8, 0.64, 1.3, 0, 180, Arc2D.CHORD), false);
        return lock;
    }
}
