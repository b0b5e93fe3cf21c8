package dev.checkgrid.app.demo;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Which version is on show: the present, or one that the user has travelled to or is playing through. */
final class Timeline {
    private static final int FRAME_MILLIS = 500;
    /** However long the log, playing it takes about this many frames. */
    private static final int FRAMES = 120;

    private final List<Runnable> onTravel = new ArrayList<>();
    private final List<Runnable> onChange = new ArrayList<>();
    private final Timer player = new Timer(FRAME_MILLIS, tick -> advance());
    private Snapshot latest;
    private @Nullable Snapshot past;

    Timeline(Snapshot latest) {
        this.latest = latest;
    }

    /** Listens for another version being picked. */
    void onTravel(Runnable listener) {
        onTravel.add(listener);
    }

    /** Listens for that, for new events, and for play and pause. It is called once at first. */
    void onChange(Runnable listener) {
        onChange.add(listener);
        listener.run();
    }

    Snapshot latest() {
        return latest;
    }

    Snapshot shown() {
        return requireNonNullElse(past, latest);
    }

    boolean isLive() {
        return past == null;
    }

    boolean isPlaying() {
        return player.isRunning();
    }

    long first() {
        return firstOf(latest.history());
    }

    /** A draft starts over when it takes in the log. Its steps until then are either among the saved ones, or cancelled. */
    static long firstOf(History history) {
        return history.saved().isPresent() ? history.earliestRevert() : history.firstVersion();
    }

    void extend(Snapshot snapshot) {
        latest = snapshot;
        if (shown().version() < first()) {
            travel(first());
        } else {
            onChange.forEach(Runnable::run);
        }
    }

    void goTo(long version) {
        player.stop();
        travel(version);
    }

    void goLive() {
        goTo(Long.MAX_VALUE);
    }

    void playOrPause() {
        if (isPlaying()) {
            goTo(shown().version());
        } else {
            player.start();
            travel(isLive() ? 0 : shown().version());
        }
    }

    private void advance() {
        travel(shown().version() + Math.max(1, (latest.version() - first()) / FRAMES));
    }

    private void travel(long version) {
        past = version >= latest.version() ? null : latest.at(Math.max(first(), version));
        if (isLive()) {
            player.stop();
        }
        onTravel.forEach(Runnable::run);
        onChange.forEach(Runnable::run);
    }
}
