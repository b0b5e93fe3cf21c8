package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Spot;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the viewport shows.
 *
 * @param tiles back to front, so that the headers and labels cover what scrolls beneath them
 * @param drop where a dragged row or column would land; empty without a drag
 * @param emptiness what to say if there are no rows to show, or else empty text
 */
public record Picture(Map<Spot, Tile> tiles, Rect drop, String emptiness, List<NameTag> tags) {
    /** Says who has just changed the tile beside it. */
    public record NameTag(String author, Rect bounds) {}

    /** Returns the places that look different in another picture. */
    @SuppressWarnings("ReferenceEquality")
    public List<Rect> differenceFrom(Picture other, Rect whole) {
        if (this == other) {
            return List.of();
        } else if (!emptiness.equals(other.emptiness) || !drop.equals(other.drop) || !tags.equals(other.tags)) {
            return List.of(whole);
        }
        return Stream.concat(missingIn(other), other.missingIn(this)).distinct().toList();
    }

    private Stream<Rect> missingIn(Picture other) {
        return tiles.values().stream()
                .filter(tile -> !tile.equals(other.tiles.get(tile.spot())))
                .map(Tile::bounds);
    }
}
