package dev.checkgrid.spring;

/** The starter's messages, under the same logger as those of the stores. */
final class Log {
    private Log() {}

    static void warn(String message) {
        System.getLogger("dev.checkgrid").log(System.Logger.Level.WARNING, message);
    }

    static void inform(String message) {
        System.getLogger("dev.checkgrid").log(System.Logger.Level.INFO, message);
    }

    /** A name may come from a user, and must not be able to begin a line of its own. */
    static String quote(String name) {
        return '"' + name.replaceAll("\\p{Cntrl}", "?") + '"';
    }
}
