package dev.checkgrid;

import static org.assertj.core.api.Assertions.assertThat;

/** Given a grid, when some events, then a drawing. */
final class Story {
    private Snapshot now;

    private Story(Snapshot start) {
        now = start;
    }

    static Story given(Grid.Builder grid) {
        return new Story(Reducer.start(grid.build()));
    }

    Story when(Event... events) {
        for (Event event : events) {
            now = Reducer.attempt(now, event).getOrElseThrow(reason -> new AssertionError(reason));
        }
        return this;
    }

    /** Takes the lines of a {@link Drawing}. */
    Story then(String... lines) {
        assertThat(Drawing.of(now)).isEqualTo(String.join("\n", lines) + "\n");
        return this;
    }

    Story ignores(Event event) {
        when(event);
        assertThat(now.history().get(now.version()).isApplied()).isFalse();
        assertThat(now.differenceFrom(now.at(now.version() - 1)).isEmpty()).isTrue();
        return this;
    }

    Story rejects(Event event, String... mentions) {
        assertThat(Reducer.reduce(now, event)).isSameAs(now);
        assertThat(Reducer.attempt(now, event).getLeft()).contains(mentions);
        return this;
    }

    Snapshot now() {
        return now;
    }
}
