package dev.checkgrid.app.cli;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.app.demo.Demo;
import dev.checkgrid.app.example.Example;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.log.Snapshots;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "demo", description = "Opens the window, with the examples or with a log.")
final class ShowDemo extends Subcommand {
    @Parameters(paramLabel = "LOG", arity = "0..1")
    @Nullable
    String log;

    @Option(names = "--read-only", description = "Shows and follows the log, and never changes it.")
    boolean readOnly;

    ShowDemo(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        require(log != null || !readOnly, "--read-only needs a LOG to show.");
        LogName name = log == null ? null : existing(log);
        if (name != null) {
            try (Journal journal = name.read(terminal::warn)) {
                // A wrong name, or a file that is no log, is reported here rather than in a window.
                fold(journal, new Moment(0L, null, ""), start -> {});
            }
        }
        if (hasDisplay()) {
            Demo.run(name, readOnly);
        } else if (name != null) {
            throw new Refusal("There is no display to open a window on. Use replay to see the log here.");
        } else {
            tour();
        }
        return 0;
    }

    private static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError unreachable) {
            return false;
        }
    }

    private void tour() throws IOException {
        Writer out = terminal.text();
        out.write(
                "There is no display, so here is the classic case in the terminal: All1 and All2 over two linked pairs.\n");
        try (GridStore store = GridStore.inMemory(Example.PAIRS.grid())) {
            Snapshots.writeText(store.snapshot(), out.append('\n'));
            for (Event click :
                    List.of(Events.toggleColumn("A"), Events.toggle("1", "B"), Events.undo(), Events.redo())) {
                Snapshots.writeText(store.dispatch(click).join().snapshot(), out.append('\n'));
            }
        }
    }
}
