package pivotlab.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.lp.Variable;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/** A vector: in a row or a column, in any brackets, as arithmetic on lists, or as named values. */
final class VectorForm extends Form<Components> {
    private static final Variable PARAMETER = new Variable("t");
    private static final List<String> PARAMETERS = Words.list("t s k lambda theta delta eps alpha mu");
    private static final Set<String> OWN_WORDS = Words.set("-> transposed transpose dtype " + NamedValues.REST);
    private static final List<String> EXAMPLE = Words.list("2 7/2 0 -1 4 1/3 5 0 1 6 3 8");

    private final Vectors vectors;
    private final Names names;
    private final int size;
    private final Vocabulary parameters;
    private final NamedValues named;

    VectorForm(Vectors vectors) {
        this.vectors = vectors;
        names = vectors.names;
        size = vectors.size;
        parameters = vectors.parameter == Vectors.Parameter.NONE ? Vocabulary.NONE : parameters(names);
        named = new NamedValues(names, this::cell);
    }

    private static Vocabulary parameters(Names taken) {
        Names parameter = Names.of(List.of(PARAMETER));
        PARAMETERS.stream()
                .filter(name -> taken.find(name).isEmpty())
                .forEach(name -> parameter.alias(name, PARAMETER));
        return Vocabulary.of(taken.find(PARAMETER.name()).isPresent() ? Names.of(List.of()) : parameter);
    }

