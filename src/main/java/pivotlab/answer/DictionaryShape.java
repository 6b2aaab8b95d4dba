package pivotlab.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pivotlab.lp.Expression;
import pivotlab.lp.Variable;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Names;
import pivotlab.syntax.Printer;
import pivotlab.syntax.Unreadable;

/** So many equations, as a dictionary has. An equation that a later one for the same variable follows is working. */
final class DictionaryShape extends Shape<List<Equation>> {
    private final Names names;
    private final Vocabulary vocabulary;
    private final int count;

    /** With a count of 0, any number of equations will do. */
    DictionaryShape(Names names, int count) {
        this.names = names;
        vocabulary = Vocabulary.of(names);
        this.count = count;
    }

    @Override
    public String example() {
        List<Variable> variables = names.variables();
        return "z = 3 + 2 " + variables.get(0) + "\n" + variables.get(Math.max(0, variables.size() - 2)) + " = 5 - "
                + variables.get(0);
    }

    @Override
    int height() {
        return count;
    }

    @Override
    Understood<List<Equation>> find(Phrase entry, Subject subject) {
        List<Phrase> bare = entry.isBareAlgebra() ? entry.lines() : List.of();
        Optional<List<Equation>> whole = count > 0 && bare.size() == count
                ? Misfit.unless(() -> bare.stream().map(this::equation).toList())
                : Optional.empty();
        if (whole.isPresent() && !hasRepeat(bare)) {
            return Understood.of(value(whole.get(), entry));
        }
        return amongWords(entry, subject);
    }

    private static boolean hasRepeat(List<Phrase> equations) {
        Set<String> subjects = new HashSet<>();
        return !equations.stream()
                .allMatch(equation -> subjects.add(equation.first().word()));
    }

    private Understood<List<Equation>> amongWords(Phrase entry, Subject subject) {
        Sieve sieve = new Sieve(lines(entry), this::knows, subject);
        List<Understood.Value<List<Equation>>> systems = new ArrayList<>();
        List<Equation> open = new ArrayList<>();
        List<Phrase> source = new ArrayList<>();
        boolean passedOver = false;
        for (Sieve.Found found : sieve.found()) {
            Phrase phrase = RowLabels.withoutFirst(found.phrase());
            if (isOfProgram(phrase, open)) {
                continue;
            }
            Optional<Equation> equation = found.hasWords() || !systems.isEmpty()
                    ? Misfit.unless(() -> equation(phrase))
                            .filter(any -> !found.inSentence() || sieve.found().size() == count)
                    : Optional.of(equation(phrase));
            passedOver |= equation.isEmpty() && systems.isEmpty() && !open.isEmpty() && phrase.has(Token::isRelation);
            equation.ifPresent(next -> add(open, source, next, phrase));
            if (open.size() == count && count > 0) {
                systems.add(value(open, Phrase.ofLines(source)));
                open.clear();
                source.clear();
            }
        }
        if (systems.isEmpty() && (count > 0 || open.isEmpty())) {
            throw new Misfit(Message.of("reading.too-few-equations", count, open.size()));
        }
        if (systems.isEmpty()) {
            systems.add(value(open, Phrase.ofLines(source)));
        } else if (open.stream()
                .anyMatch(more -> !more.right().isConstant()
                        && more.line() == systems.get(systems.size() - 1).lastLine() + 1)) {
            throw new Unreadable(open.get(0).line(), Message.of("reading.too-many-equations", count));
        }
        Optional<Message> doubt =
                Optional.of(Message.of("reading.lines-as-working")).filter(any -> !open.isEmpty());
        return new Understood<>(
                systems,
                false,
                passedOver
                        ? Optional.of(Message.of("reading.a-line-as-remark"))
                        : doubt.filter(any -> count > 0
                                && open.stream().anyMatch(more -> !more.right().isConstant())),
                false);
    }

    private static List<Phrase> lines(Phrase entry) {
        return Statements.lines(entry.without(token -> token.is("|")));
    }

    private boolean knows(Token token) {
        return token.isWord()
                && (names.find(token.word()).isPresent()
                        || token.isIn(Statements.GOALS)
                        || token.is(Statements.SUBJECT_TO));
    }

    /** The program may be written above its dictionary, and a textbook's ends by saying that all is nonnegative. */
    private static boolean isOfProgram(Phrase statement, List<Equation> open) {
        boolean isSigns = SignStatement.parse(statement).isPresent();
        return isSigns
                || (open.isEmpty()
                        && (statement.has(Token::isInequality)
                                || (Statements.goalIn(statement) >= 0 && !statement.has(Token::isRelation))));
    }

    private static void add(List<Equation> open, List<Phrase> source, Equation next, Phrase phrase) {
        int earlier = open.stream().map(Equation::left).toList().indexOf(next.left());
        if (earlier >= 0 && next.left().isLoneVariable()) {
            open.remove(earlier);
            source.remove(earlier);
        }
        open.add(next);
        source.add(phrase);
    }

    private Understood.Value<List<Equation>> value(List<Equation> equations, Phrase source) {
        List<Equation> system = List.copyOf(equations);
        return Understood.Value.of(
                system, source, () -> system.stream().map(this::show).collect(Collectors.joining("\n")), false);
    }

    private String show(Equation equation) {
        return show(equation.left()) + " = " + show(equation.right());
    }

    private String show(LinearForm form) {
        List<Variable> variables = names.variables();
        Vector coefficients = Vector.of(
                variables.size(), j -> form.coefficient(variables.get(j)).value());
        return Printer.expression(
                new Expression(variables, coefficients, form.constant().value()));
    }

    /** In "z = 4 x1 + 5 (4 - x1) = 20 - x1", the middle is working. */
    private Equation equation(Phrase typed) {
        Phrase statement =
                typed.first().isSymbolic() && typed.get(1).is("=") ? typed : typed.after(Statements.goalIn(typed));
        List<Phrase> sides = statement.sides(token -> token.is("="));
        int line = typed.first().line();
        try {
            if (sides.size() < 2) {
                throw new Misfit(Message.of("reading.not-an-equation", typed.quoted()));
            }
            LinearForm left = Arithmetic.linear(sides.get(0), vocabulary);
            LinearForm right = Arithmetic.linear(sides.get(sides.size() - 1), vocabulary);
            if (left.isConstant() && right.isConstant()) {
                throw new Misfit(Message.of("reading.no-variable", typed.quoted()));
            }
            return right.isLoneVariable() && !left.isLoneVariable()
                    ? new Equation(line, right, left)
                    : new Equation(line, left, right);
        } catch (Misfit misfit) {
            throw misfit.at(line);
        }
    }
}
