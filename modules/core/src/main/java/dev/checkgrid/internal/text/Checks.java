package dev.checkgrid.internal.text;

import static dev.checkgrid.internal.text.Text.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The checks that many values share, so that they refuse in the same words. */
public final class Checks {
    private Checks() {}

    public static void atMost(long limit, long actual, String what) {
        if (actual > limit) {
            throw pastLimit(limit, what);
        }
    }

    public static Refusal pastLimit(long limit, String what) {
        return new Refusal("The limit is " + Text.number(limit) + " " + what + ", and this goes past it. Use fewer.");
    }

    public static void notEmpty(String id) {
        if (id.isEmpty()) {
            throw new Refusal("An id is empty. Give every row and column an id of one character or more.");
        }
    }

    public static void distinct(List<String> ids, String what) {
        Set<String> seen = new HashSet<>();
        for (String id : ids) {
            if (!seen.add(id)) {
                throw new Refusal("The id " + quote(id) + " stands twice in " + what + ". Name it once.");
            }
        }
    }
}
