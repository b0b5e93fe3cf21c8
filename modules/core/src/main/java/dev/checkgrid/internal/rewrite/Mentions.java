package dev.checkgrid.internal.rewrite;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.history.RewriteMark;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a name in the texts of a log, in any case: in titles, ids, labels, notes, facts and other authors. For one thread. */
public final class Mentions {
    private final Pattern name;
    private final Pattern wholeName;
    private final List<String> found = new ArrayList<>();
    private long version;

    private Mentions(String name) {
        this.name = Pattern.compile("(?iu)" + Pattern.quote(name));
        wholeName = Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(name) + "(?!\\p{L})");
    }

    /** Returns each place, as in {@code version 7: the note on the row "deploy"}. */
    public static List<String> of(String name, VersionedGrid log) {
        Mentions mentions = new Mentions(name);
        mentions.version = log.head().ledger.first();
        mentions.search(log.head().first().ledger.definition());
        Set<String> authors = new HashSet<>();
        for (Version version : log.head().since(mentions.version)) {
            Event event = version.event();
            mentions.version = version.number;
            if (!RewriteMark.isOn(event)) {
                mentions.search(event.action());
            }
            if (event.author() != null && authors.add(event.author())) {
                mentions.search("the author " + quote(event.author()), event.author());
            }
            event.meta()
                    .forEach((key, value) -> mentions.search(
                            "the meta " + quote(key), key.startsWith("checkgrid.") ? "" : key + " " + value));
        }
        return mentions.found;
    }

    private void search(Action action) {
        if (action instanceof Action.Redefine redefine) {
            search(redefine.grid());
        } else if (action instanceof Action.AddRows add) {
            searchRows(add.rows());
        } else if (action instanceof Action.AddColumns add) {
            add.columns().forEach(this::search);
        } else if (action instanceof Action.RenameRow rename) {
            search("the label of the row " + quote(rename.row()), rename.label());
        } else if (action instanceof Action.RenameColumn rename) {
            search("the label of the column " + quote(rename.column()), rename.label());
        } else if (action instanceof Action.SetNote note) {
            search("the note on the row " + quote(note.row()), note.note().text());
        } else if (action instanceof Action.Batch batch) {
            search("the label of the step", Objects.toString(batch.label(), ""));
            batch.actions().forEach(this::search);
        }
    }

    private void search(Grid grid) {
        search("the title", grid.title());
        grid.columns().forEach(this::search);
        searchRows(grid.rows());
    }

    private void search(Column column) {
        search("the id or label of the column " + quote(column.id()), column.id() + "\n" + column.label());
    }

    private void searchRows(List<Row> rows) {
        RowTree.walk(rows, (row, parent) -> {
            search("the id or label of the row " + quote(row.id()), row.id() + "\n" + row.label());
            search(
                    "the note on the row " + quote(row.id()),
                    row.note() == null ? "" : row.note().text());
        });
    }

    /** A longer word is quoted, so that a reader can tell "eve" from "event". */
    private void search(String place, String text) {
        Matcher match = name.matcher(text);
        if (match.find()) {
            String within = wholeName.matcher(text).find() ? "" : ", within " + quote(wordAround(match, text));
            found.add("version " + version + ": " + place + within);
        }
    }

    private static String wordAround(Matcher match, String text) {
        int start = match.start();
        int end = match.end();
        while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }
}
