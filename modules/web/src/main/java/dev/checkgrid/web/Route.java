package dev.checkgrid.web;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The routes that take a JSON body. */
enum Route {
    WINDOW,
    EDIT,
    PREVIEW,
    COPY,
    WHY,
    REVIEW,
    HISTORY,
    EXPORT;

    static Route of(String path) {
        return Stream.of(values())
                .filter(route -> path.equals("/" + route.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(
                        () -> new HttpRefusal(
                                404,
                                "There is no such route. Put a check-grid element on a page of your own, with this servlet's path as its src."));
    }

    List<String> keys() {
        return this == WINDOW
                ? WindowWriter.KEYS
                : (this == HISTORY || this == EXPORT) ? HistoryWriter.KEYS : Gestures.KEYS;
    }

    CompletableFuture<Reply> answer(Query query) {
        return switch (this) {
            case WINDOW -> CompletableFuture.completedFuture(WindowWriter.reply(query));
            case EDIT -> {
                Edit edit = Edit.of(query);
                yield edit.drafted()
                        ? CompletableFuture.completedFuture(new DraftedEdit(edit).answer())
                        : new LoggedEdit(edit).send();
            }
            case PREVIEW -> CompletableFuture.completedFuture(new EditPreview(Edit.of(query)).inSight());
            case REVIEW -> CompletableFuture.completedFuture(new EditPreview(Edit.of(query)).byRole());
            case HISTORY -> CompletableFuture.completedFuture(new HistoryWriter(query).page());
            case EXPORT -> CompletableFuture.completedFuture(new HistoryWriter(query).csv());
            case COPY -> CompletableFuture.completedFuture(Reply.text(new Gestures(query).copied()));
            case WHY -> CompletableFuture.completedFuture(Reply.text(new Gestures(query).why()));
        };
    }
}
