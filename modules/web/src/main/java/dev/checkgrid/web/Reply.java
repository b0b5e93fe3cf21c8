package dev.checkgrid.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.log.json.SafeJsonWriter;
import dev.checkgrid.store.JournalException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.StringWriter;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;

/** A status with a body. */
record Reply(int status, String type, String body) {
    static Reply json(Consumer<JsonGenerator> properties) {
        return json(200, properties);
    }

    static Reply text(String text) {
        return json(json -> json.writeStringProperty("text", text));
    }

    static Reply json(int status, Consumer<JsonGenerator> properties) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json =
                Fields.FACTORY.createGenerator(ObjectWriteContext.empty(), new SafeJsonWriter(text))) {
            properties.accept(json.writeStartObject());
            json.writeEndObject();
        }
        return new Reply(status, "application/json", text.toString());
    }

    /** What is not the sender's fault goes to the log, and the sender learns no more of it. */
    static Reply of(Throwable failure) {
        Throwable cause = failure instanceof CompletionException || failure instanceof ExecutionException
                ? requireNonNullElse(failure.getCause(), failure)
                : failure;
        if (cause instanceof HttpRefusal refusal) {
            return json(refusal.status, json -> json.writeStringProperty("message", refusal.getMessage()));
        }
        System.getLogger("dev.checkgrid").log(System.Logger.Level.WARNING, "A request failed.", cause);
        return json(
                cause instanceof JournalException ? 503 : 500,
                json -> json.writeStringProperty("message", "The server could not do that. Try again later."));
    }

    /**
     * It leaves the length to the container. Setting that would send the headers at once, and a container that closes the
     * connection because a refused body is unread could then no longer say so.
     */
    void send(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        if (status == 429) {
            response.setHeader("Retry-After", "5");
        }
        response.setContentType(type + ";charset=utf-8");
        response.getOutputStream().write(body.getBytes(UTF_8));
    }
}
