package dev.checkgrid.presenter;

import dev.checkgrid.Difference;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewState;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The state of one component. Whatever changes it renders the surface. */
public final class Presenter {
    private final Surface surface;
    private final Link link;
    private final Geometry geometry = new Geometry();
    private final Pointer pointer = new Pointer(this);
    private final Edits edits;
    private final Set<Feature> features = EnumSet.allOf(Feature.class);
    private Snapshot latest;
    private Board board;
    private Selection selection;
    /** What the past version on show changed; null while the present is shown. */
    private @Nullable Difference past;

    private @Nullable Consumer<String> opener;
    private String message = "";

    /** It calls the surface only after {@link #measure}. */
    public Presenter(GridStore store, Executor ui, Surface surface) {
        this.surface = surface;
        latest = store.snapshot();
        board = new Board(latest, new Lines(new Catalog(latest), ViewState.initial()));
        int firstCell = (int) latest.rows().stream().takeWhile(RowInfo::isGroup).count();
        selection = Selection.of(board.clamp(firstCell, 0));
        link = new Link(store, ui, this::receive);
        edits = new Edits(this, link);
    }

    private void receive(Snapshot snapshot) {
        latest = snapshot;
        show(past == null ? snapshot : board.snapshot());
    }

    /** Shows an earlier version, read-only and with its changes marked. */
    public void showVersion(long version) {
        link.catchUp();
        Snapshot then = latest.at(version);
        past = then.differenceFrom(then.at(Math.max(0, version - 1)));
        message = "";
        show(then);
    }

    public void showLatest() {
        past = null;
        message = "";
        show(latest);
    }

    private void show(Snapshot snapshot) {
        if (snapshot != board.snapshot()) {
            boolean sameLayout = snapshot.differenceFrom(board.snapshot()).keepsLayout();
            arrange(new Board(snapshot, sameLayout ? board.lines() : new Lines(new Catalog(snapshot), state())));
        }
        render();
    }

    private void arrange(Board next) {
        Board old = board;
        board = next;
        if (next.lines() != old.lines()) {
            pointer.cancel();
            selection = Selection.of(next.follow(selection.focus(), old));
            if (next.lines().catalog != old.lines().catalog) {
                geometry.measure(board, surface);
            }
            geometry.show(board.lines().size());
        }
    }

    public ViewState state() {
        return board.lines().state;
    }

    public void setState(ViewState state) {
        if (state.equals(state())) {
            return;
        }
        boolean newSearch = !state.search().equals(state().search());
        Spot focus = selection.focus();
        selection = newSearch ? Selection.of(new Spot(Spot.HEADER, focus.column())) : selection;
        arrange(new Board(board.snapshot(), new Lines(board.lines().catalog, state)));
        if (newSearch) {
            selection = Selection.of(board.clamp(0, focus.column()));
            geometry.scrollTo(geometry.scrollX(), 0);
        }
        tell("");
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public void setFeature(Feature feature, boolean on) {
        if (on ? features.add(feature) : features.remove(feature)) {
            render();
        }
    }

    boolean isEditable() {
        return has(Feature.EDITING) && past == null && !link.isClosed();
    }

    boolean hasBox(Spot spot) {
        return !spot.isLabel() || has(spot.isInHeader() ? Feature.CORNER_HEADER : Feature.ROW_HEADERS);
    }

    boolean wasChanged(Cell cell) {
        return past != null && past.changes(cell);
    }

    /** Takes the sizes from the surface's font. */
    public void measure() {
        geometry.measure(board, surface);
        geometry.show(board.lines().size());
    }

    public void resize(int width, int height) {
        geometry.resize(width, height);
        render();
    }

    public void scrollTo(int x, int y) {
        if (x != geometry.scrollX() || y != geometry.scrollY()) {
            geometry.scrollTo(x, y);
            render();
        }
    }

    void select(Selection next, boolean reveal) {
        selection = next;
        if (reveal) {
            geometry.reveal(next.focus());
        }
        tell("");
    }

    void selectAll() {
        select(new Selection(board.clamp(Integer.MAX_VALUE, Integer.MAX_VALUE), board.clamp(0, 0)), false);
    }

    /** Takes the focus to a row and scrolls to it, if it is shown. */
    public void focus(String row) {
        link.catchUp();
        int line = board.lines().find(row, selection.focus().line());
        if (line >= 0) {
            selection = Selection.of(new Spot(line, selection.focus().column()));
            geometry.reveal(selection.focus());
            render();
        }
    }

    /** Folds or unfolds the focused group, or hands the focused row to the application. */
    boolean open() {
        RowInfo row = board.rowAt(selection.focus()).orElse(null);
        if (row != null && row.isGroup() && !board.lines().isFiltered()) {
            setState(state().withFolded(row.id(), !board.lines().isFolded(row)));
            return true;
        } else if (row != null && !row.isGroup() && opener != null) {
            opener.accept(row.id());
            return true;
        }
        return false;
    }

    public void onOpen(Consumer<String> listener) {
        opener = listener;
    }

    void star() {
        board.rowAt(selection.focus())
                .filter(row -> !row.isGroup())
                .ifPresent(row ->
                        setState(state().withStarred(row.id(), !board.lines().isStarred(row))));
    }

    /** Ends a drag or a range, dismisses a message, or else clears the search. Returns whether there was any. */
    public boolean escape() {
        if (pointer.cancel() || selection.isRange() || !message.isEmpty()) {
            select(Selection.of(selection.focus()), false);
            return true;
        }
        boolean searching = has(Feature.SEARCH) && !state().search().isEmpty();
        setState(searching ? state().withSearch("") : state());
        return searching;
    }

    public void tell(String text) {
        message = text;
        render();
    }

    void render() {
        surface.render();
    }

    public Picture picture() {
        pointer.foresee();
        return new Tiles(this).picture();
    }

    public Reading reading() {
        return new Reading(this);
    }

    /** Returns why the last gesture failed, or empty text. */
    public String message() {
        return message;
    }

    public Geometry geometry() {
        return geometry;
    }

    public Pointer pointer() {
        return pointer;
    }

    public Edits edits() {
        return edits;
    }

    public Link link() {
        return link;
    }

    Board board() {
        return board;
    }

    Selection selection() {
        return selection;
    }

    Surface surface() {
        return surface;
    }
}
