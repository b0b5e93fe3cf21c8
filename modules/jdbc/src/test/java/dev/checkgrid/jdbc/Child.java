package dev.checkgrid.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.model.Note;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.JournalException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A writer in a process of its own. It prints what becomes of each event, and the version that its store then shows. */
final class Child {
    static final String LEAVES_ITS_STORE_OPEN = "leave";

    private Child() {}

    /** Takes a log, and the length of each note to write; with none, it clicks until it is killed or its parent goes. */
    public static void main(String[] args) {
        if (args.length > 1 && args[1].equals(LEAVES_ITS_STORE_OPEN)) {
            followAndLeave(args[0]);
        } else {
            write(args);
        }
    }

    /** Returns from main while others' events still arrive, and just after a send of its own. */
    private static void followAndLeave(String place) {
        GridStore store = GridStore.open(Storage.open(place));
        store.events().take(3).blockingSubscribe();
        store.dispatch(Events.note("7", Note.of("Goodbye")));
    }

    private static void write(String[] args) {
        try (GridStore store = GridStore.open(Storage.open(args[0]), JournalContractTest.GRID)) {
            for (int i = 1; args.length == 1 ? !System.out.checkError() : i < args.length; i++) {
                Event event = args.length == 1
                        ? JournalContractTest.CLICK.withMeta("padding", "x".repeat(9_000))
                        : Events.note("0", Note.of("語".repeat(Integer.parseInt(args[i]))));
                String outcome = store.dispatch(event)
                        .handle((done, failure) -> failure == null ? done.kind().toString() : failure.getMessage())
                        .join();
                System.out.println(store.snapshot().version() + " " + outcome);
            }
        } catch (JournalException failure) {
            System.out.println(failure.getMessage());
        }
    }

    static Process start(List<String> wrapper, String... args) throws IOException {
        return start(wrapper, Child.class, args);
    }

    static Process start(List<String> wrapper, Class<?> main, String... args) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    static List<String> run(List<String> wrapper, String... args) throws IOException {
        try (BufferedReader out = start(wrapper, args).inputReader(UTF_8)) {
            return out.lines().toList();
        }
    }
}
