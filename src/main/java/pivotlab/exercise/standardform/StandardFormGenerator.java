package pivotlab.exercise.standardform;

import java.util.Optional;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.formulation.MixedShape;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Draws a program that needs every step: its goal is the wrong one, and its free variable takes both signs. */
record StandardFormGenerator(Form form, MixedShape shape) implements Generator {
    @Override
    public int patience() {
        return 20_000;
    }

    @Override
    public Draw draw(Dice dice) {
        LinearProgram program = shape.mixed(dice, form.goal() == Goal.MAX ? Goal.MIN : Goal.MAX);
        Optional<Draw> flaw = MixedShape.flaw(program, program);
        if (flaw.isPresent()) {
            return flaw.get();
        }
        Vector free = Vector.unit(program.width(), program.signs().indexOf(Sign.FREE));
        for (Constraint side : Equivalence.halves(new Constraint(free, Relation.EQUAL, Rational.ZERO))) {
            if (Equivalence.violation(program, side).isEmpty()) {
                return new Draw.Rejected("coefficients", "a free variable whose sign the constraints settle");
            }
        }
        return new Draw.Accepted(new StandardFormProblem(form, program));
    }
}
