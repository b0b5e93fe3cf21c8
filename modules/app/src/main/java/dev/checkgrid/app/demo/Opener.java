package dev.checkgrid.app.demo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.app.example.Example;
import dev.checkgrid.app.example.Shop;
import dev.checkgrid.app.storage.Definitions;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import dev.checkgrid.table.TableImport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;

/** Opens examples, logs and tables, off the UI thread. */
final class Opener {
    private final DemoWindow window;
    private final Path examples;
    private final Map<Example, Journal> inMemory = new ConcurrentHashMap<>();
    private boolean savesExamples = true;

    Opener(DemoWindow window, Path folder) {
        this.window = window;
        examples = folder.resolve("examples.db");
    }

    void openLastExample() {
        String last = window.memory().get("example").orElse("");
        open(Stream.of(Example.values())
                .filter(example -> example.gridName().equals(last))
                .findFirst()
                .orElse(Example.SHOP));
    }

    void open(Example example) {
        boolean saved = savesExamples;
        window.tasks().start("Opening " + example.tab(), task -> open(example, saved, task), window::show, failure -> {
            if (window.dialogs()
                    .offer(
                            Dialogs.sentence(failure) + "\n\nThe file is left as it is. You can go on without saving.",
                            "Go on in memory")) {
                savesExamples = false;
                open(example);
            }
        });
    }

    private Document open(Example example, boolean saved, TaskBar.Task task) throws IOException {
        boolean two = example == Example.TWO_PEOPLE;
        try (Journal journal = journal(example, saved)) {
            if (!example.history().isEmpty()) {
                journal.start(example.grid(), example.history());
            }
        }
        GridStore.Builder builder =
                two || example == Example.SHOP ? GridStore.builder().author(two ? "Left" : Shop.USER) : builder();
        GridStore store = builder.open(new WatchedJournal(journal(example, saved), task), example.grid());
        String hint = example.hint() + (saved ? "" : " Nothing is saved.");
        if (example == Example.ROLES) {
            return new Document(store.draft().store(), store, example.gridName(), hint, false, example);
        }
        return new Document(
                store,
                two ? GridStore.builder().author("Right").open(journal(example, saved)) : null,
                example.gridName(),
                hint,
                false,
                example);
    }

    private Journal journal(Example example, boolean saved) throws IOException {
        if (!saved) {
            return inMemory.computeIfAbsent(example, unused -> Journal.inMemory());
        }
        Files.createDirectories(requireNonNull(examples.getParent()));
        return JdbcJournal.sqlite(examples, example.gridName());
    }

    void open(LogName log, boolean readOnly) {
        Consumer<String> warnings =
                warning -> SwingUtilities.invokeLater(() -> window.dialogs().complain(warning));
        window.tasks()
                .start(
                        "Opening " + log,
                        task -> builder()
                                .open(new WatchedJournal(readOnly ? log.read(warnings) : log.write(warnings), task)),
                        store -> window.show(new Document(
                                store,
                                null,
                                log + " " + log.grid(),
                                log
                                        + (readOnly
                                                ? " is open read-only, and follows its writers."
                                                : " is saved as you click."),
                                readOnly,
                                null)),
                        failure -> {
                            if (readOnly) {
                                window.dialogs().explain(failure);
                            } else if (window.dialogs().offer(Dialogs.sentence(failure), "Open read-only")) {
                                open(log, true);
                            }
                        });
    }

    /** Opens a log, or imports anything else. */
    void open(Path file) {
        LogName log = LogName.of(file);
        if (!log.hasKnownKind()) {
            importFile(file);
        } else if (!log.isDatabase()) {
            open(log, false);
        } else {
            window.tasks()
                    .start(
                            "Opening " + log,
                            task -> {
                                try (JdbcJournal journal =
                                        JdbcJournal.sqlite(file, log.grid()).readOnly()) {
                                    return journal.gridNames();
                                }
                            },
                            names -> (names.size() > 1
                                            ? window.dialogs().pick("Which grid?", names)
                                            : names.stream().findFirst().or(() -> Optional.of(log.grid())))
                                    .ifPresent(name -> open(new LogName(log.place(), name), false)),
                            window.dialogs()::explain);
        }
    }

    private record Imported(Snapshot start, String report) {}

    private void importFile(Path file) {
        window.tasks()
                .start(
                        "Reading " + file.getFileName(),
                        task -> {
                            if (Definitions.isDefinition(file)) {
                                return new Imported(Definitions.read(file), "The definition is sound.");
                            }
                            TableImport.Result table = new TableImport().read(file);
                            return new Imported(
                                    Reducer.start(table.grid()),
                                    Stream.concat(Stream.of(table.summary()), table.warnings().stream())
                                            .collect(joining("\n\n")));
                        },
                        imported -> save(imported, file),
                        failure -> {
                            String sentence = Dialogs.sentence(failure);
                            window.dialogs()
                                    .complain(sentence
                                            + (sentence.contains(" --")
                                                    ? "\n\nThose flags belong to the import command."
                                                    : ""));
                        });
    }

    private void save(Imported imported, Path source) {
        if (window.dialogs().offer(imported.report(), "Save as a log…")) {
            window.dialogs()
                    .fileToSave(
                            "Save the new log",
                            Path.of(source.toString().replaceFirst("\\.\\w+$", "") + ".jsonl"),
                            "jsonl",
                            "db")
                    .map(LogName::of)
                    .ifPresent(log -> window.tasks()
                            .start(
                                    "Writing " + log,
                                    task -> {
                                        log.create(imported.start());
                                        return log;
                                    },
                                    written -> open(written, false),
                                    window.dialogs()::explain));
        }
    }

    private static GridStore.Builder builder() {
        return GridStore.builder().author(System.getProperty("user.name"));
    }
}
