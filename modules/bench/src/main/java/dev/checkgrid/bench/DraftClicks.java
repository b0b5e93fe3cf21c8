package dev.checkgrid.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A click in a browser's draft, as its request over loopback. Each click is a new one. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class DraftClicks {
    private static final Pattern OWNER = Pattern.compile("\"owner\":(\".*?\")");
    private static final Pattern LINE = Pattern.compile("\"line\":(\".*?\"),\"description\"");

    @Param({"0", "1000"})
    public int edits;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Work work = new Work(Work.ROWS);
    private final List<String> lines = new ArrayList<>();
    private Site site;
    private String owner;
    private String draft;

    @Setup
    public void fill() throws IOException, InterruptedException {
        site = new Site(Work.ROWS);
        owner = find(OWNER, post("window", "{\"count\":1}"));
        draft = "";
        while (lines.size() < edits) {
            lines.add(edit(work.nextRow()));
            draft = String.join(",", lines);
        }
    }

    @TearDown
    public void stop() {
        site.close();
    }

    @Benchmark
    public String click() throws IOException, InterruptedException {
        return edit(work.nextRow());
    }

    /** As the element does, it asks for the lines in sight along with the edit. */
    private String edit(int row) throws IOException, InterruptedException {
        String answer = post(
                "edit",
                "{\"type\":\"toggle\",\"seen\":0,\"at\":{\"row\":\"row " + row
                        + "\",\"column\":\"A\"},\"window\":{\"count\":40,\"first\":" + row + "}" + withDraft(draft));
        if (!answer.contains("\"window\"")) {
            throw new IllegalStateException(answer);
        }
        return find(LINE, answer);
    }

    private String withDraft(String entries) {
        return ",\"draft\":{\"owner\":" + owner + ",\"edits\":[" + entries + "]}}";
    }

    private String post(String route, String body) throws IOException, InterruptedException {
        HttpResponse<String> answer = http.send(
                HttpRequest.newBuilder(URI.create(site.url() + "/drafts/" + route))
                        .header("Checkgrid", "1")
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() != 200 || answer.body().contains("\"broken\"")) {
            throw new IllegalStateException(answer.body());
        }
        return answer.body();
    }

    private static String find(Pattern pattern, String answer) {
        return pattern.matcher(answer).results().findFirst().orElseThrow().group(1);
    }
}
