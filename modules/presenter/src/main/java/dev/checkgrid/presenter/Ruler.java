package dev.checkgrid.presenter;

/** Measures text in one font. */
public interface Ruler {
    int width(String text, boolean bold);

    int height();
}
