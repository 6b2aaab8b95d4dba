package pivotlab.lp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Any linear program: the objective names the variables, and {@code signs} has one entry for each. */
public record LinearProgram(Goal goal, Expression objective, List<Constraint> constraints, List<Sign> signs) {
    public LinearProgram {
        constraints = List.copyOf(constraints);
        signs = List.copyOf(signs);
    }

    /** max c x with A x at most b and x nonnegative, in the variables x1, x2, ... */
    public static LinearProgram standard(Vector costs, Matrix rows, Vector rightSides) {
        List<Constraint> constraints = new ArrayList<>();
        for (int i = 0; i < rows.height(); i++) {
            constraints.add(new Constraint(rows.row(i), Relation.AT_MOST, rightSides.get(i)));
        }
        Expression objective = new Expression(Variable.numbered("x", costs.size()), costs);
        return new LinearProgram(Goal.MAX, objective, constraints, Collections.nCopies(costs.size(), Sign.NONNEGATIVE));
    }

    public List<Variable> variables() {
        return objective.variables();
    }

    /** The number of variables. */
    public int width() {
        return signs.size();
    }

    /** The number of constraints, signs apart. */
    public int height() {
        return constraints.size();
    }

    /** Each sign that some variable has. */
    public Set<Sign> signsInUse() {
        return signs.isEmpty() ? Set.of() : EnumSet.copyOf(signs);
    }

    public List<Variable> variablesThatAre(Sign sign) {
        List<Variable> found = new ArrayList<>();
        for (int j = 0; j < width(); j++) {
            if (signs.get(j) == sign) {
                found.add(variables().get(j));
            }
        }
        return found;
    }

    public Vector costs() {
        return objective.coefficients();
    }

    public Vector column(int variable) {
        return Vector.of(height(), i -> constraints.get(i).coefficients().get(variable));
    }

    public Vector rightSides() {
        return Vector.of(height(), i -> constraints.get(i).rightSide());
    }

    public Vector slacksAt(Vector point) {
        return Vector.of(height(), i -> constraints.get(i).slackAt(point));
    }

    public boolean isFeasible(Vector point) {
        for (int j = 0; j < width(); j++) {
            if (!signs.get(j).allows(point.get(j))) {
                return false;
            }
        }
        return constraints.stream().allMatch(constraint -> constraint.holdsAt(point));
    }

    public LinearProgram withObjective(Goal newGoal, Vector costs, Rational constant) {
        return new LinearProgram(newGoal, new Expression(variables(), costs, constant), constraints, signs);
    }

    public LinearProgram withSigns(List<Sign> newSigns) {
        return new LinearProgram(goal, objective, constraints, newSigns);
    }

    public LinearProgram withConstraints(List<Constraint> newConstraints) {
        return new LinearProgram(goal, objective, newConstraints, signs);
    }

    public LinearProgram plus(Constraint constraint) {
        return withConstraints(
                Stream.concat(constraints.stream(), Stream.of(constraint)).toList());
    }

    /** This program with one variable held at a value. */
    public LinearProgram fixing(int variable, Rational value) {
        return plus(new Constraint(Vector.unit(width(), variable), Relation.EQUAL, value));
    }

    /** The program of directions: every right side and the objective's constant are zero. */
    public LinearProgram homogeneous() {
        List<Constraint> rows = constraints.stream()
                .map(row -> new Constraint(row.coefficients(), row.relation(), Rational.ZERO))
                .toList();
        return new LinearProgram(goal, new Expression(variables(), costs()), rows, signs);
    }

    /** The dual in y1, y2, ..., each signed as the optimum's rate of change with its constraint's right side. */
    public LinearProgram dual() {
        Relation usual = goal == Goal.MAX ? Relation.AT_MOST : Relation.AT_LEAST;
        List<Sign> dualSigns = new ArrayList<>();
        for (Constraint constraint : constraints) {
            if (constraint.relation() == Relation.EQUAL) {
                dualSigns.add(Sign.FREE);
            } else {
                dualSigns.add(constraint.relation() == usual ? Sign.NONNEGATIVE : Sign.NONPOSITIVE);
            }
        }
        List<Constraint> rows = new ArrayList<>();
        for (int j = 0; j < width(); j++) {
            Relation relation =
                    switch (signs.get(j)) {
                        case NONNEGATIVE -> usual.reversed();
                        case NONPOSITIVE -> usual;
                        case FREE -> Relation.EQUAL;
                    };
            rows.add(new Constraint(column(j), relation, costs().get(j)));
        }
        Expression bound = new Expression(Variable.numbered("y", height()), rightSides(), objective.constant());
        return new LinearProgram(goal == Goal.MAX ? Goal.MIN : Goal.MAX, bound, rows, dualSigns);
    }
}
