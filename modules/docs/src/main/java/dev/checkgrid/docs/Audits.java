package dev.checkgrid.docs;

import dev.checkgrid.Audit;
import dev.checkgrid.Snapshot;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.store.TakeBack;
import dev.checkgrid.store.TakenBack;
import dev.checkgrid.table.TableImport;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Consumer;

/** The examples of an auditor's questions. */
final class Audits {
    private Audits() {}

    static Snapshot asItWas(GridStore store, Instant time) {
        Snapshot now = store.snapshot();
        Snapshot then = now.at(now.history().versionAt(time));
        return then;
    }

    static void listEvents(GridStore store, Consumer<String> out) {
        Audit.of(store.snapshot())
                .meta("ticket", "OPS-7")
                .events()
                .forEach(entry -> out.accept(entry.difference().summary()));
    }

    static void listPeriods(GridStore store, Instant march, Consumer<String> out) {
        Audit audit = Audit.of(store.snapshot()).rows("Pay out").since(march);
        for (Audit.Period period : audit.periods()) {
            String who = period.begunBy().map(entry -> entry.event().author()).orElse("nobody");
            out.accept(period.name() + ", allowed by " + who);
        }
    }

    static void takeBack(GridStore store, Instant since, Consumer<String> out) {
        TakenBack done = store.takeBack(TakeBack.of("eve", since).by("ops")).join();
        out.accept(done.outcome().reason().orElse(done.difference().summary()));
        done.left().forEach(left -> out.accept(left.description()));
    }

    static Outcome update(GridStore store, Path file) throws IOException {
        Snapshot seen = store.snapshot();
        TableImport.Update update = new TableImport().readUpdate(file, seen);
        Outcome outcome = store.dispatch(update.event(), seen.version()).join();
        return outcome;
    }
}
