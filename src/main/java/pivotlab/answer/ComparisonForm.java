package pivotlab.answer;

import java.util.List;
import java.util.Optional;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.Relation;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;
import pivotlab.syntax.Unreadable;

/** One linear equation or inequality, term by term or with a dot product such as {@code (1, 2) * x}. */
final class ComparisonForm extends Form<Comparison> {
    private final Names names;
    private final Optional<Variable> subject;

    /** With a subject, an expression alone is what that variable equals. */
    ComparisonForm(Names names, Optional<Variable> subject) {
        this.names = names;
        this.subject = subject;
    }

    @Override
    public String example() {
        List<Variable> variables = names.variables();
        return subject.map(y -> y + " = 1 + 2 " + variables.get(0))
                .orElseGet(() -> "2 " + variables.get(0) + " - 3 " + variables.get(variables.size() - 1) + " <= 7");
    }

    @Override
    String show(Comparison value) {
        List<Variable> variables = names.variables();
        Rational times = subject.map(y -> value.left().coefficient(y).value()).orElse(Rational.ZERO);
        if (!times.isZero()) {
            LinearForm right = value.left().divide(times.negate());
            Vector slope = Vector.of(right.coefficient(variables.get(0)).value());
            return subject.orElseThrow() + " = "
                    + Printer.expression(new Expression(
                            variables.subList(0, 1), slope, right.constant().value()));
        }
        Vector coefficients = Vector.of(
                variables.size(),
                j -> value.left().coefficient(variables.get(j)).value());
        return Printer.constraint(
                variables,
                new Constraint(
                        coefficients,
                        value.relation(),
                        value.left().constant().value().negate()));
    }

    @Override
    boolean knows(Token token) {
        return token.is("=>") || (token.isWord() && names.find(token.word()).isPresent());
    }

    @Override
    boolean namesItself(Comparison value, Phrase source) {
        return subject.isPresent()
                && source.first().is(subject.get().name())
                && source.get(1).is("=")
                && source.after(0).has(this::knows)
                && source.count(Token::isWord) == 2;
    }

    @Override
    Comparison parse(Phrase phrase) {
        List<Phrase> sides = phrase.unwrapped().sides(Token::isRelation);
        boolean isFunction = sides.get(0).folded().equals("f(x)");
        if (subject.isPresent() && (sides.size() == 1 || (sides.size() == 2 && isFunction))) {
            return new Comparison(
                    LinearForm.of(subject.get()).subtract(side(sides.get(sides.size() - 1))), Relation.EQUAL);
        }
        if (sides.size() != 2) {
            throw new Misfit(Message.of("reading.not-one-comparison", phrase.quoted()));
        }
        Token sign = phrase.unwrapped().get(sides.get(0).size());
        LinearForm left = side(sides.get(0)).subtract(side(sides.get(1)));
        if (left.isConstant() && !phrase.has(Token::isWord)) {
            throw new Misfit(Message.of("reading.no-variable", phrase.quoted()));
        }
        return new Comparison(left, Relation.of(sign.word()));
    }

    private LinearForm side(Phrase side) {
        for (int at = 0; at < side.size(); at = side.skip(at)) {
            Phrase group = side.slice(at, side.skip(at));
            if (group.isEnclosed()
                    && !group.has(Token::isWord)
                    && group.inside().find(Token::separates) >= 0) {
                Optional<LinearForm> product = dotProduct(side, at);
                if (product.isPresent()) {
                    return product.get();
                }
            }
        }
        return Arithmetic.linear(side, Vocabulary.of(names));
    }

    /** The list at an index times the point, which is x or the list of its coordinates, and any number after them. */
    private Optional<LinearForm> dotProduct(Phrase side, int list) {
        Phrase normal = side.slice(list, side.skip(list));
        int end = side.skip(list);
        while (end < side.size() && !side.get(end).isOneOf("+-")) {
            end = side.skip(end);
        }
        Phrase point = side.before(list)
                .plus(side.slice(side.skip(list), end))
                .without(token -> token.isOneOf("*.^'") || token.text().equals("T"));
        boolean isPoint = point.folded().equals("x") || (point.isEnclosed() && !point.has(Token::isNumber));
        if (!isPoint) {
            return Optional.empty();
        }
        Phrase rest = side.slice(end, side.size());
        if (rest.has(Token::isWord)) {
            throw new Unreadable(Message.of("reading.dot-or-decimal", normal.quoted()));
        }
        List<Variable> variables = names.variables();
        List<Numeral> coefficients = new Row(normal).numerals(variables.size());
        List<Phrase> order = point.isEnclosed() ? point.inside().split(Token::separates) : List.of();
        LinearForm sum = LinearForm.of(rest.isEmpty() ? Numeral.ZERO : Arithmetic.number(rest));
        for (int j = 0; j < variables.size(); j++) {
            LinearForm coordinate = order.size() == variables.size()
                    ? Arithmetic.linear(order.get(j), Vocabulary.of(names))
                    : LinearForm.of(variables.get(j));
            sum = sum.add(coordinate.scale(coefficients.get(j)));
        }
        return Optional.of(sum);
    }
}
