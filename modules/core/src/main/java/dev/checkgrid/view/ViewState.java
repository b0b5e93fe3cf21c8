package dev.checkgrid.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a user has searched for, filtered, folded and starred. It is not in the log, and undo leaves it alone. Immutable. */
public final class ViewState {
    private static final ViewState INITIAL = new ViewState("", Filter.ALL, Set.of(), Set.of(), Set.of());

    /** Which rows are shown. Later releases may add more. */
    public enum Filter {
        /** Every row. */
        ALL,
        /** The rows that have something on. */
        CHECKED,
        /** The rows that changed since the component was given its store or, in a draft, that are not saved. */
        CHANGED,
        /** The rows in which the columns on show do not all have the same value. */
        DIFFERENT,
        /** The rows in which a column overrides what it inherits. */
        OVERRIDES
    }

    private final Filter filter;

    private final String search;
    private final Set<String> folded;
    private final Set<String> starred;
    private final Set<String> columns;

    private ViewState(String search, Filter filter, Set<String> folded, Set<String> starred, Set<String> columns) {
        this.columns = Set.copyOf(columns);
        this.search = requireNonNull(search, "search");
        this.filter = requireNonNull(filter, "filter");
        this.folded = Set.copyOf(folded);
        this.starred = Set.copyOf(starred);
    }

    /** Returns the state with no search, nothing folded and no stars. */
    public static ViewState initial() {
        return INITIAL;
    }

    /**
     * Reads what {@link #encode} wrote, in this or any other release. Parts that it does not know are passed over.
     *
     * @throws IllegalArgumentException if a part that it knows is damaged
     */
    public static ViewState decode(String text) {
        Function<String, Set<String>> values = key -> Stream.of(text.split("&", -1))
                .filter(part -> part.startsWith(key))
                .map(part -> URLDecoder.decode(part.substring(key.length()), UTF_8))
                .collect(toSet());
        return new ViewState(
                String.join(" ", values.apply("search=")),
                Stream.of(Filter.values())
                        .filter(filter -> values.apply("filter=").contains(filter.name()))
                        .findFirst()
                        .orElse(Filter.ALL),
                values.apply("folded="),
                values.apply("starred="),
                values.apply("column="));
    }

    /** Returns this state as one line of ASCII, for the application to keep wherever it likes. */
    public String encode() {
        return Stream.of(
                        encode("search=", Set.of(search)),
                        encode("folded=", folded),
                        encode("starred=", starred),
                        encode("column=", columns),
                        encode("filter=", filter == Filter.ALL ? Set.of() : Set.of(filter.name())))
                .flatMap(Function.identity())
                .collect(joining("&"));
    }

    private static Stream<String> encode(String key, Set<String> values) {
        return values.stream().sorted().map(value -> key + URLEncoder.encode(value, UTF_8));
    }

    /** Returns the text in the search box. */
    public String search() {
        return search;
    }

    /** Returns the ids of the folded groups. */
    public Set<String> folded() {
        return folded;
    }

    /** Returns the ids of the favourite rows. */
    public Set<String> starred() {
        return starred;
    }

    /** Returns the ids of the columns that are shown side by side. If the grid has none of them, all its columns are shown. */
    public Set<String> columns() {
        return columns;
    }

    /** Returns this state with only some columns on show or, given none, with all. */
    public ViewState withColumns(Set<String> ids) {
        return new ViewState(search, filter, folded, starred, ids);
    }

    /** Returns this state with another search. */
    public ViewState withSearch(String text) {
        return new ViewState(text, filter, folded, starred, columns);
    }

    /** Returns which rows are shown. */
    public Filter filter() {
        return filter;
    }

    /** Returns this state with another filter. */
    public ViewState withFilter(Filter other) {
        return new ViewState(search, other, folded, starred, columns);
    }

    /** Returns this state with a group folded or open. */
    public ViewState withFolded(String group, boolean isFolded) {
        return new ViewState(search, filter, with(folded, group, isFolded), starred, columns);
    }

    /** Returns this state with or without a star on a row. */
    public ViewState withStarred(String row, boolean isStarred) {
        return new ViewState(search, filter, folded, with(starred, row, isStarred), columns);
    }

    private static Set<String> with(Set<String> ids, String id, boolean present) {
        return Stream.concat(ids.stream(), Stream.of(id))
                .filter(each -> present || !each.equals(id))
                .collect(toSet());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ViewState state
                && search.equals(state.search)
                && filter == state.filter
                && folded.equals(state.folded)
                && starred.equals(state.starred)
                && columns.equals(state.columns);
    }

    @Override
    public int hashCode() {
        return Objects.hash(search, filter, folded, starred, columns);
    }

    @Override
    public String toString() {
        return encode();
    }
}