    @Override
    public String example() {
        return IntStream.range(0, size)
                .mapToObj(i -> EXAMPLE.get(i % EXAMPLE.size()))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    @Override
    String show(Components value) {
        boolean moves = value.values().values().stream().anyMatch(cell -> !cell.isConstant());
        return Numerals.inBrackets(moves ? slopes(value) : value.constants(size));
    }

    @Override
    int height() {
        return size;
    }

    @Override
    boolean knows(Token token) {
        return token.isIn(OWN_WORDS)
                || (token.isWord() && names.find(token.word()).isPresent());
    }

    @Override
    boolean owns(Token word) {
        return knows(word) || vectors.nouns.containsKey(word.word());
    }

    @Override
    Phrase respelt(Phrase entry) {
        return VectorWords.inSymbols(entry, vectors);
    }

    @Override
    boolean isPart(Components value) {
        return !value.listed();
    }

    @Override
    boolean assumes(Components value) {
        return !value.listed();
    }

    @Override
    boolean isFaint(Components value, Phrase source) {
        return source.size() == 1
                && (source.first().is("0")
                        || (source.first().isWord() && source.first().hasDigit()));
    }

    @Override
    boolean isWhole(Components value) {
        return value.values().headMap(size).size() == size;
    }

    @Override
    boolean namesItself(Components value, Phrase source) {
        boolean isSum = value.listed() && vectors.sum == Vectors.Sum.COMBINATION && source.count(this::knows) > 1;
        return isSum || (value.byOwnNames() && value.values().headMap(size).size() >= Math.min(2, size));
    }

    @Override
    Components join(Components first, Components later) {
        SortedMap<Integer, LinearForm> both = new TreeMap<>(first.values());
        later.values().forEach((position, value) -> named.put(both, position, value));
        return Components.named(both, first.complete() || later.complete(), first.byOwnNames() && later.byOwnNames());
    }

    @Override
    Optional<Components> same(Components first, Components later) {
        Optional<Components> merged = first.merged(later);
        if (merged.isPresent() || !first.listed() || !later.listed()) {
            return merged;
        }
        Vector one = Numeral.values(first.constants(size));
        Vector other = Numeral.values(later.constants(size));
        if (vectors.parameter != Vectors.Parameter.NONE && show(first).equals(show(later))) {
            return Optional.of(first);
        }
        boolean anyMultiple = vectors.scaled || vectors.parameter == Vectors.Parameter.DIRECTION;
        return Optional.of(first)
                .filter(any -> anyMultiple
                        && one.ratioTo(other).filter(k -> k.signum() > 0).isPresent());
    }

    @Override
    Components parse(Phrase phrase) {
        if (!phrase.has(token -> token.isWord() || NamedValues.isSign(token) || token.isInequality())) {
            return ofRows(phrase).orElseGet(() -> list(phrase));
        }
        List<Phrase> sides = phrase.sides(NamedValues::isSign);
        Optional<Components> special = sides.size() == 2 ? underNames(sides.get(0), sides.get(1)) : unitVector(phrase);
        if (special.isPresent()) {
            return special.get();
        }
        try {
            return named.read(phrase).orElseGet(() -> sides.size() == 1 ? list(phrase) : workedCells(phrase));
        } catch (Misfit asValues) {
            Optional<Components> sum =
                    vectors.sum == Vectors.Sum.NONE ? Optional.empty() : new WeightedSums(vectors).read(phrase);
            return sum.orElseThrow(() -> asValues);
        }
    }

    private Optional<Components> ofRows(Phrase phrase) {
        return vectors.rows.isEmpty() ? Optional.empty() : new WeightedSums(vectors).read(phrase);
    }

    /** {@code e2} is a column of the identity. */
    private Optional<Components> unitVector(Phrase phrase) {
        Variable name = new Variable(phrase.size() == 1 ? phrase.first().word() : "");
        int place = name.stem().equals("e") && name.subscript().length() == 1 ? Integer.parseInt(name.subscript()) : 0;
        if (place < 1 || place > size || names.find(name.name()).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(constants(Vector.unit(size, place - 1)));
    }

    private static Components constants(Vector vector) {
        return Components.listed(
                vector.entries().stream()
                        .map(number -> LinearForm.of(Numeral.exact(number)))
                        .toList(),
                List.of());
    }

    /**
     * {@code (x1, x2) = (2, 3)}, the slacks as in {@code w = (0, 1)}, or the weights of a point: {@code P2 = (...)}.
     */
    private Optional<Components> underNames(Phrase label, Phrase values) {
        List<Integer> positions = new ArrayList<>();
        Optional<Integer> firstOfFamily =
                named.position(label.first().asWord(label.first().word() + "1"));
        if (label.size() == 1 && firstOfFamily.equals(Optional.of(size))) {
            IntStream.range(size, names.variables().size()).forEach(positions::add);
        } else if (label.size() == 1 && vectors.sum == Vectors.Sum.COMBINATION && Tuples.isList(values)) {
            return named.position(label).map(subject -> list(values).giving(subject));
        } else if (label.isEnclosed() || Tuples.isList(values)) {
            Phrase listed = Tuples.unwrapped(label).unwrapped().without(token -> token.separates() || token.is("*"));
            listed.tokens().forEach(name -> positions.add(named.position(name).orElse(-1)));
        }
        if (positions.size() < (label.size() == 1 && firstOfFamily.isPresent() ? 1 : 2) || positions.contains(-1)) {
            return Optional.empty();
        }
        boolean allAlike = !Tuples.isList(values) && new Row(values).pieceCount() == 1;
        List<LinearForm> cells = allAlike
                ? Collections.nCopies(positions.size(), cell(values))
                : Tuples.sum(Tuples.terms(values, parameters), List.of(positions.size()), parameters);
        SortedMap<Integer, LinearForm> byName = new TreeMap<>();
        for (int i = 0; i < cells.size(); i++) {
            named.put(byName, positions.get(i), cells.get(i));
        }
        return Optional.of(Components.named(byName, false, true));
    }

    private Components list(Phrase phrase) {
        if (phrase.size() == 1 && phrase.first().is("0")) {
            return constants(Vector.zero(size));
        }
        if (phrase.unwrapped().find(Working::isSign) >= 0) {
            return workedCells(phrase);
        }
        List<Tuples.Term> terms = Tuples.terms(phrase, parameters);
        try {
            return Components.listed(Tuples.sum(terms, lengths(), parameters), List.of());
        } catch (Misfit inFull) {
            if (vectors.kept.isEmpty() || terms.size() > 1) {
                throw inFull;
            }
            return Misfit.unless(() -> Tuples.sum(terms, List.of(vectors.kept.size()), parameters))
                    .map(cells -> Components.listed(cells, vectors.kept))
                    .orElseThrow(() -> inFull);
        }
    }

    /** Each number has its own working: {@code 4 + 36 = 40, 1 + 4 = 5}. */
    private Components workedCells(Phrase phrase) {
        List<Phrase> cells = phrase.unwrapped().split(Token::separates);
        if (cells.size() < 2
                || !lengths().contains(cells.size())
                || cells.stream().anyMatch(this::hasLabel)) {
            for (Phrase cell : cells) {
                List<Phrase> sides = cell.sides(NamedValues::isSign);
                if (sides.size() == 2
                        && sides.get(0).size() == 1
                        && sides.get(0).first().isWord()) {
                    Vocabulary.of(names).resolve(sides.get(0).first());
                }
            }
            throw new Misfit(Message.of("reading.not-a-vector", phrase.quoted(), size));
        }
        return Components.listed(cells.stream().map(this::cell).toList(), List.of());
    }

    private boolean hasLabel(Phrase cell) {
        int sign = cell.find(NamedValues::isSign);
        return sign >= 0
                && (cell.before(sign).has(Token::isWord) || !cell.get(sign).isOneOf("=~"));
    }

    private List<Integer> lengths() {
        return vectors.listsExtras ? List.of(size, names.variables().size()) : List.of(size);
    }

    private LinearForm cell(Phrase written) {
        List<Phrase> sides = written.sides(Working::isSign);
        Phrase result = sides.get(sides.size() - 1);
        boolean moves = result.has(token -> token.isWord() && parameters.has(token.word()));
        return moves && sides.size() == 1
                ? Arithmetic.linear(result, parameters)
                : LinearForm.of(NumberForm.withWorking(written));
    }

    private List<Numeral> slopes(Components value) {
        return value.numerals(size, cell -> cell.coefficient(PARAMETER));
    }

    TypedVector completed(Components value) {
        boolean moves = value.values().values().stream().anyMatch(cell -> !cell.isConstant());
        if (moves && vectors.parameter == Vectors.Parameter.RATES) {
            // Any other constant may be a rate that has lost its t.
            List<Numeral> atZero = value.constants(size);
            if (!Numeral.values(atZero).isZero() && !Decimals.ANY.accepts(atZero, vectors.present)) {
                throw new Unreadable(Message.of("reading.unclear-rates"));
            }
        }
        Map<Integer, Numeral> extras = new TreeMap<>();
        value.values()
                .tailMap(size)
                .forEach((position, cell) ->
                        extras.put(position, moves ? cell.coefficient(PARAMETER) : cell.constant()));
        List<Integer> leftOut = new ArrayList<>();
        for (int i = 0; i < size && !value.complete(); i++) {
            if (!value.values().containsKey(i)) {
                leftOut.add(i);
            }
        }
        return new TypedVector(
                moves ? slopes(value) : value.constants(size),
                extras,
                value.subject(),
                new TypedVector.Naming(value.listed(), value.byOwnNames(), leftOut));
    }
}
