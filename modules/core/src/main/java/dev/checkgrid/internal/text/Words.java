package dev.checkgrid.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.Optional;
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
        return arguments.length == 0
                ? pattern
                : fill(pattern, arguments).orElseGet(() -> new MessageFormat(pattern, locale).format(arguments));
    }

    /** Most patterns only take texts, and a long history needs millions of those. Any other is left to {@link MessageFormat}. */
    private static Optional<String> fill(String pattern, Object[] arguments) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', done)) {
            int index = pattern.startsWith("}", open + 2) ? Character.digit(pattern.charAt(open + 1), 10) : -1;
            if (index < 0 || index >= arguments.length || !(arguments[index] instanceof String argument)) {
                return Optional.empty();
            }
            text.append(pattern, done, open).append(argument);
            done = open + "{0}".length();
        }
        return pattern.contains("'")
                ? Optional.empty()
                : Optional.of(text.append(pattern, done, pattern.length()).toString());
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
