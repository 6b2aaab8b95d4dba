package pivotlab.exercise.dual;

import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.formulation.MixedShape;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Matrix;

/** Draws a program with an optimum, whose dual needs every one of its constraints and signs. */
record DualGenerator(MixedShape shape, Form form) implements Generator {
    /** {@code standard} is a maximum with "at most" rows and nonnegative variables. */
    enum Form {
        MIXED,
        STANDARD
    }

    @Override
    public int patience() {
        return 20_000;
    }

    @Override
    public Draw draw(Dice dice) {
        LinearProgram program = form == Form.STANDARD
                ? shape.standard(dice)
                : shape.mixed(dice, dice.lot(2) == 0 ? Goal.MAX : Goal.MIN);
        Matrix rows =
                Matrix.of(program.height(), i -> program.constraints().get(i).coefficients());
        if (rows.equals(rows.transpose())) {
            return new Draw.Rejected("coefficients", "a matrix that is its own transpose");
        }
        return MixedShape.flaw(program, program.dual()).orElseGet(() -> new Draw.Accepted(new DualProblem(program)));
    }
}
