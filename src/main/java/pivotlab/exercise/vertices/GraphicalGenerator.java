package pivotlab.exercise.vertices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.MaxDenominator;
import pivotlab.exercise.pivoting.ProgramShape;
import pivotlab.exercise.pivoting.Slacks;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.HalfSpaces;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Section;

/** Draws a polygon whose every constraint gives it an edge, and whose vertices can be told apart in a sketch. */
record GraphicalGenerator(ProgramShape shape, Slacks slacks, Form form, MaxDenominator maxDenominator)
        implements Generator {
    private static final Rational CLOSEST = Rational.of(1, 8);

    /** {@code mixed} has one "at least" row that cuts off the origin, and may be a minimum. */
    enum Form {
        STANDARD,
        MIXED
    }

    static GraphicalGenerator read(Section random, Slacks slacks) {
        ProgramShape shape = ProgramShape.read(random, 2);
        if (shape.variables() != 2) {
            throw random.error("variables", "a sketch needs exactly 2 variables; leave `variables` out");
        }
        if (shape.constraints() < 2) {
            throw random.error("constraints", "one constraint leaves nothing to work out; give at least 2");
        }
        return new GraphicalGenerator(
                shape, slacks, random.choice("form", Form.STANDARD), MaxDenominator.read(random, 3));
    }

    @Override
    public int patience() {
        return 100_000;
    }

    @Override
    public Draw draw(Dice dice) {
        return shape.attempt(dice, program -> problemOf(program, dice));
    }

    private Draw problemOf(LinearProgram program, Dice dice) {
        if (form == Form.MIXED) {
            List<Constraint> rows = new ArrayList<>(program.constraints());
            int turned = dice.between(0, rows.size() - 1);
            rows.set(
                    turned,
                    new Constraint(
                            rows.get(turned).coefficients(),
                            Relation.AT_LEAST,
                            rows.get(turned).rightSide()));
            program = program.withConstraints(rows)
                    .withObjective(dice.lot(2) == 0 ? Goal.MAX : Goal.MIN, program.costs(), Rational.ZERO);
        }
        return check(new GraphicalProblem(program, slacks));
    }

    private Draw check(GraphicalProblem problem) {
        LinearProgram program = problem.program();
        List<Vector> vertices = problem.vertices();
        List<Constraint> sides = HalfSpaces.of(program);
        for (int i = 0; i < sides.size(); i++) {
            Constraint side = sides.get(i);
            long ends = vertices.stream()
                    .filter(vertex -> side.slackAt(vertex).isZero())
                    .count();
            if (ends == 1 || (ends == 0 && i < program.height())) {
                return new Draw.Rejected("constraints", "an unbounded region, or a constraint that gives it no edge");
            }
        }
        if (vertices.size() < 4) {
            return new Draw.Rejected("constraints", "fewer than four vertices");
        }
        if (!vertices.stream().allMatch(maxDenominator::allows)) {
            return new Draw.Rejected("max-denominator", "a larger denominator in a vertex");
        }
        if (problem.bestOf(vertices).size() > 1 || problem.best().support().size() < 2) {
            return new Draw.Rejected("objective", "an optimum on an axis or along an edge");
        }
        if (WrittenNumbers.isTrivial(problem.best()) || problem.optimum().isZero()) {
            return new Draw.Rejected("objective", "an optimum that could be guessed");
        }
        return areApart(vertices)
                ? new Draw.Accepted(problem)
                : new Draw.Rejected("right-sides", "two vertices too close together to sketch");
    }

    /** Whether each two points differ, in some coordinate, by a fair share of the figure's size. */
    static boolean areApart(List<Vector> points) {
        Matrix coordinates = new Matrix(points).transpose();
        Vector least = Vector.of(2, j -> {
            List<Rational> all = coordinates.row(j).append(Rational.ZERO).entries();
            return Collections.max(all).subtract(Collections.min(all)).multiply(CLOSEST);
        });
        for (int i = 0; i < points.size(); i++) {
            for (Vector other : points.subList(0, i)) {
                Vector gap = points.get(i).subtract(other);
                if (gap.get(0).abs().isLessThan(least.get(0))
                        && gap.get(1).abs().isLessThan(least.get(1))) {
                    return false;
                }
            }
        }
        return true;
    }
}
