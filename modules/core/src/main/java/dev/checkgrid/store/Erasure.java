package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Limits;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says whose name {@link GridStore#erase} should take out of a log. Immutable. */
public final class Erasure {
    final String name;
    final @Nullable String replacement;
    final Set<String> droppedMeta;
    final @Nullable String operator;

    private Erasure(String name, @Nullable String replacement, Set<String> droppedMeta, @Nullable String operator) {
        if (name.isEmpty() || "".equals(replacement)) {
            throw new Refusal(
                    "The name to erase, or the text to put in its place, is empty. Give it one character or more.");
        }
        Checks.atMost(Limits.LABEL, replacement == null ? 0 : replacement.length(), "characters in an id or label");
        this.name = name;
        this.replacement = replacement;
        this.droppedMeta = droppedMeta;
        this.operator = operator;
    }

    /** Replaces an author by a pseudonym that is unique in the log. */
    public static Erasure of(String author) {
        return new Erasure(author, null, Set.of(), null);
    }

    /** Returns this with a text in place of the pseudonym. It must be no author's name, unless an earlier erasure made it one. */
    public Erasure as(String text) {
        return new Erasure(name, requireNonNull(text, "text"), droppedMeta, operator);
    }

    /**
     * Returns this with some keys to drop from the {@code meta} of that author's events, in place of any that it had.
     *
     * @throws IllegalArgumentException for a key that a store keeps for itself
     */
    public Erasure droppingMeta(String... keys) {
        Stream.of(keys).filter(key -> key.startsWith("checkgrid.")).findFirst().ifPresent(key -> {
            throw new Refusal("The meta " + Text.quote(key) + " is the store's own, and names nobody. Leave it out.");
        });
        return new Erasure(name, replacement, Set.copyOf(List.of(keys)), operator);
    }

    /** Returns this with the author of its record, who is otherwise the store's. */
    public Erasure by(String author) {
        return new Erasure(name, replacement, droppedMeta, requireNonNull(author, "author"));
    }
}
