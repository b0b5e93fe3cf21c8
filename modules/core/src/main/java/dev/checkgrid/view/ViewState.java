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

/** What a user has searched for, folded and starred. It is not in the log, and undo leaves it alone. Immutable. */
public final class ViewState {
    private static final ViewState INITIAL = new ViewState("", Set.of(), Set.of());

    private final String search;
    private final Set<String> folded;
    private final Set<String> starred;

    private ViewState(String search, Set<String> folded, Set<String> starred) {
        this.search = requireNonNull(search, "search");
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
                String.join(" ", values.apply("search=")), values.apply("folded="), values.apply("starred="));
    }

    /** Returns this state as one line of ASCII, for the application to keep wherever it likes. */
    public String encode() {
        return Stream.of(encode("search=", Set.of(search)), encode("folded=", folded), encode("starred=", starred))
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

    /** Returns this state with another search. */
    public ViewState withSearch(String text) {
        return new ViewState(text, folded, starred);
    }

    /** Returns this state with a group folded or open. */
    public ViewState withFolded(String group, boolean isFolded) {
        return new ViewState(search, with(folded, group, isFolded), starred);
    }

    /** Returns this state with or without a star on a row. */
    public ViewState withStarred(String row, boolean isStarred) {
        return new ViewState(search, folded, with(starred, row, isStarred));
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
                && folded.equals(state.folded)
                && starred.equals(state.starred);
    }

    @Override
    public int hashCode() {
        return Objects.hash(search, folded, starred);
    }

    @Override
    public String toString() {
        return encode();
    }
}
