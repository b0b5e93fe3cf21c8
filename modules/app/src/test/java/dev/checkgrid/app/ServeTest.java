package dev.checkgrid.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeTest {
    @TempDir
    private Path folder;

    private Process server;

    private URI serve(String... arguments) throws IOException {
        server = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString(),
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        Main.class.getName(),
                                        "serve"),
                                Stream.of(arguments))
                        .toList())
                .start();
        return URI.create(new BufferedReader(new InputStreamReader(server.getInputStream(), UTF_8)).readLine());
    }

    @AfterEach
    void stop() throws InterruptedException {
        server.destroy();
        server.waitFor();
    }

    private static HttpResponse<String> post(URI address, String route, String body) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(address.resolve("grid/" + route))
                                .header("Checkgrid", "1")
                                .POST(HttpRequest.BodyPublishers.ofString(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    private static String get(URI address, String path, String host) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\nHost: " + host + ":" + address.getPort()
                                    + "\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Test
    void itShowsRolesOnLoopbackOnlyWithItsTokenAndItsOwnHost() throws Exception {
        URI address = serve();
        assertThat(address.toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
        assertThat(get(address, address.getPath(), "localhost"))
                .contains(" 200 ", "<check-grid", "Content-Security-Policy");
        assertThat(get(address, address.getPath() + "grid/check-grid.js", "127.0.0.1"))
                .contains("customElements");
        assertThat(get(address, "/", "localhost")).contains(" 403 ").doesNotContain(address.getPath());
        assertThat(get(address, address.getPath(), "example.invalid")).contains(" 403 ");
        assertThat(post(address, "window", "{\"count\":3}").body()).contains("External Auditor", "\"editable\":true");
        assertThat(post(address.resolve("/token-of-an-earlier-run/"), "window", "{}")
                        .body())
                .contains("\"advice\":", "Open the one that the serve command printed");
    }

    @ParameterizedTest
    @CsvSource({"--by=tester, 200, 2", "--read-only, 403, 1"})
    void itEditsALogUnlessThatIsReadOnly(String flag, int status, int lines) throws Exception {
        Path log = Files.writeString(
                folder.resolve("grid.jsonl"), "{\"checkgrid\":1,\"grid\":{\"columns\":[\"A\"],\"rows\":[\"1\"]}}\n");
        assertThat(post(serve(log.toString(), flag), "edit", "{\"type\":\"toggle\",\"seen\":0,\"at\":{}}")
                        .statusCode())
                .isEqualTo(status);
        assertThat(Files.readAllLines(log)).hasSize(lines);
    }
}
