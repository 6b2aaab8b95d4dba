package pivotlab.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.lp.Variable;
import pivotlab.syntax.Numeral;

/** A matrix or a tableau. Its rows are taken as they stand, and only the lines round them are searched for words. */
final class GridForm extends Form<Grid> {
    private static final Set<String> OWN_WORDS = Words.set("dtype float object int identity");

    private final List<Integer> heights;
    private final List<Integer> widths;
    private final List<String> lineNames;

    GridForm(List<Integer> heights, List<Integer> widths, List<String> lineNames) {
        this.heights = heights;
        this.widths = widths;
        this.lineNames = lineNames;
    }

    @Override
    public String example() {
        int width = widths.get(0);
        return IntStream.range(0, 2)
                .mapToObj(row -> IntStream.range(0, width)
                        .mapToObj(column -> column == row ? "1" : column == width - 1 ? "3/2" : "0")
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    @Override
    String show(Grid grid) {
        return Grid.aligned(grid.rows().stream()
                .map(row -> row.stream().map(Numeral::toString).toList())
                .toList());
    }

    @Override
    int height() {
        return heights.get(0);
    }

    @Override
    boolean isFaint(Grid grid, Phrase source) {
        return source.size() == 1;
    }

    @Override
    boolean knows(Token token) {
        return token.isIn(OWN_WORDS);
    }

    @Override
    Optional<Grid> same(Grid first, Grid later) {
        if (first.rows().size() != later.rows().size() || first.width() != later.width()) {
            return Optional.empty();
        }
        List<List<Numeral>> rows = new ArrayList<>();
        for (int i = 0; i < first.rows().size(); i++) {
            List<Numeral> row = new ArrayList<>();
            for (int j = 0; j < first.width(); j++) {
                Numerals.moreExact(
                                first.rows().get(i).get(j), later.rows().get(i).get(j))
                        .ifPresent(row::add);
            }
            rows.add(row);
        }
        boolean agree = rows.stream().allMatch(row -> row.size() == first.width());
        return Optional.of(new Grid(rows, first.header(), first.labels())).filter(any -> agree);
    }

    @Override
    Grid parse(Phrase phrase) {
        if (phrase.size() == 1
                && (phrase.first().is("identity") || phrase.first().text().equals("I"))
                && isSquare()) {
            return ofColumn(0, List.of());
        }
        return new Tables(heights, widths, lineNames).read(phrase);
    }

    @Override
    Understood<Grid> find(Phrase entry, Subject subject) {
        Optional<Grid> whole = asWhole(withFactor(entry)).or(() -> asWhole(withFactor(withoutName(entry))));
        if (whole.isPresent()) {
            return Understood.of(Understood.Value.of(whole.get(), entry, () -> show(whole.get()), false));
        }
        Optional<Grid> described = described(entry);
        if (described.isPresent()) {
            return Understood.of(Understood.Value.of(described.get(), entry, () -> show(described.get()), false));
        }
        try {
            return new Search<>(this, subject).in(TableRuns.bracketed(entry, heights.get(0), this::fits));
        } catch (Misfit inRuns) {
            // A table goes on after a remark, or after a row operation.
            Phrase rows = Phrase.ofLines(entry.lines().stream()
                    .filter(line -> TableLine.of(line).kind() != TableLine.Kind.OTHER)
                    .toList());
            if (rows.lines().size() < 2) {
                throw inRuns;
            }
            Grid grid = parse(rows);
            return Understood.of(Understood.Value.of(grid, rows, () -> show(grid), false));
        }
    }

    private boolean fits(Phrase lines) {
        return Misfit.unless(() -> parse(lines)).isPresent();
    }

    private static boolean isAllTable(Phrase entry) {
        if (!entry.has(Token::isWord)) {
            return true;
        }
        List<Phrase> lines = entry.lines();
        return lines.size() > 1
                && lines.stream().noneMatch(line -> TableLine.of(line).kind() == TableLine.Kind.OTHER);
    }

    /** "The identity with column 2 replaced by (1, 0, 3)", the usual way to give an eta matrix. */
    private Optional<Grid> described(Phrase entry) {
        int word = entry.find(token -> token.is("column") || token.is("col"));
        boolean isIdentity = entry.before(Math.max(0, word))
                .has(token -> token.is("identity") || token.text().equals("I"));
        if (!isIdentity || !isSquare() || entry.has(token -> token.isIn(Words.NEGATIONS) || token.is("or"))) {
            return Optional.empty();
        }
        boolean numbered = entry.get(word + 1).isCount();
        int column = numbered ? entry.get(word + 1).count() : Words.ordinal(entry.get(word - 1));
        if (column < 1 || column > height() || entry.lines().size() > 1) {
            return Optional.empty();
        }
        Shape<List<Numeral>> vector =
                Vectors.of(Variable.numbered("row ", height())).entries();
        Phrase rest = entry.after(numbered ? word + 1 : word);
        return Optional.of(
                ofColumn(column - 1, vector.find(rest, Subject.NONE).only().value()));
    }

    private boolean isSquare() {
        return widths.equals(List.of(height()));
    }

    /** The identity, with a column replaced if there are entries for it. */
    private Grid ofColumn(int column, List<Numeral> entries) {
        List<List<Numeral>> rows = new ArrayList<>();
        for (int i = 0; i < height(); i++) {
            List<Numeral> row = new ArrayList<>(Collections.nCopies(height(), Numeral.ZERO));
            row.set(i, Numeral.ONE);
            if (!entries.isEmpty()) {
                row.set(column, entries.get(i));
            }
            rows.add(row);
        }
        return new Grid(rows, List.of(), Collections.nCopies(height(), ""));
    }

    private Optional<Grid> asWhole(Phrase entry) {
        boolean isChain = entry.has(Working::isSign) && entry.lines().size() == 1;
        boolean isScaled = entry.last().closes()
                && entry.get(entry.partner(entry.size() - 1) - 1).is("*");
        return isChain || !(isScaled || isAllTable(entry))
                ? Optional.empty()
                : Misfit.unless(() -> parse(entry.trimmed()));
    }

    /** What follows the {@code B^-1 = E2 E1 =} that leads up to a table. */
    private static Phrase withoutName(Phrase entry) {
        List<Phrase> sides = entry.sides(token -> token.is("="));
        Phrase table = sides.get(sides.size() - 1);
        Phrase name = entry.before(entry.size() - table.size());
        boolean isName = name.first().isSymbolic() && !name.has(token -> token.isLineEnd() || token.separates());
        return isName && sides.stream().limit(sides.size() - 1).allMatch(side -> side.has(Token::isWord))
                ? table
                : entry;
    }

    /** A factor on a line of its own, as in "1/5 *", multiplies the rows below it. */
    private static Phrase withFactor(Phrase entry) {
        int end = entry.find(Token::isLineEnd);
        Phrase factor = entry.before(end);
        if (!factor.last().is("*") || factor.has(Token::isWord)) {
            return entry;
        }
        List<Phrase> rows = entry.after(end).lines().stream()
                .takeWhile(line -> TableLine.of(line).kind() != TableLine.Kind.OTHER)
                .toList();
        Token place = factor.last();
        boolean isAll = rows.size() == entry.lines().size() - 1;
        return isAll
                ? factor.plus(Phrase.of(List.of(place.asSymbol("["))))
                        .plus(Phrase.ofLines(rows))
                        .plus(Phrase.of(List.of(entry.last().asSymbol("]"))))
                : entry;
    }
}
