package dev.checkgrid.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an application adds to how a grid is shown, in any toolkit: help, bands, reasons for locks, and styles. None of
 * it is in the log, so it can be in the user's language. Ids that the grid lacks do no harm. Immutable.
 */
public final class ViewSettings {

    private static final ViewSettings NONE = builder().build();

    /** How the cells of a column are drawn. Later releases may add more. */
    public enum Style {
        /** The default. */
        CHECK_BOX,
        /** An On/Off switch. */
        SWITCH,
        /** A radio button, for columns that {@code radioColumns} names. */
        RADIO
    }

    private final Builder parts;

    private ViewSettings(Builder parts) {
        this.parts = new Builder(parts);
    }

    /** Returns the settings that a component starts with. */
    public static ViewSettings none() {
        return NONE;
    }

    /** Starts settings. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds these settings. */
    public Builder toBuilder() {
        return new Builder(parts);
    }

    /** Returns the help for a row or group. */
    public Optional<String> rowHelp(String row) {
        return Optional.ofNullable(parts.rowHelp.get(row));
    }

    /** Returns the help for a column. */
    public Optional<String> columnHelp(String column) {
        return Optional.ofNullable(parts.columnHelp.get(column));
    }

    /** Returns the reasons for locks, in the order given. */
    public Map<Area, String> lockReasons() {
        return Collections.unmodifiableMap(parts.lockReasons);
    }

    /** Returns the band that a column was given. */
    public Optional<String> band(String column) {
        return Optional.ofNullable(parts.bands.get(column));
    }

    /** Returns the text that parts a band from the rest of a label, if bands are taken from labels. */
    public Optional<String> bandSeparator() {
        return Optional.ofNullable(parts.separator);
    }

    /** Returns whether a column without a band joins the one that stands on both sides of it. */
    public boolean hasUnbrokenBands() {
        return parts.unbrokenBands;
    }

    /** Returns how a column is drawn. */
    public Style style(String column) {
        return parts.styles.getOrDefault(column, Style.CHECK_BOX);
    }

    /** Returns whether users may move columns. */
    public boolean hasMovableColumns() {
        return parts.movableColumns;
    }

    /** Returns the name to show for an author. */
    public String nameOf(String author) {
        return requireNonNullElse(parts.authorNames.apply(author), author);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ViewSettings settings && parts.all().equals(settings.parts.all());
    }

    @Override
    public int hashCode() {
        return parts.all().hashCode();
    }

    /** Gathers settings. For one thread. */
    public static final class Builder {
        private final Map<String, String> rowHelp = new HashMap<>();
        private final Map<String, String> columnHelp = new HashMap<>();
        private final Map<Area, String> lockReasons = new LinkedHashMap<>();
        private final Map<String, String> bands = new HashMap<>();
        private final Map<String, Style> styles = new HashMap<>();
        private @Nullable String separator;
        private boolean movableColumns;
        private boolean unbrokenBands;
        private Function<String, @Nullable String> authorNames = author -> author;

        private Builder() {}

        private Builder(Builder other) {
            rowHelp.putAll(other.rowHelp);
            columnHelp.putAll(other.columnHelp);
            lockReasons.putAll(other.lockReasons);
            bands.putAll(other.bands);
            styles.putAll(other.styles);
            separator = other.separator;
            movableColumns = other.movableColumns;
            unbrokenBands = other.unbrokenBands;
            authorNames = other.authorNames;
        }

        private List<?> all() {
            return Arrays.asList(
                    rowHelp,
                    columnHelp,
                    List.copyOf(lockReasons.entrySet()),
                    bands,
                    styles,
                    separator,
                    movableColumns,
                    unbrokenBands,
                    authorNames);
        }

        /**
         * Sets how authors are shown, so that the log can hold ids and never a name. Where the function returns null, the id is
         * shown. It may be called on any thread, also on the toolkit's, so it should be quick.
         */
        public Builder authorNames(Function<String, @Nullable String> names) {
            authorNames = requireNonNull(names, "names");
            return this;
        }

        /** Explains a row or group: beside its label as far as there is room, and whole in its tooltip. */
        public Builder rowHelp(String row, String text) {
            rowHelp.put(row, requireNonNull(text, "text"));
            return this;
        }

        /** Explains a column, in its tooltip. */
        public Builder columnHelp(String column, String text) {
            columnHelp.put(column, requireNonNull(text, "text"));
            return this;
        }

        /** Says why the locked cells of an area are locked. Of several areas, the first that holds a cell counts. */
        public Builder lockReason(Area area, String text) {
            lockReasons.put(area, requireNonNull(text, "text"));
            return this;
        }

        /** Puts a band, with a box of its own, over these columns wherever they are neighbours. */
        public Builder band(String label, String... columns) {
            Stream.of(columns).forEach(column -> bands.put(column, requireNonNull(label, "label")));
            return this;
        }

        /** Takes bands from labels: with {@code " / "}, the column {@code Job / Read} shows as Read under Job. */
        public Builder bandsFromLabels(String separator) {
            if (separator.isEmpty()) {
                throw new Refusal(
                        "The separator of bands is empty. Give the text that stands between band and name, such as \" / \".");
            }
            this.separator = separator;
            return this;
        }

        /** Lets a column without a band, such as a role that a user has copied, join the band that stands on both sides of it. */
        public Builder unbrokenBands(boolean unbroken) {
            unbrokenBands = unbroken;
            return this;
        }

        /** Sets how the cells of some columns are drawn. */
        public Builder style(Style style, String... columns) {
            Stream.of(columns).forEach(column -> styles.put(column, requireNonNull(style, "style")));
            return this;
        }

        /** Lets users move columns, by drag or keyboard. That writes format 2 to the log. */
        public Builder movableColumns(boolean movable) {
            movableColumns = movable;
            return this;
        }

        /** Returns the settings. */
        public ViewSettings build() {
            return new ViewSettings(this);
        }
    }
}
