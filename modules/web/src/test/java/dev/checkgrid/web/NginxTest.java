package dev.checkgrid.web;

import static dev.checkgrid.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.checkgrid.Events;
import dev.checkgrid.servers.Programs;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Behind two real proxies. The outer one compresses. Unless told to pass it on, the inner one keeps the request not to buffer for itself. */
class NginxTest extends InChromium {
    @ParameterizedTest
    @CsvSource({"'', true", "proxy_pass_header X-Accel-Buffering;, false"})
    void thePageStaysLiveAndScriptsAreFetchedOnce(String setting, boolean polls, @TempDir Path folder)
            throws IOException, InterruptedException {
        Optional<String> nginx = Programs.find("nginx");
        assumeTrue(nginx.isPresent(), "This test needs nginx on the PATH.");
        store = GridStore.inMemory(numbered(1).build());
        node = new Node(Node.editing(store, ViewSettings.none()));
        int inner = Programs.freePort();
        int outer = Programs.freePort();
        Path settings =
                Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid;
                events {}
                http {
                  access_log off;
                  client_body_temp_path body; proxy_temp_path proxy; fastcgi_temp_path fastcgi; uwsgi_temp_path uwsgi; scgi_temp_path scgi;
                  server { listen 127.0.0.1:%d; location / { proxy_pass http://127.0.0.1:%d; %s } }
                  server {
                    listen 127.0.0.1:%d; gzip on; gzip_types *; gzip_proxied any;
                    location / { proxy_pass http://127.0.0.1:%1$d; }
                  }
                }""".formatted(inner, node.port(), setting, outer));
        Process proxies = Programs.serve(
                folder.resolve("log"),
                List.of(nginx.get(), "-e", "stderr", "-p", folder.toString(), "-c", settings.toString()),
                outer);
        try {
            user.open("http://127.0.0.1:" + outer + "/");
            user.click("r00, A");
            user.sees("~ x. All\n~ x. r00\n");
            other(Events.toggle("r00", "B"));
            user.sees("x xx All\nx xx r00\n");
            eventually(
                    () -> assertThat(node.requests().stream().anyMatch(request -> request.startsWith("/grid/version?")))
                            .isEqualTo(polls));

            HttpClient http =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            HttpRequest.Builder script = HttpRequest.newBuilder(
                            URI.create("http://127.0.0.1:" + outer + "/grid/check-grid.js"))
                    .header("Accept-Encoding", "gzip");
            String tag = http.send(script.build(), HttpResponse.BodyHandlers.discarding())
                    .headers()
                    .firstValue("ETag")
                    .orElseThrow();
            assertThat(tag).startsWith("W/");
            assertThat(http.send(script.header("If-None-Match", tag).build(), HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(304);
        } finally {
            user.driver.get("about:blank");
            Programs.kill(proxies);
        }
    }
}
