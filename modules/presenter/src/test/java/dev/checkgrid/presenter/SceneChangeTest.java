package dev.checkgrid.presenter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.scenario.PresenterDriver;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import dev.checkgrid.view.ViewState;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** A tile that is wrongly kept would show a grant that is gone, so every picture is held against one laid out afresh. */
@StatisticsReport(onFailureOnly = true)
class SceneChangeTest {
    private static final List<String> ROWS = List.of("a", "b", "c", "d", "e", "f");
    private static final List<String> COLUMNS = List.of("A", "B", "Heir", "Tri");
    private static final List<String> KEYS = List.of("UP", "DOWN", "LEFT", "RIGHT", "SPACE", "ESCAPE");
    private static final List<ViewState.Filter> FILTERS = List.of(ViewState.Filter.ALL, ViewState.Filter.CHECKED);
    private static final Grid GRID = Grid.builder()
            .columns("A", "B", "Heir")
            .columns(Column.of("Tri").asTriState())
            .rows(Row.of("a"), Row.group("g", "G", Row.of("b"), Row.of("c")), Row.of("d"), Row.of("e"), Row.of("f"))
            .linkColumns("A", "B")
            .rule(Rule.ofRows(Rule.Kind.REQUIRES, "a", "e"))
            .inherit("Heir", "A")
            .build();

    @Property(tries = 40, seed = "31")
    void aPictureThatKeepsTilesEqualsOneLaidOutAfresh(@ForAll long seed, @ForAll boolean inDraft) {
        Random random = new Random(seed);
        GridStore saved = GridStore.builder()
                .guard((event, before, change) ->
                        change.cells(Area.cell("d", "Tri")).findAny().map(cell -> "Never."))
                .inMemory(GRID);
        GridStore store = inDraft ? saved.draft().store() : saved;
        PresenterDriver toolkit = new PresenterDriver();
        Presenter presenter = new Presenter(store, toolkit, PresenterDriver.RULER);
        presenter.setSettings(ViewSettings.builder().band("Both", "A", "B").build());
        presenter.accept(new Input.Resized(520, 330));
        presenter.setFollowing(true);
        for (int step = 0; step < 200; step++) {
            Picture before = presenter.display().picture();
            act(presenter, random);
            toolkit.settle();
            presenter.markPainted();

            Display shown = presenter.display();
            assertThat(shown.picture()).isEqualTo(new Display(shown.state, null, store::preview).picture());
            Statistics.label("kept a tile")
                    .collect(keepsATile(before, shown.picture()))
                    .coverage(pictures -> pictures.check(true).percentage(share -> share > 15));
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean keepsATile(Picture before, Picture after) {
        return before != after
                && after.tiles().values().stream()
                        .anyMatch(tile -> tile == before.tiles().get(tile.spot()));
    }

    private static void act(Presenter presenter, Random random) {
        int x = random.nextInt(520);
        int y = random.nextInt(330);
        Area cell = Area.cell(pick(ROWS, random), pick(COLUMNS, random));
        GridStore store = presenter.store();
        switch (random.nextInt(22)) {
            case 0, 1, 2, 3 -> presenter.accept(new Input.Moved(x, y, random.nextInt(4) == 0));
            case 4, 5, 6 -> presenter.press(x, y, random.nextInt(4) == 0, false);
            case 7, 8, 9 -> presenter.accept(new Input.Released(1));
            case 10, 11 -> presenter.accept(new Input.Key(pick(KEYS, random), false, random.nextInt(4) == 0, false));
            case 12, 13 -> store.dispatch(Events.toggle(cell));
            case 14 -> store.dispatch(Events.override(Area.cell(pick(ROWS, random), "Heir")));
            case 15 ->
                store.dispatch(pick(List.of(Events.undo(), Events.toggle(cell).withAuthor("other")), random));
            case 16 -> store.dispatch(Events.renameRow(pick(ROWS, random), "Row " + x));
            case 17 -> presenter.showVersion(random.nextLong(store.snapshot().version() + 1));
            case 18 -> presenter.accept(new Input.Wheel(0, random.nextInt(60) - 30));
            case 19 ->
                store.owningDraft().ifPresent(draft -> draft.save("Saved").join());
            case 20 -> presenter.setViewState(presenter.getViewState().withFilter(pick(FILTERS, random)));
            default -> presenter.accept(new Input.Left());
        }
        if (presenter.display().mode().is(Mode.Flag.PAST) && random.nextInt(6) == 0) {
            presenter.showLatest();
        }
    }

    private static <T> T pick(List<T> some, Random random) {
        return some.get(random.nextInt(some.size()));
    }
}
