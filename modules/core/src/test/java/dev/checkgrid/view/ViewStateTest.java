package dev.checkgrid.view;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.NotEmpty;

class ViewStateTest {
    @Property(seed = "1", tries = 200)
    void anyStateSurvivesBeingSaved(
            @ForAll String search, @ForAll @NotEmpty String group, @ForAll @NotEmpty String row) {
        ViewState state = ViewState.initial()
                .withSearch(search)
                .withFolded(group, true)
                .withStarred(row, true)
                .withStarred("a&b=c d", true);
        assertThat(ViewState.decode(state.encode())).isEqualTo(state);
        assertThat(state.withSearch("")
                        .withFolded(group, false)
                        .withStarred(row, false)
                        .withStarred("a&b=c d", false))
                .isEqualTo(ViewState.initial());
    }
}
