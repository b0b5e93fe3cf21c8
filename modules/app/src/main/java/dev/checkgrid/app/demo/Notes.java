package dev.checkgrid.app.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.RowInfo;
import io.vavr.control.Try;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;

/** The open sticky notes of a document: it saves their edits, and remembers where they were. */
final class Notes {
    private final DemoWindow window;
    private final Document document;
    private final Map<String, StickyNote> open = new LinkedHashMap<>();

    Notes(DemoWindow window, Document document) {
        this.window = window;
        this.document = document;
    }

    void reopen() {
        Stream.of(window.memory().get(key("open", "")).orElse("").split(" ", -1))
                .map(row -> Try.of(() -> URLDecoder.decode(row, UTF_8)).getOrElse(""))
                .forEach(row -> open(row, false));
    }

    void open(String row) {
        open(row, true);
    }

    private void open(String row, boolean focus) {
        rowOf(document.store().snapshot(), row).ifPresent(info -> {
            StickyNote note = open.computeIfAbsent(row, this::create);
            note.show(info);
            note.setAutoRequestFocus(focus);
            note.setVisible(true);
            note.toFront();
        });
    }

    private StickyNote create(String row) {
        StickyNote note = new StickyNote(
                window, !document.readOnly(), edited -> finish(row, edited), dismissed -> dismiss(row, dismissed));
        int cascade = 28 * open.size();
        note.setLocation(
                window.getX() + window.getWidth() / 3 + cascade, window.getY() + window.getHeight() / 2 + cascade);
        window.memory().bounds(key("place", row)).ifPresent(note::setBounds);
        note.setPinned(window.memory().get(key("pinned", row)).isPresent());
        return note;
    }

    /** Hides the open notes or, if one is hidden, shows them all. */
    void showOrHide() {
        boolean show = open.values().stream().anyMatch(note -> !note.isVisible());
        List.copyOf(open.values()).forEach(note -> note.setVisible(show));
    }

    void follow(Snapshot snapshot) {
        Map.copyOf(open)
                .forEach((row, note) -> rowOf(snapshot, row).ifPresentOrElse(note::show, () -> {
                    if (!note.isEdited()) {
                        forget(row, note);
                    }
                }));
    }

    /** A failure waits until the note is dismissed, since a dialog would take the focus and so finish it again. */
    private void finish(String row, StickyNote note) {
        if (open.containsKey(row)) {
            save(row, note);
        }
    }

    /** Completes with why the note could not be saved, if it could not. */
    private CompletableFuture<Optional<String>> save(String row, StickyNote note) {
        if (!note.isEdited()) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        return Try.of(() -> document.store().dispatch(Events.note(row, note.edited())))
                .getOrElseGet(CompletableFuture::failedFuture)
                .handle((outcome, failure) ->
                        failure == null ? outcome.reason() : Optional.of(Dialogs.sentence(failure)));
    }

    private void dismiss(String row, StickyNote note) {
        save(row, note)
                .thenAcceptAsync(
                        trouble -> {
                            if (mayGo(trouble)) {
                                forget(row, note);
                            }
                        },
                        SwingUtilities::invokeLater);
    }

    private boolean mayGo(Optional<String> trouble) {
        return trouble.isEmpty()
                || window.dialogs().offer("The note cannot be saved. " + trouble.get(), "Discard the edit");
    }

    private void forget(String row, StickyNote note) {
        window.memory().put(key("place", row), note.getBounds());
        window.memory().put(key("pinned", row), note.isPinned() ? "yes" : "");
        open.remove(row);
        note.dispose();
    }

    /** Saves and closes them all, and waits for that. Returns false if the user would rather rescue one. */
    boolean close() {
        Map<String, StickyNote> notes = new LinkedHashMap<>(open);
        if (!notes.entrySet().stream()
                .allMatch(note -> mayGo(save(note.getKey(), note.getValue()).join()))) {
            return false;
        }
        window.memory()
                .put(
                        key("open", ""),
                        notes.keySet().stream()
                                .map(row -> URLEncoder.encode(row, UTF_8))
                                .collect(joining(" ")));
        notes.forEach(this::forget);
        return true;
    }

    private static Optional<RowInfo> rowOf(Snapshot snapshot, String row) {
        return Optional.of(row)
                .filter(id -> snapshot.contains(Area.row(id)))
                .map(snapshot::row)
                .filter(info -> !info.isGroup());
    }

    private String key(String what, String row) {
        return "note " + what + " " + document.key() + " " + row;
    }
}
