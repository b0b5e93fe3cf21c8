package dev.checkgrid.app.demo;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.table.TableExport;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;

/** Writes the grid on show as CSV, or the whole log as a copy. A cancelled export leaves no file. */
record Exports(DemoWindow window, Timeline timeline) {
    void csv() {
        Snapshot snapshot = timeline.shown();
        window.dialogs()
                .fileToReplace("Export CSV", "grid", "csv")
                .ifPresent(file -> start(file, task -> {
                    WholeFile.write(file, out -> {
                        TableExport.writeCsv(snapshot, out);
                        task.check();
                    });
                    return file;
                }));
    }

    void log() {
        History history = timeline.latest().history();
        Grid first = history.firstDefinition();
        window.dialogs()
                .fileToSave("Save a copy of the log", Path.of("copy.jsonl"), "jsonl", "db")
                .ifPresent(file -> start(file, task -> {
                    LogName.of(file).create(first, reporting(history.events(), task));
                    return file;
                }));
    }

    private static List<Event> reporting(List<Event> events, TaskBar.Task task) {
        return new AbstractList<>() {
            @Override
            public Event get(int index) {
                task.reach(index, "events");
                return events.get(index);
            }

            @Override
            public int size() {
                return events.size();
            }
        };
    }

    private void start(Path file, TaskBar.Work<Path> work) {
        window.tasks().start("Writing " + file.getFileName(), work, written -> {}, window.dialogs()::explain);
    }
}
