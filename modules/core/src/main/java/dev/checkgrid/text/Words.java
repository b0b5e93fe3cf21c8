package dev.checkgrid.text;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The words that people see and hear, from the bundle {@code dev.checkgrid.text.words} in the default locale. */
public final class Words {
    private Words() {}

    public static String of(String key, Object... arguments) {
        String pattern = ResourceBundle.getBundle("dev.checkgrid.text.words").getString(key);
        return arguments.length == 0 ? pattern : MessageFormat.format(pattern, arguments);
    }
}
