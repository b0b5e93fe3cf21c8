package dev.checkgrid.presenter.content;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Column;
import dev.checkgrid.view.ViewSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The columns as they are shown: those that a search leaves, under their bands. Immutable. */
public final class ShownColumns {
    /** Neighbouring columns under one heading, both ends included. */
    public record Band(String label, int first, int last) {}

    /**
     * The heading of one column.
     *
     * @param label what stands under its band
     * @param band empty if it has none
     * @param parents says whom it extends, or is empty
     */
    public record Heading(String id, String label, String band, String parents, ViewSettings.Style style) {
        static List<Heading> allOf(Snapshot snapshot, ViewSettings settings) {
            List<Heading> all = new ArrayList<>();
            int lastInBand = -1;
            for (Column column : snapshot.columns()) {
                Heading next = of(snapshot, column, settings);
                if (settings.hasUnbrokenBands()
                        && lastInBand >= 0
                        && all.get(lastInBand).band.equals(next.band)) {
                    all.subList(lastInBand + 1, all.size())
                            .replaceAll(gap -> new Heading(gap.id, gap.label, next.band, gap.parents, gap.style));
                }
                lastInBand = next.band.isEmpty() ? lastInBand : all.size();
                all.add(next);
            }
            return List.copyOf(all);
        }

        static Heading of(Snapshot snapshot, Column column, ViewSettings settings) {
            Heading own = of(column, settings);
            List<String> parents = snapshot.parentsOf(column.id());
            return parents.isEmpty()
                    ? own
                    : new Heading(
                            own.id,
                            own.label,
                            own.band,
                            Words.of(
                                    "extends",
                                    Names.list(
                                            parents,
                                            id -> Wording.oneLine(of(snapshot.column(id), settings)
                                                    .label()))),
                            own.style);
        }

        static Heading of(Column column, ViewSettings settings) {
            String separator = settings.bandSeparator().orElse("");
            int at = separator.isEmpty() || settings.band(column.id()).isPresent()
                    ? -1
                    : column.label().indexOf(separator);
            return new Heading(
                    column.id(),
                    at > 0 ? column.label().substring(at + separator.length()).strip() : column.label(),
                    at > 0
                            ? column.label().substring(0, at).strip()
                            : settings.band(column.id()).orElse(""),
                    "",
                    settings.style(column.id()));
        }

        public String fullLabel() {
            return band.isEmpty() ? label : band + " / " + label;
        }
    }

    private final List<Heading> headings;
    private final int total;
    private final List<String> ids;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<Band> bands = new ArrayList<>();

    ShownColumns(List<Heading> headings, int total) {
        this.headings = headings;
        this.total = total;
        ids = headings.stream().map(Heading::id).toList();
        for (int first = 0, i = 0; i < headings.size(); i++) {
            indexes.put(ids.get(i), i);
            String band = headings.get(i).band();
            if (i + 1 == headings.size() || !headings.get(i + 1).band().equals(band)) {
                if (!band.isEmpty()) {
                    bands.add(new Band(band, first, i));
                }
                first = i + 1;
            }
        }
    }

    public int size() {
        return headings.size();
    }

    public Heading get(int index) {
        return headings.get(index);
    }

    public List<Heading> headings() {
        return headings;
    }

    public List<String> ids() {
        return ids;
    }

    /** Returns the place of a column, or -1 if it is not shown. */
    public int indexOf(String id) {
        return indexes.getOrDefault(id, -1);
    }

    public boolean showsHeir() {
        return headings.stream().anyMatch(heading -> !heading.parents().isEmpty());
    }

    public boolean isFiltered() {
        return size() < total;
    }

    public List<Band> bands() {
        return bands;
    }

    public Optional<Band> bandAt(int index) {
        return bands.stream()
                .filter(band -> band.first() <= index && index <= band.last())
                .findFirst();
    }

    /** Returns the columns that a target stands for, as an area names them. */
    @Nullable
    List<String> columnsOf(Target target) {
        if (target.column() == null) {
            return isFiltered() ? ids : null;
        }
        return bandAt(target.band() ? indexOf(target.column()) : -1)
                .map(band -> ids.subList(band.first(), band.last() + 1))
                .orElse(List.of(target.column()));
    }

    String count() {
        return isFiltered() ? Words.of("search.count.columns", size(), total) : "";
    }
}
