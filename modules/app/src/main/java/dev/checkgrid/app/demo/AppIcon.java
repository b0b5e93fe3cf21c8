package dev.checkgrid.app.demo;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;

/** The demo's icon: four boxes, three of them checked. */
final class AppIcon {
    private AppIcon() {}

    static List<BufferedImage> inAllSizes() {
        return IntStream.of(16, 32, 64, 256).mapToObj(AppIcon::of).toList();
    }

    static BufferedImage of(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.scale(size / 64.0, size / 64.0);
        g.setStroke(new BasicStroke(4.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (int box = 0; box < 4; box++) {
            int x = 2 + box % 2 * 32;
            int y = 2 + box / 2 * 32;
            g.setColor(new Color(box == 2 ? 0xB8CDEB : 0x2F6FC1));
            g.fillRoundRect(x, y, 28, 28, 9, 9);
            g.setColor(Color.WHITE);
            g.drawPolyline(new int[] {x + 7, x + 12, x + 21}, new int[] {y + 15, y + 20, y + 9}, box == 2 ? 0 : 3);
        }
        g.dispose();
        return image;
    }
}
