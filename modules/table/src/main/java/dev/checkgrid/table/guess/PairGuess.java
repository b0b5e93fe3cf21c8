package dev.checkgrid.table.guess;

import static dev.checkgrid.table.guess.PairLayout.NONE;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Limits;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides whether a table is a join table, with a pair in each line, and which columns hold the pair. */
final class PairGuess {
    private final Body body;
    private final Header header;
    private final Findings findings;
    private final PairCandidates parts;

    private PairGuess(Body body, Choices choices, Findings findings) {
        this.body = body;
        this.findings = findings;
        header = body.header;
        parts = new PairCandidates(body, choices);
    }

    /** Returns nothing for a table that is to be read as a matrix. */
    static Optional<PairLayout> of(Body body, Choices choices, Findings findings) {
        if (choices.asksForPairs()) {
            return Optional.of(new PairChoice(body, choices).layout());
        } else if (choices.asksForMatrix() || body.header.isMatrixExport()) {
            return Optional.empty();
        } else if (body.header.isPairsExport()) {
            return Optional.of(PairLayout.ofExport(body.header, body.table.width()));
        }
        return new PairGuess(body, choices, findings).guessed();
    }

    private Optional<PairLayout> guessed() {
        List<Integer> pair = likelyPair();
        if (pair.size() != 2) {
            if (pair.size() > 2
                    && parts.any(pair, ColumnName::isHolder)
                    && parts.flags.size() == 1
                    && parts.any(parts.flags, ColumnName::isVerdict)) {
                findings.warnings.add(
                        "Each line is read as a row. If it holds a pair, " + UnknownTexts.PAIR_FLAGS + ".");
            }
            return Optional.empty();
        }
        List<Integer> rest =
                parts.texts.stream().filter(column -> !pair.contains(column)).toList();
        List<Integer> values = Stream.concat(parts.flags.stream(), rest.stream().filter(parts::isVerdict))
                .toList();
        boolean plain = parts.any(pair, ColumnName::isRole) && parts.any(pair, ColumnName::isPermission);
        boolean clear = rest.stream().allMatch(column -> parts.isVerdict(column) || isHarmless(column, pair))
                && (values.isEmpty() ? isClearAlone(pair) : isClearWith(values, pair, plain));
        if (clear) {
            int columns = parts.columnSide(pair);
            int rows = pair.get(1 - pair.indexOf(columns));
            if (values.isEmpty() && !parts.any(pair, ColumnName::isAxis) && header.row() != Header.NONE) {
                findings.warnings.add("The header, " + body.table.place(header.row())
                        + ", has no usual names. If it is a pair too, say --no-header.");
            }
            List<Integer> groups = rest.stream().filter(parts::groupsRows).toList();
            return Optional.of(parts.layout(rows, columns, values.isEmpty() ? NONE : values.get(0), groups));
        }
        String hint = " If each line is a pair, such as " + header.quoted(pair.get(0)) + " and "
                + header.quoted(pair.get(1)) + ", " + UnknownTexts.PAIR_FLAGS + ".";
        if (plain && values.size() == 1 && !parts.isVerdict(values.get(0))) {
            throw new Refusal(header.quoted(values.get(0))
                    + " may say whether a pair holds, or be the one column of the grid." + hint
                    + " If it is the column, say so with --mark-column.");
        } else if (parts.flags.size() == 1
                && body.repeats(pair.get(0))
                && (values.stream().anyMatch(parts::isVerdict) || parts.any(pair, ColumnName::isHolder))) {
            findings.warnings.add("Each line is read as a row." + hint);
        }
        return Optional.empty();
    }

    private List<Integer> likelyPair() {
        List<Integer> usual = parts.texts.stream()
                .filter(column -> parts.name(column).isAxis() && !parts.groupsRows(column))
                .toList();
        List<Integer> named = parts.texts.stream()
                .filter(column -> !parts.name(column).isId())
                .toList();
        return usual.size() >= 2 ? usual : named.size() == 2 && named.containsAll(usual) ? named : parts.texts;
    }

    /** Leaving a column out, or making groups of it, must not make one pair of two that differ. */
    private boolean isHarmless(int column, List<Integer> pair) {
        return parts.name(column).isId()
                || (parts.groupsRows(column) && parts.any(pair, ColumnName::isRole))
                || !parts.hasMoreTextsThan(column, 1);
    }

    private boolean isClearAlone(List<Integer> pair) {
        if (parts.any(pair, ColumnName::isHolder)
                && pair.stream().allMatch(column -> parts.name(column).isAxis())) {
            return !parts.sameStem(pair.get(0), pair.get(1)) || pair.stream().allMatch(body::repeats);
        }
        long repeating = pair.stream().filter(body::repeats).count();
        return repeating >= (parts.any(pair, ColumnName::isHolder) ? 1 : 2)
                && pair.stream().noneMatch(body::holdsCodes);
    }

    /** With a column of marks it is also a sound matrix, whose first column makes groups, so it takes more. */
    private boolean isClearWith(List<Integer> values, List<Integer> pair, boolean plain) {
        boolean hasHolder = parts.any(pair, name -> name.isHolder() && !name.isTeam())
                || (parts.any(pair, ColumnName::isTeam) && parts.any(pair, ColumnName::isPermission));
        return values.size() == 1
                && parts.isVerdict(values.get(0))
                && body.filledRows(pair.get(0)).count() == body.rows().count()
                && (plain
                        || (pair.stream().allMatch(body::repeats)
                                && (hasHolder || (parts.any(values, ColumnName::isGrant) && isComplete(pair)))));
    }

    /** Returns true if there is a line for every combination. */
    private boolean isComplete(List<Integer> pair) {
        return parts.countTexts(pair.get(0), Limits.ROWS) * parts.countTexts(pair.get(1), Limits.ROWS)
                == body.rows().count();
    }
}
