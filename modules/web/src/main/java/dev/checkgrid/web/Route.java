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
    WHY;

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
        return this == WINDOW ? WindowWriter.KEYS : Gestures.KEYS;
    }

    CompletableFuture<Reply> answer(Query query) {
        Gestures gestures = new Gestures(query);
        return switch (this) {
            case WINDOW -> CompletableFuture.completedFuture(WindowWriter.reply(query));
            case EDIT -> gestures.edit();
            case PREVIEW -> CompletableFuture.completedFuture(gestures.preview());
            case COPY -> CompletableFuture.completedFuture(gestures.copy());
            case WHY -> CompletableFuture.completedFuture(gestures.why());
        };
    }
}
