package pivotlab.exercise.standardform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.exercise.formulation.ProgramProjection;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Expression;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/**
 * Each variable of a program in terms of nonnegative ones.
 *
 * @param variables the nonnegative variables
 * @param images a row for each of the program's variables: its coefficients and then its constant
 */
record Substitution(List<Variable> variables, Matrix images) {
    /** A variable that has no expression stays as it is. */
    static Substitution of(LinearProgram program, Map<Variable, Expression> stated) {
        List<Expression> expressions = program.variables().stream()
                .map(each -> stated.getOrDefault(each, new Expression(List.of(each), Vector.of(Rational.ONE))))
                .toList();
        List<Variable> variables = expressions.stream()
                .flatMap(each -> each.coefficients().support().stream().map(each.variables()::get))
                .distinct()
                .toList();
        return new Substitution(variables, Matrix.of(program.width(), j -> spread(expressions.get(j), variables)));
    }

    private static Vector spread(Expression expression, List<Variable> variables) {
        return Vector.of(variables.size(), k -> {
                    int place = expression.variables().indexOf(variables.get(k));
                    return place < 0 ? Rational.ZERO : expression.coefficients().get(place);
                })
                .append(expression.constant());
    }

    Expression image(int variable) {
        return expression(images.row(variable));
    }

    /** Those that differ by one sign: that of a whole expression, or that of one new variable. */
    Stream<Substitution> withOneSignWrong() {
        return Stream.concat(
                        IntStream.range(0, images.height())
                                .mapToObj(j -> images.withRow(j, images.row(j).negate())),
                        IntStream.range(0, variables.size())
                                .mapToObj(k ->
                                        images.withColumn(k, images.column(k).negate())))
                .distinct()
                .map(changed -> new Substitution(variables, changed));
    }

    /** Whether a variable's expression takes the signs that the variable may. */
    boolean suits(int variable, Sign sign) {
        Vector terms = image(variable).coefficients();
        boolean rises = !terms.negate().isNonnegative();
        boolean falls = !terms.isNonnegative();
        return switch (sign) {
            case NONNEGATIVE -> rises;
            case NONPOSITIVE -> falls;
            case FREE -> rises && falls;
        };
    }

    /** Whether the variables stay independent, so that the program keeps its difficulty whatever the signs. */
    boolean keepsDimension() {
        return Matrix.of(images.height(), j -> image(j).coefficients()).rank() == images.height();
    }

    /** The program in the new variables, with its constraints in their order and senses, and without its old signs. */
    LinearProgram applyTo(LinearProgram program) {
        Expression costs = expression(images.transpose().times(program.costs()));
        return new LinearProgram(
                program.goal(),
                new Expression(
                        variables,
                        costs.coefficients(),
                        costs.constant().add(program.objective().constant())),
                program.constraints().stream().map(this::applyTo).toList(),
                Collections.nCopies(variables.size(), Sign.NONNEGATIVE));
    }

    /** A student's program, with the substitution carried out wherever one of the original variables is left in. */
    LinearProgram finish(LinearProgram written, List<Variable> originals) {
        Map<Variable, Expression> left = new HashMap<>();
        for (int j = 0; j < originals.size(); j++) {
            if (!variables.contains(originals.get(j))) {
                left.put(originals.get(j), image(j));
            }
        }
        return of(written, left).applyTo(written);
    }

    private Constraint applyTo(Constraint row) {
        Expression left = expression(images.transpose().times(row.coefficients()));
        return new Constraint(
                left.coefficients(), row.relation(), row.rightSide().subtract(left.constant()));
    }

    /** A feasible point that no nonnegative values of the new variables give. */
    Optional<Vector> lostPoint(LinearProgram program) {
        int width = program.width();
        List<Variable> all = Variable.numbered("x", width + variables.size());
        List<Constraint> definitions = IntStream.range(0, width)
                .mapToObj(j -> new Constraint(
                        Vector.unit(width, j).append(image(j).coefficients().negate()),
                        Relation.EQUAL,
                        image(j).constant()))
                .toList();
        List<Sign> signs = new ArrayList<>(Collections.nCopies(width, Sign.FREE));
        signs.addAll(Collections.nCopies(variables.size(), Sign.NONNEGATIVE));
        LinearProgram graph =
                new LinearProgram(Goal.MAX, new Expression(all, Vector.zero(all.size())), definitions, signs);
        ProgramReader.Reading reach = ProgramProjection.onto(
                        all.subList(0, width),
                        new ProgramReader.Reading(graph, Collections.nCopies(width, 1), List.of()))
                .orElseThrow(() -> new Unreadable(Message.of("standard-form.tangled")));
        Optional<Vector> bySigns = Equivalence.pointOutside(program.withConstraints(List.of()), reach.program());
        // An infeasible program has no point to lose, but a substitution must still respect its signs.
        if (bySigns.isEmpty() || !ProgramComparison.Due.of(program).feasible()) {
            return bySigns;
        }
        return Equivalence.pointOutside(program, reach.program());
    }

    private Expression expression(Vector numbers) {
        return new Expression(variables, numbers.slice(0, variables.size()), numbers.get(variables.size()));
    }
}
