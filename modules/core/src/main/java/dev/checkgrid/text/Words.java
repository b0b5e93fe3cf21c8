package dev.checkgrid.text;

import static java.util.Objects.requireNonNullElse;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The words that people see and hear, from the bundle {@code dev.checkgrid.text.words}. They are in the default locale,
 * except while a server answers a request.
 */
public final class Words {
    private static final ThreadLocal<@Nullable Locale> CHOSEN = new ThreadLocal<>();

    private Words() {}

    public static String of(String key, Object... arguments) {
        Locale locale = locale();
        String pattern =
                ResourceBundle.getBundle("dev.checkgrid.text.words", locale).getString(key);
        return arguments.length == 0 ? pattern : new MessageFormat(pattern, locale).format(arguments);
    }

    public static Locale locale() {
        return requireNonNullElse(CHOSEN.get(), Locale.getDefault());
    }

    /** Does some work on this thread in another language. */
    public static <T> T in(Locale locale, Supplier<T> work) {
        Locale outer = CHOSEN.get();
        CHOSEN.set(locale);
        try {
            return work.get();
        } finally {
            if (outer == null) {
                CHOSEN.remove();
            } else {
                CHOSEN.set(outer);
            }
        }
    }
}
