package dev.checkgrid.presenter.content;

import dev.checkgrid.model.Place;
import dev.checkgrid.model.RowInfo;
import java.util.Optional;
import java.util.stream.IntStream;

/** The places to which the keyboard and a drag take a row. */
public record RowMoves(ShownRows lines) {
    /** Before the sibling above or, from the top of a group, before that group. */
    public Optional<Place> up(int line) {
        return above(line).map(row -> Place.before(row.id()));
    }

    /** After the sibling below or, from the end of a group, after that group. */
    public Optional<Place> down(int line) {
        int depth = lines.get(line).depth();
        return IntStream.range(line + 1, lines.size())
                .filter(below -> lines.get(below).depth() <= depth)
                .limit(1)
                .filter(below -> lines.get(below).depth() == depth)
                .mapToObj(this::after)
                .findFirst()
                .or(() -> out(line));
    }

    /** Into the group above. */
    public Optional<Place> in(int line) {
        return above(line)
                .filter(row -> row.isGroup() && row.depth() == lines.get(line).depth())
                .map(row -> Place.into(row.id()));
    }

    public Optional<Place> out(int line) {
        return Optional.ofNullable(lines.get(line).parent()).map(parent -> after(lines.lineOf(parent)));
    }

    /** The upper half of a line means before it. The lower half means after a row, and into a group. */
    public Place drop(int line, boolean upperHalf) {
        RowInfo row = lines.get(line);
        if (upperHalf || !row.isGroup()) {
            return upperHalf ? Place.before(row.id()) : after(line);
        }
        boolean showsRows = line + 1 < lines.size() && lines.get(line + 1).depth() > row.depth();
        return showsRows ? Place.before(lines.get(line + 1).id()) : Place.into(row.id());
    }

    private Optional<RowInfo> above(int line) {
        int depth = lines.get(line).depth();
        return IntStream.iterate(line - 1, each -> each >= 0, each -> each - 1)
                .mapToObj(lines::get)
                .filter(row -> row.depth() <= depth && !lines.isStarred(row))
                .findFirst();
    }

    private Place after(int line) {
        RowIndex index = lines.index();
        RowInfo row = lines.get(line);
        int next = index.end(lines.position(line));
        return next < index.size() && index.get(next).depth() == row.depth()
                ? Place.before(index.get(next).id())
                : new Place(null, row.parent());
    }
}
