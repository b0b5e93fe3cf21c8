package dev.checkgrid;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import dev.checkgrid.sheet.Sheet;
import dev.checkgrid.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The batches that copy a column or a row as a new one. */
final class Copies {
    private Copies() {}

    static Action ofColumn(Sheet sheet, String id, String newId, String label) {
        int index = sheet.columns().index(id);
        Column source = sheet.columns().get(index);
        String next = index + 1 < sheet.columns().size()
                ? sheet.columns().get(index + 1).id()
                : null;
        Function<Bits, Stream<Area>> areaOf = rows -> rows.isEmpty()
                ? Stream.empty()
                : Stream.of(new Area(sheet.rows().idsOf(rows), List.of(newId)));
        List<Action> actions = new ArrayList<>(
                List.of(new Action.AddColumns(List.of(new Column(newId, label, source.triState(), false)), next)));
        areaOf.apply(sheet.locks().absent().get(index)).forEach(area -> actions.add(new Action.SetAbsent(area, true)));
        areaOf.apply(sheet.values().on(index)).forEach(area -> actions.add(new Action.Set(area, State.ON)));
        areaOf.apply(sheet.values().mixed(index)).forEach(area -> actions.add(new Action.Set(area, State.MIXED)));
        return named(actions, Description.name(id, source.label()), Description.name(newId, label));
    }

    static Action ofRow(Sheet sheet, String id, String newId, String label) {
        int slot = sheet.rows().leaf(id);
        Row source = sheet.toRow(slot, column -> true);
        String parent = sheet.rows().info(slot).parent();
        List<String> siblings = sheet.rows().childrenOf(parent);
        int next = siblings.indexOf(id) + 1;
        List<String> absent = sheet.columns().list().stream()
                .map(Column::id)
                .filter(column -> sheet.isAbsent(new Cell(id, column)))
                .toList();
        List<Action> actions = new ArrayList<>(List.of(new Action.AddRows(
                List.of(new Row(newId, label, source.on(), source.mixed(), List.of(), null, null)),
                next < siblings.size() ? Place.before(siblings.get(next)) : new Place(null, parent))));
        if (!absent.isEmpty()) {
            actions.add(new Action.SetAbsent(new Area(List.of(newId), absent), true));
        }
        return named(actions, Description.name(id, source.label()), Description.name(newId, label));
    }

    private static Action named(List<Action> actions, String source, String copy) {
        return new Action.Batch(actions, Words.of("event.copy", source, copy), null, null);
    }
}
