package dev.checkgrid.log.json;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.State;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a click on one cell, spelt exactly as {@link LineWriter} does it and with no escape. Nearly all of a long log is
 * such lines, and this takes a third of the time of {@link EventParser}. It refuses nothing: whatever differs is left to
 * that parser, which is the only one to word an error.
 */
final class ClickLine {
    /** No text in so short a line can be past a limit. */
    static final int LONGEST = Limits.LABEL;

    private final String line;
    private int at;
    private boolean fits = true;

    private ClickLine(String line) {
        this.line = line;
    }

    /** Returns the event that makes a version, or null if the line is anything else. */
    static @Nullable Event read(String line, long version, RecentTexts recent) {
        try {
            return new ClickLine(line).event(version, recent);
        } catch (Refusal wrongTime) {
            return null;
        }
    }

    private @Nullable Event event(long version, RecentTexts recent) {
        expect("{\"seq\":");
        expect(Long.toString(version));
        Instant time = skip(",\"at\":\"") ? Timestamps.parse(text()) : null;
        String author = skip(",\"by\":\"") ? recent.shared(text()) : null;
        boolean toggle = skip(",\"type\":\"toggle\"");
        fits &= toggle || skip(",\"type\":\"set\"");
        expect(",\"rows\":[\"");
        String row = text();
        expect("],\"columns\":[\"");
        Area area = Area.cell(row, recent.shared(text()));
        expect("]");
        Action action = toggle ? new Action.Toggle(area) : new Action.Set(area, value());
        expect("}");
        skip("\r");
        return fits && at == line.length() ? new Event(action, time, author, Map.of()) : null;
    }

    private State value() {
        expect(",\"value\":");
        boolean on = skip("\"on\"");
        fits &= on || skip("\"off\"");
        return State.of(on);
    }

    private void expect(String spelling) {
        fits &= skip(spelling);
    }

    private boolean skip(String spelling) {
        boolean found = fits && line.startsWith(spelling, at);
        at += found ? spelling.length() : 0;
        return found;
    }

    /** Reads up to a closing quote, and passes it. A replacement character may stand for bytes that are not UTF-8. */
    private String text() {
        int start = at;
        for (; fits && at < line.length(); at++) {
            char c = line.charAt(at);
            if (c == '"') {
                return line.substring(start, at++);
            }
            fits = c >= ' ' && c != '\\' && c != '\uFFFD';
        }
        fits = false;
        return "";
    }
}
