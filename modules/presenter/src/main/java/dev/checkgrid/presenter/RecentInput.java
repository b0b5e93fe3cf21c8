package dev.checkgrid.presenter;

import java.util.Set;

/**
 * The application's last key and last click, whichever window they went to. It tells input that only carries on from them,
 * and that a grid must not act on: a menu or a dialog that closes leaves the rest of a gesture to whatever lies under it.
 * Times are in milliseconds, and points are on the screen. For the UI thread.
 */
public final class RecentInput {
    private static final Set<String> ACTING_ONCE = Set.of("SPACE", "ENTER");
    private static final int DOUBLE_CLICK_TIME = 500;
    private static final int DOUBLE_CLICK_DISTANCE = 8;

    /** A key that has not repeated within this time was let go in another application. */
    private static final int LONGEST_REPEAT_DELAY = 2_000;

    private String key = "";
    private long keyTime;
    private boolean repeating;

    private double x = Double.NaN;
    private double y = Double.NaN;
    private long clickTime;
    private boolean begunElsewhere;

    public void keyPressed(String name, long time) {
        repeating = name.equals(key) && time - keyTime < LONGEST_REPEAT_DELAY;
        key = name;
        keyTime = time;
    }

    public void keyReleased(String name) {
        key = name.equals(key) ? "" : key;
    }

    /** Whether the last key is a Space or an Enter that was already down. Each acts once, however long it is held. */
    public boolean isKeyHeld() {
        return repeating && ACTING_ONCE.contains(key);
    }

    /** Takes a press of the primary button. */
    public void buttonPressed(double atX, double atY, long time, boolean onGrid) {
        boolean again = time - clickTime < DOUBLE_CLICK_TIME && Math.hypot(atX - x, atY - y) <= DOUBLE_CLICK_DISTANCE;
        begunElsewhere = !onGrid || (again && begunElsewhere);
        x = atX;
        y = atY;
        clickTime = time;
    }

    public void buttonReleased(long time) {
        clickTime = time;
    }

    /** Whether the last press belongs to a double click that began outside the grid. */
    public boolean isClickMeantElsewhere() {
        return begunElsewhere;
    }
}
