package dev.checkgrid.javafx;

import dev.checkgrid.presenter.Ruler;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** Measures text in one font. For the application thread. */
final class FontRuler implements Ruler {
    private final Text plain = new Text("X");
    private final Text bold = new Text();
    private final int height;

    FontRuler(Font font) {
        plain.setFont(font);
        bold.setFont(Font.font(font.getFamily(), FontWeight.BOLD, font.getSize()));
        height = (int) Math.ceil(plain.getLayoutBounds().getHeight());
    }

    @Override
    public int width(String text, boolean isBold) {
        Text sample = isBold ? bold : plain;
        sample.setText(text);
        return (int) Math.ceil(sample.getLayoutBounds().getWidth());
    }

    @Override
    public int height() {
        return height;
    }
}
