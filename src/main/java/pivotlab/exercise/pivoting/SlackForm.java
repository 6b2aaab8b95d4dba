package pivotlab.exercise.pivoting;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Names;

/** A program in nonnegative variables as equations: each inequality gains a slack, and an equality stays as it is. */
public record SlackForm(LinearProgram program, Slacks slacks) {
    /** An "at least" row multiplied through by -1; any other as it is. */
    public static Constraint atMost(Constraint row) {
        return row.relation() == Relation.AT_LEAST ? row.negate() : row;
    }

    /** The values of the slack variables at a point. */
    static Vector slacksAt(LinearProgram program, Vector point) {
        return new Vector(program.constraints().stream()
                .filter(row -> row.relation() != Relation.EQUAL)
                .map(row -> atMost(row).slackAt(point))
                .toList());
    }

    public List<Variable> slackVariables() {
        return inequalities().stream().map(slacks.of(program)::get).toList();
    }

    /** The program's variables and then its slacks. */
    public List<Variable> variables() {
        return Stream.concat(program.variables().stream(), slackVariables().stream())
                .toList();
    }

    public Names names() {
        return slacks.names(program, variables());
    }

    /** The coefficients of the equations, with each row the way round that the program has it. */
    public Matrix matrix() {
        List<Integer> inequalities = inequalities();
        return Matrix.of(program.height(), i -> {
            Constraint row = program.constraints().get(i);
            Rational sign = Rational.of(row.relation() == Relation.AT_LEAST ? -1 : 1);
            return row.coefficients()
                    .append(Vector.of(inequalities.size(), k -> inequalities.get(k) == i ? sign : Rational.ZERO));
        });
    }

    public Vector costs() {
        return program.costs().append(Vector.zero(inequalities().size()));
    }

    /** The state at a basis, unless its columns are dependent. A minimum is held as the maximum of its negative. */
    public Optional<Tableau> at(List<Integer> basis) {
        Matrix matrix = matrix();
        int width = matrix.width();
        Rational sign = program.goal().sign();
        // Pivoting from an identity of extra columns finds the determinant on the way.
        LinearProgram equations = LinearProgram.standard(costs().scale(sign), matrix, program.rightSides());
        return Tableau.initial(equations, Variable.numbered("a", program.height()))
                .atBasis(basis)
                .map(state -> state.slice(0, width))
                .map(state -> new Tableau(variables(), state.cells(), basis, state.determinant())
                        .withObjective(
                                costs().scale(sign),
                                program.objective().constant().multiply(sign)));
    }

    private List<Integer> inequalities() {
        return IndexLists.where(
                program.height(), i -> program.constraints().get(i).relation() != Relation.EQUAL);
    }
}
