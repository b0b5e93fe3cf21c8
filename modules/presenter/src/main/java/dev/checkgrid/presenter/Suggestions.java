package dev.checkgrid.presenter;

import java.util.List;

/**
 * The labels offered under the search box.
 *
 * @param chosen the index of the one that Enter would pick, or -1
 */
public record Suggestions(List<String> labels, int chosen) {
    public static final Suggestions NONE = new Suggestions(List.of(), -1);

    Suggestions step(boolean down) {
        return new Suggestions(
                labels, down ? (chosen + 1) % labels.size() : (chosen <= 0 ? labels.size() : chosen) - 1);
    }
}
