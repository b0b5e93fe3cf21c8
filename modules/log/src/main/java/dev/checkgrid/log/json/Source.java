package dev.checkgrid.log.json;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Limits;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.JsonRecyclerPools;

/** Some JSON text, which can be parsed more than once. */
public interface Source {
    /** Reads no more than the limits allow, and guesses no encoding. */
    JsonFactory FACTORY = JsonFactory.builder()
            .disable(TokenStreamFactory.Feature.CHARSET_DETECTION)
            .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .recyclerPool(JsonRecyclerPools.threadLocalPool())
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.TEXT)
                    .maxNameLength(4 * Limits.NOTE)
                    .build())
            .build();

    /** Throws a {@link Refusal} if the bytes are not text in their encoding. */
    JsonParser open();

    /** Returns the text, unless it takes more than so many bytes or characters. Bytes that are not text become replacement characters. */
    @Nullable
    String shortText(int most);

    static Source of(String text) {
        return new Source() {
            @Override
            public JsonParser open() {
                return FACTORY.createParser(ObjectReadContext.empty(), text);
            }

            @Override
            public @Nullable String shortText(int most) {
                return text.length() <= most ? text : null;
            }
        };
    }
}
