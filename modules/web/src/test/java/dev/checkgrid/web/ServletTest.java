package dev.checkgrid.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import io.vavr.control.Try;
import jakarta.servlet.http.HttpServletRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes, as any client meets them. */
class ServletTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String CLICK = "{'type':'toggle','seen':0,'at':{'row':'1','column':'A'}}";

    private final GridStore store =
            GridStore.inMemory(Grid.builder().columns("A", "B").rows("1", "2").build());
    private volatile Function<HttpServletRequest, Access> policy = Node.editing(store, ViewSettings.none());

    @AutoClose
    private final Node node =
            new Node(new CheckGridServlet(request -> policy.apply(request), 2, Duration.ofSeconds(4)), 0);

    private static HttpRequest.Builder to(Node node, String route) {
        return HttpRequest.newBuilder(URI.create(node.url("/grid/" + route))).header("Checkgrid", "1");
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return Try.of(() -> HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()))
                .get();
    }

    /** Takes JSON with single quotes. */
    static HttpResponse<String> post(Node node, String route, String body) {
        return send(to(node, route).POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))));
    }

    private HttpResponse<Stream<String>> listen() {
        return Try.of(() -> HTTP.send(to(node, "versions").build(), HttpResponse.BodyHandlers.ofLines()))
                .get();
    }

    @Test
    void itIsClosedByDefaultAndWithNoAuthorThereIsNoEdit() {
        assertThat(post(node, "edit", CLICK).statusCode()).isEqualTo(403);
        assertThat(post(node, "window", "{'count':5}").body())
                .contains("\"id\":\"2\"")
                .doesNotContain("editable");
        policy = request -> Access.read(store).withAuthor("a");
        assertThat(Stream.of("edit", "preview")
                        .map(route -> post(node, route, CLICK).statusCode()))
                .containsOnly(403);
        for (Function<HttpServletRequest, Access> closed :
                List.<Function<HttpServletRequest, Access>>of(request -> Access.none(), request -> null)) {
            policy = closed;
            assertThat(Stream.of("window", "edit", "preview", "copy", "why")
                            .map(route -> post(node, route, CLICK).statusCode()))
                    .containsOnly(403);
            assertThat(listen().statusCode()).isEqualTo(403);
        }
        policy = request -> {
            throw new IllegalStateException("A secret");
        };
        assertThat(post(node, "edit", CLICK))
                .returns(500, HttpResponse::statusCode)
                .matches(reply -> !reply.body().contains("secret"));
        assertThat(store.snapshot().version()).isZero();
    }

    /** Else a client or a proxy would send its next request on a connection that is being closed. */
    @Test
    void aRefusalThatComesBeforeTheBodySaysThatItsConnectionCloses() throws IOException {
        policy = request -> Access.none();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), node.port())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write("POST /grid/edit HTTP/1.1\r\nHost: here\r\nCheckgrid: 1\r\nContent-Length: 9\r\n\r\n"
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 403 ", "Connection: close", "You may not see this grid");
        }
    }

    @Test
    void aRequestFromAnotherSiteIsRefused() {
        HttpRequest.BodyPublisher click = HttpRequest.BodyPublishers.ofString(CLICK.replace('\'', '"'));
        assertThat(send(HttpRequest.newBuilder(URI.create(node.url("/grid/edit?user=a")))
                                .POST(click))
                        .statusCode())
                .isEqualTo(403);
        assertThat(send(to(node, "edit?user=a")
                                .header("Sec-Fetch-Site", "same-site")
                                .POST(click))
                        .statusCode())
                .isEqualTo(403);
        assertThat(send(to(node, "edit?user=a").method("OPTIONS", click)).statusCode())
                .isEqualTo(405);
        assertThat(store.snapshot().version()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            edit | {'type':'toggle','seen':0,'at':{},'by':'boss'} | 400 | is unknown
            edit | {'type':'toggle','seen':0,'at':{},'meta':{}} | 400 | is unknown
            edit | {'type':'toggle','at':{}} | 400 | is missing
            edit | {'type':'toggle','seen':0} | 400 | is missing
            edit | {'type':'toggle','seen':0,'at':{'rows':['1']}} | 400 | is unknown
            edit | {'type':'toggle','seen':0,'at':{'row':null}} | 400 | null
            edit | {'type':'toggle','seen':0,'at':{'row':'1','band':true}} | 400 | A band
            edit | {'type':'removeRows','seen':0} | 400 | one of set, fill, toggle, paste, undo, redo
            edit | {'type':'toggle','seen':-1,'at':{}} | 400 | a number from 0
            edit | {'type':'toggle','seen':0,'seen':0} | 400 | repeats a key
            edit | {'type':'toggle','seen':0,'at':{'row':'9'}} | 409 | no longer shown
            edit | {'type':'paste','seen':0,'at':{'row':'1','column':'A'},'text':'maybe'} | 422 | is no mark
            why | {'seen':0,'at':{}} | 422 | Choose a single box
            window | [[[[[[[[[[[[]]]]]]]]]]]] | 400 | nested too deep
            window | `` | 400 | empty
            window | {'count':201} | 413 | 200 lines
            nowhere | {} | 404 | no such route
            """)
    void badInputGetsASentence(String route, String body, int status, String sentence) {
        HttpResponse<String> reply = post(node, route + "?user=a", body);
        assertThat(reply.statusCode()).isEqualTo(status);
        assertThat(reply.body()).startsWith("{\"message\":").contains(sentence).doesNotContain("Exception");
        assertThat(store.snapshot().version()).isZero();
    }

    @Test
    void anEditIsAnsweredWithTheLinesThatItAsksForAndLandsWithoutThem() {
        String asking = "{'type':'toggle','seen':%d,'at':{'row':'1','column':'A'},'window':%s}";
        String answer =
                post(node, "edit?user=a", asking.formatted(0, "{'count':2}")).body();
        assertThat(answer)
                .endsWith("\"window\":"
                        + post(node, "window?user=a", "{'count':2}").body() + "}");

        assertThat(post(node, "edit?user=b", asking.formatted(1, "{'count':201}"))
                        .body())
                .contains("applied")
                .doesNotContain("window");
        assertThat(store.snapshot().version()).isEqualTo(2);
    }

    @Test
    void eachLimitHoldsFromBothSides() {
        IntFunction<String> padded = size -> "{'count':200" + " ".repeat(size - 13) + "}";
        IntFunction<String> search = size -> "{'count':1,'view':{'search':'" + "x".repeat(size) + "'}}";
        IntFunction<String> folded =
                size -> "{'count':1,'view':{'folded':[" + String.join(",", Collections.nCopies(size, "'g'")) + "]}}";
        assertThat(Stream.of(padded.apply(Uploads.LARGEST_BODY), search.apply(1_000), folded.apply(10_000))
                        .map(body -> post(node, "window", body).statusCode()))
                .containsOnly(200);
        assertThat(Stream.of(search.apply(1_001), folded.apply(10_001))
                        .map(body -> post(node, "window", body).statusCode()))
                .containsOnly(413);
        assertThat(rawReply("Content-Length: " + (Uploads.LARGEST_BODY + 1) + "\r\n\r\n"))
                .contains(" 413 ");
        assertThat(rawReply("Transfer-Encoding: chunked\r\n\r\n100001\r\n" + " ".repeat(0x100001)))
                .contains(" 413 ");
        IntStream.range(0, 10_000).forEach(i -> store.dispatch(Events.toggle("2", "B")));
        assertThat(post(node, "edit?user=a", CLICK).body()).contains("applied");
        assertThat(post(node, "edit?user=a", CLICK).statusCode()).isEqualTo(409);
    }

    @Test
    void aWideGridGetsFewerLinesAndACopyHasALimit() {
        GridStore wide = GridStore.inMemory(Grid.builder()
                .columns(IntStream.range(0, 1_000).mapToObj(i -> "c" + i).toArray(String[]::new))
                .rows(IntStream.range(0, 1_001).mapToObj(i -> "r" + i).toArray(String[]::new))
                .build());
        policy = request -> Access.read(wide);
        assertThat(post(node, "window", "{'count':200}").body().replace('"', '\''))
                .contains("'r49'")
                .doesNotContain("'r50'");
        String copy = "{'seen':0,'range':{'version':0,'from':{'row':'r0'},'to':{'row':'%s'}}}";
        assertThat(Stream.of("r999", "r1000")
                        .map(last -> post(node, "copy", copy.formatted(last)).statusCode()))
                .containsExactly(200, 413);
    }

    private String rawReply(String rest) {
        return Try.withResources(() -> new Socket(InetAddress.getLoopbackAddress(), node.port()))
                .of(socket -> {
                    socket.getOutputStream()
                            .write(("POST /grid/window HTTP/1.1\r\nHost: localhost\r\nCheckgrid: 1\r\n" + rest)
                                    .getBytes(UTF_8));
                    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
                })
                .get();
    }

    @ParameterizedTest
    @CsvSource({"250, 9, false", "100, 1048576, true"})
    void uploadsThatStallAreRefusedAtOnceBeyondAFewAndAClickStillLands(int count, int length, boolean ofManyAuthors)
            throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < count; i++) {
                stalled.add(new Socket(InetAddress.getLoopbackAddress(), node.port()));
                stalled.get(i)
                        .getOutputStream()
                        .write(
                                "POST /grid/window?user=u%d HTTP/1.1\r\nHost: localhost\r\nCheckgrid: 1\r\nContent-Length: %d\r\n\r\n{"
                                        .formatted(ofManyAuthors ? i : 0, length)
                                        .getBytes(UTF_8));
            }
            Predicate<Socket> answered =
                    socket -> Try.of(() -> socket.getInputStream().available()).get() > 0;
            await().atMost(Duration.ofSeconds(20))
                    .until(() -> stalled.stream().filter(answered).count() == count - 16);
            for (Socket refused : stalled.stream().filter(answered).toList()) {
                assertThat(new String(refused.getInputStream().readNBytes(12), UTF_8))
                        .endsWith("429");
            }
            assertThat(post(node, "edit?user=a", CLICK).body()).contains("applied");
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
        await().until(() -> post(node, "window?user=u0", "{'count':1" + " ".repeat(20_000) + "}")
                        .statusCode()
                == 200);
    }

    @Test
    void onlyTheNamedOriginsGetLeaveAndAWrongNameIsRefused() {
        node.filter = new AllowedOrigins(List.of("https://admin.example"));
        Function<String, HttpResponse<String>> from =
                origin -> send(to(node, "version").header("Origin", origin).header("Sec-Fetch-Site", "cross-site"));
        assertThat(from.apply("https://admin.example").statusCode()).isEqualTo(200);
        assertThat(Stream.of("https://admin.example.evil", "http://admin.example", "null")
                        .map(from))
                .allMatch(reply -> reply.statusCode() == 403
                        && reply.headers()
                                .firstValue("Access-Control-Allow-Origin")
                                .isEmpty());
        for (String wrong : List.of(
                "*",
                "null",
                "https://*.example",
                "https://a.example/",
                "https://A.example",
                "https://a.example:443",
                "a.example")) {
            assertThatIllegalArgumentException().isThrownBy(() -> new AllowedOrigins(List.of(wrong)));
        }
    }

    @Test
    void anEditIsDecidedOnWhatWasSeenAndAnothersChangeIsAConflict() {
        store.dispatch(Events.set("1", "A", State.ON));
        assertThat(post(node, "edit?user=a", CLICK).body())
                .contains("\"rejected\"", "Someone else changed A for 1", "\"conflict\"");
        assertThat(post(
                                node,
                                "edit?user=a",
                                "{'type':'set','seen':1,'value':'on','at':{'column':'B'},'view':{'search':'2'}}")
                        .body())
                .contains("applied");
        assertThat(store.snapshot().checked(Area.column("B"))).containsExactly(new Cell("2", "B"));
        assertThat(post(node, "edit?user=a", "{'type':'undo','seen':7}").statusCode())
                .isEqualTo(409);
    }

    @Test
    void aStreamSaysOnlyTheVersionHasALimitAndEndsWhenItsReaderMayNoLongerRead() {
        Iterator<String> first = listen().body().filter(line -> !line.isEmpty()).iterator();
        HttpResponse<Stream<String>> unread = listen();
        assertThat(listen().statusCode()).isEqualTo(429);
        assertThat(first.next()).isEqualTo("data: {\"version\":0,\"health\":\"current\"}");
        IntStream.range(0, 50_000).forEach(i -> store.dispatch(Events.toggle("1", "A")));
        assertThat(Stream.generate(first::next).anyMatch(line -> line.contains(":50000,")))
                .isTrue();
        policy = request -> Access.none();
        store.dispatch(Events.toggle("1", "A"));
        first.forEachRemaining(line -> assertThat(line).contains(":50000,"));
        unread.body().close();
        policy = request -> Access.read(store);
        await().until(() -> listen().statusCode() == 200);
    }

    @Test
    void theApplicationsLanguageWinsOverTheRequests() {
        Function<String, String> reply = language -> send(to(node, "window")
                        .header("Accept-Language", language)
                        .POST(HttpRequest.BodyPublishers.ofString("{\"count\":1,\"words\":true}")))
                .body();
        assertThat(reply.apply("de")).contains("Rückgängig");
        assertThat(reply.apply("en")).doesNotContain("Rückgängig");
        policy = request -> Access.read(store).withLocale(Locale.GERMAN);
        assertThat(reply.apply("en")).contains("Rückgängig");
        policy = request -> Access.read(store).withLocale(Locale.ENGLISH);
        assertThat(reply.apply("de")).contains("Undo").doesNotContain("Rückgängig");
    }

    @Test
    void theScriptsAreServedOnceAndNothingElseIs() {
        HttpResponse<String> script = send(to(node, "check-grid.js"));
        assertThat(script.body()).contains("customElements.define");
        assertThat(send(to(node, "check-grid.js")
                                .header(
                                        "If-None-Match",
                                        script.headers().firstValue("ETag").orElseThrow()))
                        .statusCode())
                .isEqualTo(304);
        assertThat(Stream.of("other.js", "Access.class")
                        .map(name -> send(to(node, name)).statusCode()))
                .containsOnly(404);
    }
}
