package dev.checkgrid.app.cli;

import dev.checkgrid.app.example.Roles;
import dev.checkgrid.app.serve.LocalServer;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import dev.checkgrid.web.Access;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "serve", description = "Shows a log, or the example Many roles, in a browser on this machine.")
final class Serve extends Subcommand {
    @Parameters(paramLabel = "LOG", arity = "0..1")
    @Nullable
    String log;

    @Option(names = "--read-only", description = "Shows and follows the log, and never changes it.")
    boolean readOnly;

    @Option(names = "--save-each-click", description = "Saves every edit at once, with no Save and Cancel.")
    boolean saveEachClick;

    @Option(names = "--port", paramLabel = "PORT", description = "The port on 127.0.0.1; any free one if left out.")
    int port;

    @Option(
            names = {"--by", "--author"},
            paramLabel = "AUTHOR",
            description = "The author of the edits; your user name if left out.")
    String author = System.getProperty("user.name");

    Serve(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        require(
                port >= 0 && port <= 0xFFFF,
                "There is no port " + port + ". Name one from 1 to 65535, or leave it out.");
        require(!"-".equals(log), "Standard input cannot be followed. Name a file or a database as the log.");
        require(!author.isBlank(), "The author is blank. Name one, or use --read-only.");
        try (GridStore store = open();
                LocalServer server = new LocalServer(
                        access(store)
                                .withAuthor(author)
                                .withSettings(log == null ? Roles.settings() : ViewSettings.none()),
                        port)) {
            terminal.text().append(server.address() + "\n").flush();
            terminal.errors()
                    .println("Open that address in a browser. " + (log == null ? "Nothing is saved. " : "")
                            + "Ctrl+C stops the server.");
            server.await();
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    private Access access(GridStore store) {
        Access editor = Access.edit(store).withRoles().withRestore();
        return readOnly
                ? Access.read(store).withHistory().withComparing()
                : saveEachClick ? editor : editor.withDrafts();
    }

    private GridStore open() {
        return log == null
                ? Roles.withSomeHistory()
                : GridStore.open(
                        readOnly
                                ? existing(log).read(terminal::warn)
                                : existing(log).write(terminal::warn));
    }
}
