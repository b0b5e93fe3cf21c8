package dev.checkgrid.presenter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecentInputTest {
    private final RecentInput recent = new RecentInput();

    private boolean isHeld(String key, long time) {
        recent.keyPressed(key, time);
        return recent.isKeyHeld();
    }

    @Test
    void onlySpaceAndEnterCountAsHeldAndOnlyUntilTheyAreLetGoOrFallSilent() {
        assertThat(isHeld("SPACE", 0)).isFalse();
        recent.keyReleased("SHIFT");
        assertThat(isHeld("SPACE", 600)).isTrue();
        recent.keyReleased("SPACE");
        assertThat(isHeld("SPACE", 650)).isFalse();
        assertThat(isHeld("ENTER", 700)).isFalse();
        assertThat(isHeld("ENTER", 730)).isTrue();
        assertThat(isHeld("ENTER", 5_000)).isFalse();
        assertThat(isHeld("DOWN", 5_100)).isFalse();
        assertThat(isHeld("DOWN", 5_130)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"false, 3, 200, true", "false, 30, 200, false", "false, 3, 900, false", "true, 3, 200, false"})
    void aPressIsMeantElsewhereIfOneCloseByHasJustMissedTheGrid(
            boolean firstOnGrid, int x, long time, boolean elsewhere) {
        recent.buttonPressed(0, 0, 0, firstOnGrid);
        recent.buttonReleased(80);
        recent.buttonPressed(x, 0, time, true);
        assertThat(recent.isClickMeantElsewhere()).isEqualTo(elsewhere);
        recent.buttonPressed(x, 0, time + 200, true);
        assertThat(recent.isClickMeantElsewhere()).as("a third click").isEqualTo(elsewhere);
    }
}
