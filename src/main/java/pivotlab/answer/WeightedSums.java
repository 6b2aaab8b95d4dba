package pivotlab.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/**
 * Reads a vector of weights from the sum that it makes: {@code 1/3 P1 + 2/3 P4}, or {@code 1/2 (6, 0) + 1/2 (0, 4)}.
 */
final class WeightedSums {
    private static final Variable TARGET = new Variable("the target");

    private final Vectors vectors;
    private final Vocabulary vocabulary;

    WeightedSums(Vectors vectors) {
        this.vectors = vectors;
        Names names = vectors.names.plus(TARGET);
        vectors.targets.forEach(target -> names.alias(target, TARGET));
        Vocabulary all = Vocabulary.of(names);
        vocabulary = new Vocabulary() {
            @Override
            public Variable resolve(Token word) {
                return all.has(word.word())
                        ? all.resolve(word)
                        : Vocabulary.of(vectors.names).resolve(word);
            }

            @Override
            public boolean has(String name) {
                return all.has(name);
            }
        };
    }

    /** Nothing unless the phrase has a name or a row in a sum. */
    Optional<Components> read(Phrase phrase) {
        List<Phrase> sides = new ArrayList<>(phrase.sides(token -> token.isRelation() || token.is(":")));
        Optional<Components> ofRows = ofRows(sides.get(0));
        if (ofRows.isPresent()) {
            return ofRows;
        }
        // What the sum comes to, and the row that it is compared with, are working.
        sides.removeIf(side -> !side.has(Token::isWord)
                && (side.hasOnly(token -> token.is("0")) || Tuples.isList(side) || isDependency()));
        if (sides.isEmpty() || sides.size() > 2 || sides.stream().anyMatch(side -> !side.has(this::isName))) {
            return Optional.empty();
        }
        if (phrase.has(Token::isInequality) && sides.size() == 2 && sides.get(1).size() == 1) {
            sides.remove(1);
        }
        List<LinearForm> forms = sides.stream().map(this::sum).toList();
        if (forms.size() == 1) {
            return Optional.of(weights(forms.get(0)));
        }
        return Optional.of(isDependency() ? weights(forms.get(0).subtract(forms.get(1))) : combination(forms));
    }

    private boolean isName(Token token) {
        return token.isWord() && vocabulary.has(token.word());
    }

    private LinearForm sum(Phrase side) {
        LinearForm form = Arithmetic.linear(side.without(Token::isLineEnd), vocabulary);
        if (!form.constant().value().isZero() && !isDependency()) {
            throw new Misfit(Message.of("reading.lone-number", side.quoted()));
        }
        return form;
    }

    /** The point that is combined stands alone on its side, perhaps with the common denominator. */
    private Components combination(List<LinearForm> sides) {
        for (int alone : sides.get(1).terms().containsKey(TARGET) ? List.of(1) : List.of(0, 1)) {
            List<Variable> named = List.copyOf(sides.get(alone).terms().keySet());
            Rational factor = named.size() == 1
                    ? sides.get(alone).coefficient(named.get(0)).value()
                    : Rational.ZERO;
            if (!factor.isZero()) {
                Components weights = weights(sides.get(1 - alone).divide(factor));
                int subject = vectors.names.variables().indexOf(named.get(0));
                return subject < 0 ? weights : weights.giving(subject);
            }
        }
        throw new Misfit(Message.of("reading.point-not-alone"));
    }

    private Components weights(LinearForm form) {
        if (form.terms().containsKey(TARGET)) {
            throw new Misfit(Message.of("reading.unlisted-point"));
        }
        List<Variable> variables = vectors.names.variables();
        if (form.terms().size() == 1) {
            // One name may be only the start of a list, as in "row 1, then ...".
            SortedMap<Integer, LinearForm> one = new TreeMap<>();
            form.terms().forEach((name, weight) -> one.put(variables.indexOf(name), LinearForm.of(weight)));
            return Components.named(one, false, false);
        }
        return Components.listed(
                variables.stream()
                        .map(name -> LinearForm.of(form.coefficient(name)))
                        .toList(),
                List.of());
    }

    private Optional<Components> ofRows(Phrase side) {
        List<Tuples.Term> terms = vectors.rows.isEmpty() || side.has(Token::isWord)
                ? List.of()
                : Misfit.unless(() -> Tuples.terms(side, Vocabulary.NONE)).orElse(List.of());
        int width = terms.isEmpty() ? 0 : vectors.rows.get(0).size();
        if (terms.size() < 2 || !terms.stream().allMatch(term -> new Row(term.list()).mayHave(width))) {
            return Optional.empty();
        }
        List<LinearForm> weights = new ArrayList<>(Collections.nCopies(vectors.size, LinearForm.of(Numeral.ZERO)));
        for (Tuples.Term term : terms) {
            List<Integer> rows = IndexForm.rowsLike(new Row(term.list()).numerals(width), vectors.rows);
            if (rows.size() != 1) {
                throw new Unreadable(
                        Message.of("reading.unclear-term", term.list().quoted()));
            }
            weights.set(rows.get(0), weights.get(rows.get(0)).add(term.factor()));
        }
        return Optional.of(Components.listed(weights, List.of()));
    }

    /** Its terms add up to a constant, which is no weight. */
    private boolean isDependency() {
        return vectors.sum == Vectors.Sum.DEPENDENCY;
    }
}
