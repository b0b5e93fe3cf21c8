package dev.checkgrid.log.json;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps track of the keys of one object: none unknown, none twice, and none missing. */
final class Keys {
    private final String owner;
    private final List<String> known;
    private int seen;

    Keys(String owner, List<String> known) {
        this.owner = owner;
        this.known = known;
    }

    /** Moves to the next value and returns its key, or null at the end of the object. */
    @Nullable
    String next(Json json) {
        String key = json.nextKey();
        if (key != null) {
            int index = known.indexOf(key);
            if (index < 0) {
                throw unknown(key, owner, known);
            }
            if ((seen & (1 << index)) != 0) {
                throw repeated(key, owner);
            }
            seen |= 1 << index;
        }
        return key;
    }

    <T> T require(@Nullable T value, String key) {
        if (value == null) {
            throw missing(key, owner);
        }
        return value;
    }

    static Refusal unknown(String key, String owner, List<String> known) {
        return new Refusal("The key " + quote(key) + " is unknown in " + owner + ". Did you mean "
                + quote(Text.nearest(key, known.stream()).orElseThrow()) + "?");
    }

    static Refusal repeated(String key, String owner) {
        return new Refusal("The key " + quote(key) + " stands twice in " + owner + ". Give it once.");
    }

    static Refusal missing(String key, String owner) {
        return new Refusal("The key " + quote(key) + " is missing from " + owner + ". Add it.");
    }
}
